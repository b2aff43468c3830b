/* The body of an ABNF rule, as a .gram file has it. Recursion follows the nesting of groups. */
#include "front/abnf/file.h"
#include "front/gram_spelling.h"
#include "front/syntax.h"

enum { ALTERNATIVE_INDENT = 2 };

/* No name of ABNF has an underscore. */
const char abnf_list_comma[] = "list_comma";

static void write_sequence(const AbnfFile *file, const AbnfElement *written);

static void write_value(const AbnfFile *file, const AbnfElement *value) {
  IdVector characters = value->characters;
  if (value->kind == ABNF_RANGE && characters.items[0] < characters.items[1]) {
    Text pattern = {.arena = file->arena};
    spell_class_members(&pattern, character_set_of(file->arena, characters.items[0], characters.items[1]));
    translation_word(file->translation, value->location, "/[%s]/", text_string(&pattern));
    return;
  }
  characters.count = value->kind == ABNF_RANGE ? 1 : characters.count;
  translation_word(file->translation, value->location, "%s%s",
                   spell_quoted(file->arena, characters, file->encoding), value->ignores_case ? "i" : "");
}

/* An alternative starts a line where it does so in the file. */
static void write_alternatives(const AbnfFile *file, const AbnfElement *alternation, bool is_whole_rule) {
  for (uint32_t i = 0; i < alternation->parts.count; i++) {
    const AbnfElement *part = alternation->parts.items[i];
    if (i && is_whole_rule && !on_one_line(alternation->parts.items[i - 1]->location, part->location))
      translation_line(file->translation, part->location, ALTERNATIVE_INDENT);
    if (i)
      translation_word(file->translation, part->location, "|");
    write_sequence(file, part);
  }
}

/* As something that an operator can follow. */
static void write_operand(const AbnfFile *file, const AbnfElement *written) {
  const AbnfElement *element = abnf_essence(written);
  if (element->kind == ABNF_NAME) {
    translation_word(file->translation, element->location, "%s", element->rule->name);
  } else if (element->kind == ABNF_PROSE) {
    translation_word(file->translation, element->location, "/[^\\s\\S]/");
  } else if (element->kind <= ABNF_RANGE && !element->is_nothing) {
    write_value(file, element);
  } else {
    translation_word(file->translation, written->location, "(");
    if (element->kind == ABNF_ALTERNATION)
      write_alternatives(file, element, false);
    else
      write_sequence(file, element);
    translation_join(file->translation, written->location, ")");
  }
}

static void write_count(const AbnfFile *file, Count count, Location location) {
  if (count.most == UNBOUNDED && count.least < 2)
    translation_join(file->translation, location, count.least ? "+" : "*");
  else
    translation_join(file->translation, location, "*%s", count_spelling(file->arena, count));
}

static void write_repetition(const AbnfFile *file, const AbnfElement *repetition) {
  write_operand(file, repetition->parts.items[0]);
  if (repetition->count.most == 1)
    translation_join(file->translation, repetition->location, "?");
  else
    write_count(file, repetition->count, repetition->location);
}

/* As RFC 9110, section 5.6.1.2, has a recipient read it: empty elements do not count. */
static void write_list(const AbnfFile *file, const AbnfElement *list) {
  const bool is_optional = !list->count.least;
  translation_word(file->translation, list->location, "%s?%s", abnf_list_comma, is_optional ? " (" : "");
  write_operand(file, list->parts.items[0]);
  write_count(file, (Count){list->count.least + is_optional, list->count.most}, list->location);
  translation_word(file->translation, (Location){0}, "%% %s %s?%s", abnf_list_comma, abnf_list_comma,
                   is_optional ? ")?" : "");
}

static void write_sequence(const AbnfFile *file, const AbnfElement *written) {
  const AbnfElement *element = abnf_essence(written);
  if (element->is_nothing) {
    translation_word(file->translation, written->location, "%%empty");
  } else if (element->kind == ABNF_REPETITION) {
    write_repetition(file, element);
  } else if (element->kind == ABNF_LIST) {
    write_list(file, element);
  } else if (element->kind != ABNF_CONCATENATION) {
    write_operand(file, written);
  } else {
    for (uint32_t i = 0; i < element->parts.count; i++) {
      const AbnfElement *part = element->parts.items[i];
      if (!part->is_nothing)
        (abnf_essence(part)->kind == ABNF_CONCATENATION ? write_operand : write_sequence)(file, part);
    }
  }
}

void abnf_write_body(const AbnfFile *file, const AbnfElement *body) {
  write_alternatives(file, body, true);
}
