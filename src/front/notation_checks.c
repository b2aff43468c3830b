/* Alternatives that parse, but are out of order or probably do not say what was meant. */
#include "front/builder.h"

#include <string.h>

/* C has a semicolon or the like; what Wirth repeats has only symbols, and begins with one of this grammar. */
static bool looks_like_symbols(const Builder *builder, const char *text) {
  const char *first = text + strspn(text, " \t\n([{");
  for (const char *at = first; *at; at++) {
    const char *closer = *at == '\'' || *at == '"' ? strchr(at + 1, *at) : NULL;
    if (closer)
      at = closer;
    else if (strchr(";=$@#", *at))
      return false;
  }
  const Word name = {.text = first, .length = (uint32_t)strcspn(first, " \t\n()[]{}|,\"?*+")};
  return (*first && strchr("'\"<,|", *first)) || find_name(builder, name);
}

void check_count(Builder *builder, Word action) {
  const char *text = action.code->text;
  if (!builder->yacc && strpbrk(text, "0123456789") && !text[strspn(text, "0123456789,.-+* \t")])
    report_warning(builder->diagnostics, WARNING_NOTATION, action.location,
                   "braces hold C code, not a count; only a pattern has counts, as in /a{2}/");
}

static void check_action(Builder *builder, const Element *action) {
  if (!builder->yacc && looks_like_symbols(builder, action->word.text))
    report_error(builder->diagnostics, action->word.location,
                 "braces hold C code, not a repetition; write x* or ( ... )*, or '{' and '}' for the tokens");
  else
    check_count(builder, action->word);
}

static void check_group(Builder *builder, const Element *group) {
  const Element *only = group->alternatives->next ? NULL : group->alternatives->first;
  const Location location = group->word.location;
  if (only && !only->next && only->kind == ELEMENT_SYMBOL && !group->tag && !group->label &&
      location.source->text[location.begin] == '(')
    report_warning(builder->diagnostics, WARNING_NOTATION, location,
                   "these parentheses only group; write '(' and ')' in quotes for the tokens");
}

static void check_label(Builder *builder, const Element *element, bool has_code) {
  if (element->label && !has_code && !builder->yacc && find_name(builder, *element->label))
    report_warning(builder->diagnostics, WARNING_NOTATION, element->label->location,
                   "this is a label, which no action uses; write %.*s? for an option",
                   WORD_TEXT(*element->label));
}

static bool holds_code(const Alternative *alternative) {
  const Location location = alternative->location;
  return memchr(location.source->text + location.begin, '$', location.end - location.begin) ||
         memchr(location.source->text + location.begin, '@', location.end - location.begin);
}

static void check_precedence(Builder *builder, const Element *annotation, bool is_repeated,
                             bool is_in_group) {
  if (is_in_group)
    report_error(builder->diagnostics, annotation->word.location,
                 "%%prec belongs to a whole alternative, not to a group");
  else if (is_repeated)
    report_error(builder->diagnostics, annotation->word.location, "an alternative has only one %%prec");
}

void check_alternative(Builder *builder, const Alternative *alternative, bool is_in_group) {
  const Element *empty = NULL, *restriction = NULL;
  const bool has_code = holds_code(alternative);
  bool has_precedence = false, has_symbol = false;
  for (const Element *element = alternative->first; element; element = element->next) {
    check_label(builder, element, has_code);
    if (element->kind == ELEMENT_EMPTY) {
      empty = element;
    } else if (element->kind == ELEMENT_RESTRICTION) {
      restriction = element;
    } else if (element->kind == ELEMENT_PRECEDENCE) {
      check_precedence(builder, element, has_precedence, is_in_group);
      has_precedence = true;
    } else if (element->kind == ELEMENT_ACTION) {
      check_action(builder, element);
    } else if (element->kind < ELEMENT_INVALID) {
      if (element->kind == ELEMENT_GROUP)
        check_group(builder, element);
      if (restriction)
        report_error(builder->diagnostics, restriction->word.location,
                     "a restriction stands at the end of its alternative; write '!' in quotes for the token");
      restriction = NULL;
      has_symbol = true;
    }
  }
  if (empty && has_symbol)
    report_error(builder->diagnostics, empty->word.location,
                 "%.*s marks an empty alternative, but this one has symbols", WORD_TEXT(empty->word));
}
