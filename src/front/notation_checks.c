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
                   "braces hold C code, not a count; write x*2 or x*1..3 in a rule, or /a{2}/ in a pattern");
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
  /* Under %ordered, they tell `'-' (e)` from an operator. */
  if (!builder->grammar->is_ordered && only && !only->next && only->kind == ELEMENT_SYMBOL && !group->tag &&
      !group->label && location.source->text[location.begin] == '(')
    report_warning(builder->diagnostics, WARNING_NOTATION, location,
                   "these parentheses only group; write '(' and ')' in quotes for the tokens");
}

/* Wirth's `a[b]`, where b is optional. */
static void check_field(Builder *builder, const Element *element, bool has_code) {
  const SymbolDraft *namesake = element->label ? find_name(builder, *element->label) : NULL;
  if (namesake && !namesake->is_used && !namesake->symbol.is_start && !has_code && !builder->yacc)
    report_warning(builder->diagnostics, WARNING_NOTATION, element->label->location,
                   "this names a field, and no rule uses '%.*s'; write %.*s? for an option",
                   WORD_TEXT(*element->label), WORD_TEXT(*element->label));
}

static bool holds_code(const Alternative *alternative) {
  const Location location = alternative->location;
  return memchr(location.source->text + location.begin, '$', location.end - location.begin) ||
         memchr(location.source->text + location.begin, '@', location.end - location.begin);
}

/* %prec or %as. */
static void check_once(Builder *builder, const Element *annotation, bool is_repeated, bool is_in_group) {
  const char *directive = annotation->kind == ELEMENT_LABEL ? "%as" : "%prec";
  if (is_in_group)
    report_error(builder->diagnostics, annotation->word.location,
                 "%s belongs to a whole alternative, not to a group", directive);
  else if (is_repeated)
    report_error(builder->diagnostics, annotation->word.location, "an alternative has only one %s",
                 directive);
}

/* For each symbol or construct: what came before it must not belong at the end. */
static void check_not_ended(Builder *builder, const Element *ending) {
  if (ending)
    report_error(
        builder->diagnostics, ending->word.location, "%s",
        ending->kind == ELEMENT_LABEL
            ? "%as stands at the end of its alternative, and takes one name"
            : "a restriction stands at the end of its alternative; write '!' in quotes for the token");
}

void check_alternative(Builder *builder, const Alternative *alternative, bool is_in_group) {
  const Element *empty = NULL, *ending = NULL;
  const bool has_code = holds_code(alternative);
  bool has_precedence = false, has_label = false, has_symbol = false;
  for (const Element *element = alternative->first; element; element = element->next) {
    check_field(builder, element, has_code);
    if (element->kind == ELEMENT_EMPTY) {
      empty = element;
    } else if (element->kind == ELEMENT_RESTRICTION) {
      ending = element;
    } else if (element->kind == ELEMENT_LABEL) {
      check_once(builder, element, has_label, is_in_group);
      has_label = true;
      ending = element;
    } else if (element->kind == ELEMENT_PRECEDENCE) {
      check_once(builder, element, has_precedence, is_in_group);
      has_precedence = true;
    } else if (element->kind == ELEMENT_ACTION) {
      check_action(builder, element);
    } else if (element->kind < ELEMENT_INVALID) {
      if (element->kind == ELEMENT_GROUP)
        check_group(builder, element);
      check_not_ended(builder, ending);
      ending = NULL;
      has_symbol = true;
    }
  }
  if (empty && has_symbol)
    report_error(builder->diagnostics, empty->word.location,
                 "%.*s marks an empty alternative, but this one has symbols", WORD_TEXT(empty->word));
}
