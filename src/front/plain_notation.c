#include "front/plain_notation.h"

#include "base/text.h"
#include "front/grammar_parser.h"
#include "front/plain_symbols.h"
#include "front/unit_errors.h"

#include <string.h>

typedef struct {
  Syntax *syntax;
  Diagnostics *diagnostics;
  VECTOR(Unit) units; /* the last is LEX_END */
  Word sign;          /* the operator of the first rule */
  bool has_terminators;
} PlainReader;

static bool is_piece(int kind) {
  return kind == LEX_NAME || kind == LEX_STRAY || kind == LEX_EMPTY;
}

static bool is_plain(const Source *source) {
  Arena scratch = {0};
  UnitScanner scanner;
  unit_scanner_open(&scanner, &scratch, NULL, source, NOTATION_PLAIN);
  Unit unit = unit_scanner_next(&scanner);
  if (unit.kind == LEX_SEPARATOR)
    unit = unit_scanner_next(&scanner);
  while (unit.kind != LEX_END && unit.kind != LEX_STRING && unit.kind != LEX_UNKNOWN_DIRECTIVE &&
         unit.kind != LEX_SEPARATOR)
    unit = unit_scanner_next(&scanner);
  unit_scanner_close(&scanner);
  arena_free(&scratch);
  return unit.kind == LEX_END;
}

/* Pieces that touch are one symbol. A symbol of more than a name is a LEX_STRAY. */
static bool read_units(PlainReader *reader, const Source *source) {
  UnitScanner scanner;
  unit_scanner_open(&scanner, reader->syntax->arena, reader->diagnostics, source, NOTATION_PLAIN);
  Unit unit = {.kind = LEX_NAME};
  while (unit.kind != LEX_END && unit.kind != LEX_CUT_SHORT) {
    unit = unit_scanner_next(&scanner);
    Unit *last = reader->units.count ? &VECTOR_LAST(reader->units) : NULL;
    if (last && is_piece(last->kind) && is_piece(unit.kind) &&
        last->word.location.end == unit.word.location.begin)
      *last = unit_mark(LEX_STRAY, location_span(last->word.location, unit.word.location));
    else if (unit.kind != LEX_SEPARATOR)
      VECTOR_PUSH(reader->syntax->arena, reader->units, unit);
    if (unit.kind == LEX_OPERATOR && reader->sign.kind == WORD_NONE)
      reader->sign = unit.word;
  }
  unit_scanner_close(&scanner);
  return unit.kind == LEX_END;
}

static bool is_symbol(const Unit *unit) {
  return unit->kind == LEX_NAME || unit->kind == LEX_STRAY || unit->kind == LEX_TAG;
}

static bool begins_rule(const PlainReader *reader, uint32_t at) {
  const Unit *unit = &reader->units.items[at];
  return is_symbol(unit) && unit[1].kind == LEX_OPERATOR &&
         (!at || unit[-1].kind == ';' || !on_one_line(unit[-1].word.location, unit->word.location));
}

static bool ends_rule(const PlainReader *reader, uint32_t at) {
  return reader->units.items[at + 1].kind == LEX_END || begins_rule(reader, at + 1);
}

/* A semicolon may close a rule, or be a token. It closes rules only if every rule ends with one. */
static void settle_semicolons(PlainReader *reader) {
  uint32_t rules = 0, closed = 0;
  Location first = {0};
  for (uint32_t at = 0; at + 1 < reader->units.count; at++) {
    const Unit *unit = &reader->units.items[at];
    rules += ends_rule(reader, at);
    if (unit->kind == ';' && ends_rule(reader, at) && !closed++)
      first = unit->word.location;
  }
  reader->has_terminators = closed == rules;
  if (closed == 1 && rules == 1)
    report_warning(
        reader->diagnostics, WARNING_NOTATION, first,
        "this ';' is read as the end of the rule; write it twice, with a blank between, for the token");
  else if (closed < rules && closed * 2 >= rules)
    report_warning(reader->diagnostics, WARNING_NOTATION, first,
                   "this ';' is read as a token, since not every rule ends with one");
}

static Word symbol_word(const Unit *unit) {
  Word word = unit->word;
  word.kind = unit->kind == LEX_TAG ? WORD_NAME : WORD_BARE;
  return word;
}

/* A line that is neither a rule nor joined on by a bar may be an alternative without its bar, or a remark. */
static void check_line_start(PlainReader *reader, const Unit *unit, bool has_rule) {
  static const char *const wrong_signs[] = {":", "=", ":=", "=>", "<-", "⇒", "←", "–>", "—>"};
  const Location location = unit->word.location;
  for (size_t i = 0; i < COUNT_OF(wrong_signs); i++)
    if (word_is(unit[1].word, wrong_signs[i]) && is_symbol(unit) && (!has_rule || unit[-1].kind != '|')) {
      report_error(reader->diagnostics, unit[1].word.location, "the rules of this file have '%.*s', not '%s'",
                   WORD_TEXT(reader->sign), wrong_signs[i]);
      return;
    }
  if (unit->word.text[0] == '#' && (!has_rule || (unit[-1].kind != '|' && unit[-1].kind != LEX_OPERATOR)))
    report_stray(reader->diagnostics, unit->word, false);
  else if (!has_rule)
    report_error(reader->diagnostics, location, "expected a rule, as in 'name %.*s symbols'",
                 WORD_TEXT(reader->sign));
  else if (unit[-1].kind != '|' && unit[-1].kind != LEX_OPERATOR)
    report_warning(reader->diagnostics, WARNING_NOTATION, location,
                   "this line continues the alternative above it; begin it with '|' if it is another");
}

static void add_symbol(PlainReader *reader, const Unit *unit, Alternative *alternative) {
  Syntax *syntax = reader->syntax;
  if (unit->kind == LEX_OPERATOR && words_equal(unit->word, reader->sign)) {
    report_error(reader->diagnostics, unit->word.location,
                 "unexpected '%.*s'; a rule begins a line and has one name as its head",
                 WORD_TEXT(unit->word));
  } else if (unit->kind == LEX_EMPTY) {
    alternative_add(alternative, syntax_element(syntax, ELEMENT_EMPTY, unit->word));
  } else {
    alternative_add(alternative, syntax_element(syntax, ELEMENT_SYMBOL, symbol_word(unit)));
    VECTOR_PUSH(syntax->arena, syntax->uses, alternative->last);
  }
}

static AlternativeList begin_rule(PlainReader *reader, const Unit *head) {
  Syntax *syntax = reader->syntax;
  Word name = head->word;
  name.kind = WORD_NAME;
  const AlternativeList list = syntax_add_alternative(syntax, (AlternativeList){0}, head[1].word.location);
  VECTOR_PUSH(syntax->arena, syntax->definitions,
              (Definition){syntax_element(syntax, ELEMENT_SYMBOL, name), list.first});
  return list;
}

static void read_rules(PlainReader *reader) {
  AlternativeList list = {0};
  for (uint32_t at = 0; at + 1 < reader->units.count; at++) {
    const Unit *unit = &reader->units.items[at];
    if (begins_rule(reader, at)) {
      list = begin_rule(reader, unit);
      at++;
    } else if (unit->kind == '|' && list.last) {
      list = syntax_add_alternative(reader->syntax, list, unit->word.location);
    } else if (unit->kind != ';' || !reader->has_terminators || !ends_rule(reader, at)) {
      if (!at || !on_one_line(unit[-1].word.location, unit->word.location))
        check_line_start(reader, unit, list.last != NULL);
      if (list.last)
        add_symbol(reader, unit, list.last);
    }
  }
}

static void declare_blanks_skipped(Syntax *syntax, const Source *source) {
  static const char blanks[] = PLAIN_BLANKS;
  const char *problem = NULL;
  const Source *text = source_from_bytes(syntax->lasting, source->path, blanks, sizeof blanks - 1, &problem);
  const Location location = {text, 0, text->length};
  Entry *entry = syntax_entry(syntax, (Word){0});
  entry->pattern =
      (Word){.kind = WORD_PATTERN, .text = text->text, .length = text->length, .location = location};
  Declaration *skip = syntax_declare(syntax, directive_find("%skip", strlen("%skip")), location);
  VECTOR_PUSH(syntax->arena, skip->entries, entry);
}

bool read_plain_notation(Syntax *syntax, const Source *source, Diagnostics *diagnostics) {
  if (!is_plain(source))
    return false;
  PlainReader reader = {.syntax = syntax, .diagnostics = diagnostics};
  if (!read_units(&reader, source))
    return true;
  settle_semicolons(&reader);
  read_rules(&reader);
  classify_plain_symbols(syntax, diagnostics);
  declare_blanks_skipped(syntax, source);
  return true;
}
