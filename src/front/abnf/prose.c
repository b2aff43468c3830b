/* Refuses each <prose> value that the start rule reaches. */
#include "front/abnf/file.h"

#include <string.h>

typedef struct {
  AbnfFile *file;
  VECTOR(const AbnfRule *) reached;
} Search;

static void reach(Search *search, AbnfRule *rule) {
  if (!rule->is_reached)
    VECTOR_PUSH(search->file->arena, search->reached, rule);
  rule->is_reached = true;
}

static void report_prose(AbnfFile *file, const AbnfElement *prose, const AbnfRule *owner) {
  const Location location = prose->location;
  const char *words = arena_string(file->arena, location.source->text + location.begin + 1,
                                   location.end - location.begin - 2);
  const AbnfRule *namesake = abnf_find_rule(file, words);
  const int shown = (int)strcspn(words, "\n");
  report_error(file->diagnostics, location, "no parser can match the prose <%.*s%s>, which '%s' needs; %s",
               shown, words, words[shown] ? " ..." : "", owner->name,
               namesake && namesake != owner
                   ? arena_format(file->arena, "for the rule, write %s without the brackets", namesake->name)
                   : "write that in ABNF");
}

/* Recursion follows the nesting of groups, which the stream limits. */
static void visit(Search *search, const AbnfElement *element, const AbnfRule *owner) {
  if (element->is_nothing)
    return;
  if (element->kind == ABNF_NAME)
    reach(search, element->rule);
  else if (element->kind == ABNF_PROSE)
    report_prose(search->file, element, owner);
  for (uint32_t i = 0; i < element->parts.count; i++)
    visit(search, element->parts.items[i], owner);
}

void abnf_check_prose(AbnfFile *file) {
  Search search = {.file = file};
  reach(&search, file->start);
  while (search.reached.count) {
    const AbnfRule *rule = VECTOR_POP(search.reached);
    for (uint32_t i = 0; i < rule->definitions.count; i++) {
      const AbnfDefinition *definition = &file->definitions.items[rule->definitions.items[i]];
      if (!definition->is_dropped)
        visit(&search, definition->body, rule);
    }
  }
}
