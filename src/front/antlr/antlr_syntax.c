#include "front/antlr/antlr_syntax.h"

#include <string.h>
#include <unictype.h>
#include <unistr.h>

enum { LONGEST_QUOTED_PREDICATE = 60 };

bool antlr_names_token(Word name) {
  ucs4_t first = 0;
  u8_mbtouc(&first, (const uint8_t *)name.text, name.length);
  return uc_is_property_uppercase(first);
}

Word antlr_setting(AntlrSettings settings, const char *name) {
  for (uint32_t i = settings.count; i--;)
    if (word_is(settings.items[i].name, name))
      return settings.items[i].value;
  return (Word){0};
}

AntlrElement *antlr_element(AntlrReader *reader, AntlrKind kind, Word word) {
  AntlrElement *element = ARENA_NEW(reader->arena, AntlrElement);
  *element = (AntlrElement){.kind = kind, .word = word, .location = word.location};
  return element;
}

AntlrAlternatives antlr_add_alternative(AntlrReader *reader, AntlrAlternatives list,
                                        AntlrAlternative *alternative, Location opener) {
  alternative->opener = opener;
  VECTOR_PUSH(reader->arena, list, alternative);
  return list;
}

static bool is_member(const AntlrAlternative *alternative) {
  const AntlrElement *only = alternative->elements.count == 1 ? alternative->elements.items[0] : NULL;
  return only && only->kind <= ANTLR_SET && !only->suffix.length && !only->label.length;
}

AntlrElement *antlr_negation(AntlrReader *reader, AntlrElement *operand, Location whole) {
  AntlrElement *negation = antlr_element(reader, ANTLR_NOT, (Word){.location = whole});
  negation->alternatives = operand->alternatives;
  if (operand->kind != ANTLR_BLOCK) {
    AntlrAlternative *only = ARENA_NEW(reader->arena, AntlrAlternative);
    VECTOR_PUSH(reader->arena, only->elements, operand);
    negation->alternatives = antlr_add_alternative(reader, (AntlrAlternatives){0}, only, whole);
  }
  for (uint32_t i = 0; i < negation->alternatives.count; i++)
    if (!is_member(negation->alternatives.items[i])) {
      report_error(reader->diagnostics, whole, "'~' takes single tokens or characters, as in ~('a' | 'b')");
      break;
    }
  return negation;
}

void antlr_drop_code(AntlrReader *reader, Location location) {
  if (!reader->has_dropped_code)
    report_warning(reader->diagnostics, WARNING_NOTATION, location,
                   "this action is dropped, as is all target code in this file; to write actions in C, "
                   "see 'gramc convert'");
  reader->has_dropped_code = true;
}

void antlr_meet_predicate(AntlrReader *reader, Word code, Location whole) {
  if (reader->options->ignores_predicates)
    return;
  const Word text = word_trimmed(code);
  const bool is_short = text.length <= LONGEST_QUOTED_PREDICATE && !memchr(text.text, '\n', text.length);
  report_error(
      reader->diagnostics, whole,
      "the predicate {%.*s}? is target code, which gramc cannot run; --ignore-predicates takes it as true",
      is_short ? (int)text.length : (int)strlen("..."), is_short ? text.text : "...");
}

const char *antlr_suffix(const AntlrElement *element) {
  const bool is_lazy = element->suffix.length > 1;
  switch (element->suffix.length ? element->suffix.text[0] : 0) {
  case '?':
    return is_lazy ? "??" : "?";
  case '*':
    return is_lazy ? "*?" : "*";
  case '+':
    return is_lazy ? "+?" : "+";
  default:
    return "";
  }
}
