#include "front/unit_errors.h"

#include "front/grammar_parser.h"

#include <unictype.h>
#include <unistr.h>

bool report_bad_encoding(Diagnostics *diagnostics, Location location) {
  const uint8_t *text = (const uint8_t *)location.source->text;
  const uint8_t *bad = u8_check(text + location.begin, location.end - location.begin);
  if (!bad)
    return false;
  const uint32_t at = (uint32_t)(bad - text);
  report_error(
      diagnostics, (Location){location.source, at, at + 1},
      "byte 0x%02X is not UTF-8; the file may be in another encoding, such as Latin-1: save it as UTF-8",
      *bad);
  return true;
}

void report_stray(Diagnostics *diagnostics, Word word, bool is_in_rule) {
  ucs4_t character = 0;
  u8_mbtouc(&character, (const uint8_t *)word.text, word.length);
  if (!uc_is_graph(character) || uc_is_property_default_ignorable_code_point(character))
    report_error(diagnostics, word.location, "unexpected invisible character U+%04X", character);
  else if (character == '#' && begins_line(word.location))
    report_error(diagnostics, word.location, "'#' does not begin a comment; write // or /* */");
  else if (is_in_rule && character == '%')
    report_error(diagnostics, word.location,
                 "unexpected %% in a rule; write '%%' in quotes for the token, or x* %% ',' for a separator");
  else if (is_in_rule)
    report_error(diagnostics, word.location,
                 "unexpected %.*s in a rule; write '%s%.*s' in quotes for the token", WORD_TEXT(word),
                 character == '\\' ? "\\" : "", WORD_TEXT(word));
  else
    report_error(diagnostics, word.location, "unexpected '%.*s'", WORD_TEXT(word));
}

void report_wrong_operator(Diagnostics *diagnostics, Word word) {
  report_error(diagnostics, word.location, "a rule's operator is ':', '::=', '->' or '→', not '%.*s'",
               WORD_TEXT(word));
}

static void note_semicolon(Diagnostic *error, Location semicolon, Location after) {
  if (semicolon.source && on_one_line(semicolon, after))
    diagnostic_add_note(error, semicolon, "this ends a rule; write ';' in quotes for the token");
}

void report_missing_operator(Diagnostics *diagnostics, Word head, Location semicolon) {
  note_semicolon(report_error(diagnostics, head.location, "expected ':' after '%.*s', which begins a rule",
                              WORD_TEXT(head)),
                 semicolon, head.location);
}

void report_text_after_rule(Diagnostics *diagnostics, Unit unit, Location semicolon) {
  if (unit.kind != LEX_INVALID)
    note_semicolon(
        report_error(diagnostics, unit.word.location, "expected the name of a rule, or '|', after ';'"),
        semicolon, unit.word.location);
}

void report_detached_operator(Diagnostics *diagnostics, Word word, bool has_operand) {
  const char sign = word.text[0];
  if (has_operand)
    report_error(
        diagnostics, word.location,
        "'%c' does not touch its operand; write '%c' in quotes for the token, or x%c for the operator", sign,
        sign, sign);
  else
    report_error(diagnostics, word.location, "'%c' has no operand; write '%c' in quotes for the token", sign,
                 sign);
}

static const char *describe(Unit unit) {
  switch (unit.word.kind) {
  case WORD_STRING:
  case WORD_CHARACTER:
    return "literal";
  case WORD_NUMBER:
    return "number";
  case WORD_TAG:
    return "type";
  case WORD_PATTERN:
    return "pattern";
  case WORD_CODE:
    return "code";
  default:
    if (unit.directive)
      return unit.directive->name;
    return unit.kind == LEX_NAME ? "name" : "punctuation";
  }
}

void report_incomplete(Diagnostics *diagnostics, const Directive *directive, Location location) {
  report_error(diagnostics, location, "%s is incomplete; the form is %s %s", directive->name, directive->name,
               directive->arguments);
}

void report_wrong_argument(Diagnostics *diagnostics, const Directive *directive, Unit found) {
  if (directive->arguments[0])
    report_error(diagnostics, found.word.location, "unexpected %s; the form is %s %s", describe(found),
                 directive->name, directive->arguments);
  else
    report_error(diagnostics, found.word.location, "unexpected %s after %s", describe(found),
                 directive->name);
}

void report_unexpected(Diagnostics *diagnostics, Unit unit, const Directive *declaration) {
  if (declaration && !begins_line(unit.word.location))
    report_wrong_argument(diagnostics, declaration, unit);
  else if (unit.kind == LEX_NAME)
    report_missing_operator(diagnostics, unit.word, (Location){0});
  else if (unit.word.kind == WORD_NAME)
    report_error(diagnostics, unit.word.location, "unexpected '%.*s'", WORD_TEXT(unit.word));
  else
    report_error(diagnostics, unit.word.location, "unexpected %s", describe(unit));
}
