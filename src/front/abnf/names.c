/* Which rule each name stands for. Names have no case. */
#include "base/ascii.h"
#include "base/spelling.h"
#include "front/abnf/file.h"
#include "front/syntax.h"

#include <string.h>

/* Of the undefined names; each suggestion looks at all rules. */
enum { MOST_SUGGESTIONS = 20 };

static const char *name_at(const AbnfFile *file, Location location) {
  return arena_format(file->arena, "%.*s", LOCATION_TEXT(location));
}

static const char *key_of(const AbnfFile *file, const char *name) {
  char *key = arena_string(file->arena, name, strlen(name));
  for (char *at = key; *at; at++)
    *at = (char)(is_ascii_letter((unsigned char)*at) ? *at | CASE_BIT : *at);
  return key;
}

static AbnfRule *rule_named(AbnfFile *file, const char *name) {
  const uint32_t id = key_table_add(&file->names, key_of(file, name), strlen(name), NULL);
  if (id == file->rules.count) {
    const CoreRule *core = abnf_core_rule(name);
    const AbnfRule rule = {.name = core ? core->name : name, .core = core, .main_definition = NO_ID};
    VECTOR_PUSH(file->arena, file->rules, arena_copy(file->arena, &rule, 1, sizeof rule));
  }
  return file->rules.items[id];
}

AbnfRule *abnf_find_rule(AbnfFile *file, const char *name) {
  const bool is_known = key_table_find(&file->names, key_of(file, name), strlen(name)) != NO_ID;
  return is_known || abnf_core_rule(name) ? rule_named(file, name) : NULL;
}

static bool is_only_prose(const AbnfDefinition *definition) {
  return definition->body && abnf_essence(definition->body)->kind == ABNF_PROSE;
}

static void report_twice(const AbnfFile *file, const AbnfRule *rule, Location head) {
  const bool is_same = strcmp(name_at(file, head), rule->name) == 0;
  diagnostic_add_note(
      report_error(file->diagnostics, head, "'%.*s' is defined twice%s; '=/' adds alternatives",
                   LOCATION_TEXT(head), is_same ? "" : ", since names have no case"),
      file->definitions.items[rule->main_definition].head->location, "the other definition is here");
}

/* An RFC says in prose that a rule is another RFC's, so that gives way to the rule itself. A name that is not
   in the core's capitals, as JSON's `char`, is the file's own. */
static void add_definition(AbnfFile *file, uint32_t id) {
  AbnfDefinition *definition = &file->definitions.items[id];
  const char *name = name_at(file, definition->head->location);
  AbnfRule *rule = definition->head->rule = rule_named(file, name);
  AbnfDefinition *other =
      rule->main_definition == NO_ID ? NULL : &file->definitions.items[rule->main_definition];
  const bool is_core = rule->core && strcmp(name, rule->core->name) == 0;
  definition->is_dropped = !definition->adds && (other || is_core) && is_only_prose(definition);
  VECTOR_PUSH(file->arena, rule->definitions, id);
  if (definition->adds || definition->is_dropped)
    return;
  if (other && !is_only_prose(other)) {
    report_twice(file, rule, definition->head->location);
    return;
  }
  if (other)
    other->is_dropped = true;
  rule->main_definition = id;
  rule->name = name;
  rule->core = is_core ? rule->core : NULL;
}

static const char *suggest(const AbnfFile *file, const char *name) {
  Spelling spelling = {.word = name};
  for (uint32_t i = 0; i < file->rules.count; i++)
    if (file->rules.items[i]->definitions.count)
      spelling_consider(&spelling, file->rules.items[i]->name);
  for (uint32_t i = 0; abnf_core_rule_at(i); i++)
    spelling_consider(&spelling, abnf_core_rule_at(i)->name);
  return spelling_hint(file->arena, &spelling, "");
}

static uint32_t indentation_of(Location location) {
  enum { TAB_WIDTH = 8 };
  uint32_t width = 0;
  for (const char *text = location.source->text; location.begin && text[location.begin - 1] != '\n';)
    width += text[--location.begin] == '\t' ? TAB_WIDTH : 1;
  return width;
}

/* Whether a name stands where RFC 5234 would have a new rule begin. */
static bool looks_like_head(const AbnfElement *name, const AbnfElement *head) {
  return name->may_be_head && begins_line(name->location) &&
         indentation_of(name->location) <= indentation_of(head->location);
}

static void resolve_use(AbnfFile *file, AbnfElement *use, const AbnfElement *head, uint32_t *undefined) {
  const char *name = name_at(file, use->location);
  AbnfRule *rule = use->rule = rule_named(file, name);
  const bool is_defined = rule->core || rule->definitions.count;
  if (!is_defined && looks_like_head(use, head))
    report_error(file->diagnostics, use->location,
                 "expected '=' after '%s', which begins a rule; any other text goes behind ';'", name);
  else if (!is_defined && !rule->is_used)
    report_error(file->diagnostics, use->location, "'%s' has no rule%s", name,
                 ++*undefined <= MOST_SUGGESTIONS ? suggest(file, name) : "");
  else if (looks_like_head(use, head))
    report_warning(
        file->diagnostics, WARNING_NOTATION, use->location,
        "this line continues the rule '%.*s'; indent it, or put '=' after '%s' if a rule begins here",
        LOCATION_TEXT(head->location), name);
  rule->is_used = true;
}

static void resolve_uses(AbnfFile *file) {
  const AbnfDefinition *definition = file->definitions.items;
  uint32_t undefined = 0;
  for (uint32_t i = 0; i < file->uses.count; i++) {
    AbnfElement *use = file->uses.items[i];
    while (definition < &VECTOR_LAST(file->definitions) &&
           definition[1].head->location.begin < use->location.begin)
      definition++;
    resolve_use(file, use, definition->head, &undefined);
  }
}

/* After an error of syntax, a name may be a word of the RFC's text, or have its rule in what was skipped. */
void abnf_resolve_names(AbnfFile *file) {
  for (uint32_t i = 0; i < file->definitions.count; i++)
    add_definition(file, i);
  if (file->syntax_errors)
    return;
  for (uint32_t i = 0; i < file->rules.count; i++) {
    const AbnfRule *rule = file->rules.items[i];
    if (rule->main_definition == NO_ID && !rule->core)
      report_error(file->diagnostics, file->definitions.items[rule->definitions.items[0]].head->location,
                   "'=/' adds to a rule, but '%s' has none; define it with '='", rule->name);
  }
  resolve_uses(file);
}

bool abnf_find_start(AbnfFile *file, const char *name) {
  if (!file->definitions.count) {
    report_error(file->diagnostics, VECTOR_LAST(file->tokens).location, "the grammar has no rules");
    return false;
  }
  file->start = name ? abnf_find_rule(file, name) : file->definitions.items[0].head->rule;
  if (file->start)
    file->start->is_used = true;
  else
    report_error(file->diagnostics, (Location){0}, "--start: the grammar has no rule '%s'%s", name,
                 suggest(file, name));
  return file->start != NULL;
}
