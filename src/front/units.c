#include "front/units.h"

#include "base/text.h"
#include "front/grammar_parser.h"
#include "front/unit_errors.h"

#include <string.h>
#include <unictype.h>
#include <unistr.h>

/* In UTF-8, each curly quote and the prime is three bytes, of which this is the first. */
enum { TYPOGRAPHIC_LEAD = 0xE2, TYPOGRAPHIC_SIZE = 3 };
enum { SYNTAX_ERROR_LIMIT = 1000 };

static const char *text_of(Location match) {
  return match.source->text + match.begin;
}

static Unit enclosed(int kind, WordKind word_kind, Location match, uint32_t before, uint32_t after) {
  const uint32_t length = match.end - match.begin - before - after;
  return (Unit){
      kind, {.kind = word_kind, .text = text_of(match) + before, .length = length, .location = match}, NULL};
}

void unit_report(const UnitScanner *scanner, Location location, const char *message) {
  if (scanner->diagnostics)
    report_error(scanner->diagnostics, location, "%s", message);
}

Unit unit_mark(int kind, Location match) {
  return enclosed(kind, WORD_NAME, match, 0, 0);
}

static bool is_prime(ucs4_t character) {
  return character == U'’' || character == U'′';
}

static bool may_be_in_name(ucs4_t character) {
  return character < 0x80 || uc_is_property_id_continue(character) ||
         uc_is_general_category(character, UC_OTHER_NUMBER);
}

/* Spells every prime as an apostrophe, and every no-break space as a blank. */
static Word with_ascii_marks(Arena *arena, Word word) {
  Text text = {.arena = arena};
  for (uint32_t at = 0, size = 0; at < word.length; at += size) {
    ucs4_t character = 0;
    size = (uint32_t)u8_mbtouc(&character, (const uint8_t *)word.text + at, word.length - at);
    if (is_prime(character) || character == NO_BREAK_SPACE)
      text_add_char(&text, character == NO_BREAK_SPACE ? ' ' : '\'');
    else
      text_add_bytes(&text, word.text + at, size);
  }
  word.text = text_string(&text);
  word.length = (uint32_t)text.length;
  return word;
}

Unit unit_name(const UnitScanner *scanner, Location match) {
  Unit unit = unit_mark(LEX_NAME, match);
  bool is_ascii = true;
  for (uint32_t at = 0, size = 0; at < unit.word.length; at += size) {
    ucs4_t character = (unsigned char)unit.word.text[at];
    size = 1;
    if (character < 0x80)
      continue;
    is_ascii = false;
    size = (uint32_t)u8_mbtouc(&character, (const uint8_t *)unit.word.text + at, unit.word.length - at);
    if (!is_prime(character) && !may_be_in_name(character))
      return unit_mark(LEX_STRAY, (Location){match.source, match.begin + at, match.begin + at + size});
  }
  if (is_ascii)
    return unit;
  if (word_is(unit.word, "ε") || word_is(unit.word, "ϵ"))
    unit.kind = LEX_EMPTY;
  unit.word = with_ascii_marks(scanner->arena, unit.word);
  return unit;
}

Unit unit_number(Location match) {
  return enclosed(LEX_NUMBER, WORD_NUMBER, match, 0, 0);
}

static Unit trimmed(Unit unit) {
  unit.word = word_trimmed(unit.word);
  return unit;
}

Unit unit_label(Location match) {
  return trimmed(enclosed(LEX_LABEL, WORD_NAME, match, 1, 1));
}

Unit unit_angled(const UnitScanner *scanner, Location match) {
  Unit unit = trimmed(enclosed(LEX_TAG, WORD_TAG, match, 1, 1));
  if (u8_check((const uint8_t *)unit.word.text, unit.word.length))
    return unit_mark(LEX_STRAY, match);
  unit.word = with_ascii_marks(scanner->arena, unit.word);
  return unit;
}

Unit unit_literal(const UnitScanner *scanner, Location match) {
  const char *text = text_of(match);
  const uint32_t suffix = match.source->text[match.end - 1] == 'i';
  const char closer = match.source->text[match.end - 1 - suffix];
  const bool is_character = scanner->notation == NOTATION_YACC && text[0] == '\'';
  Unit unit = enclosed(is_character ? LEX_CHARACTER : LEX_STRING, is_character ? WORD_CHARACTER : WORD_STRING,
                       match, (unsigned char)text[0] == TYPOGRAPHIC_LEAD ? TYPOGRAPHIC_SIZE : 1,
                       suffix + (closer == '\'' || closer == '"' ? 1 : TYPOGRAPHIC_SIZE));
  unit.word.ignores_case = suffix;
  return unit;
}

Unit unit_translated_alias(Location match) {
  return enclosed(LEX_STRING, WORD_STRING, match, sizeof "_(\"" - 1, sizeof "\")" - 1);
}

Unit unit_pattern(Location match) {
  const uint32_t suffix = match.source->text[match.end - 1] == 'i';
  Unit unit = enclosed(LEX_PATTERN, WORD_PATTERN, match, 1, 1 + suffix);
  unit.word.ignores_case = suffix;
  return unit;
}

Unit unit_unclosed(const UnitScanner *scanner, Location match) {
  const char *text = arena_string(scanner->arena, text_of(match), match.end - match.begin);
  const char *message = "this literal has no closing quote on its line";
  if (text[0] == '/')
    message = "this pattern has no closing '/' on its line";
  else if ((text[0] == '\'' && strstr(text, "’")) || (text[0] == '"' && strstr(text, "”")))
    message = "this literal opens with a straight quote and closes with a curly one; make both straight";
  else if (scanner->notation == NOTATION_COLON && match.begin && match.begin == scanner->operand_end &&
           text[0] == '\'')
    message = "this quote is not closed; a prime is part of a name only where rules use '->' or '::='";
  unit_report(scanner, match, message);
  return unit_mark(LEX_INVALID, match);
}

/* As in `x* %COMMA`. */
static bool follows_repetition(const UnitScanner *scanner, Location match) {
  const char *end = match.source->text + scanner->operand_end;
  return scanner->operand_end && strchr("*+", end[-1]) && end + strspn(end, " \t") == text_of(match);
}

Unit unit_directive(UnitScanner *scanner, Location match) {
  const bool is_yacc = scanner->notation == NOTATION_YACC;
  Unit unit = unit_mark(LEX_UNKNOWN_DIRECTIVE, match);
  const Directive *directive = directive_find(unit.word.text, unit.word.length);
  const char *problem = NULL;
  if (!directive) {
    directive = directive_suggest(arena_string(&scanner->scratch, unit.word.text, unit.word.length), is_yacc);
    problem =
        arena_format(scanner->arena, "unknown directive %.*s%s%s", WORD_TEXT(unit.word),
                     directive ? arena_format(scanner->arena, "; did you mean %s?", directive->name) : "",
                     follows_repetition(scanner, match) ? " (a blank goes between % and a separator)" : "");
  } else if (!directive_is_allowed(directive, is_yacc)) {
    problem = arena_format(scanner->arena, "%s belongs in %s", directive->name,
                           is_yacc ? "a .gram file, not in a Bison file"
                                   : "a Bison file (.y), not in a .gram file");
    directive = NULL;
  }
  if (problem)
    unit_report(scanner, match, problem);
  /* Going on with the guess keeps the names that it declares, but no file is opened on a guess. */
  if (directive && !(problem && directive->token == LEX_INCLUDE))
    unit = (Unit){directive->token, unit.word, directive};
  scanner->takes_patterns = !is_yacc;
  return unit;
}

void unit_begin_code(UnitScanner *scanner, Location opener) {
  scanner->code = ARENA_NEW(scanner->arena, Code);
  scanner->opener = opener;
  scanner->brace_depth = 1;
}

void unit_add_reference(UnitScanner *scanner, Location match) {
  const uint32_t start = scanner->opener.end;
  VECTOR_PUSH(scanner->arena, scanner->code->references,
              (Reference){.begin = match.begin - start, .end = match.end - start});
}

Unit unit_end_code(UnitScanner *scanner, int kind, Location closer) {
  const Location inside = {closer.source, scanner->opener.end, closer.begin};
  Code *code = scanner->code;
  code->location = inside;
  code->text = arena_string(scanner->arena, text_of(inside), inside.end - inside.begin);
  const Word word = {
      WORD_CODE, false, code->text, inside.end - inside.begin, location_span(scanner->opener, closer), code};
  return (Unit){kind, word, kind == LEX_PROLOGUE ? directive_find("%{", 2) : NULL};
}

bool unit_is_hopeless(const UnitScanner *scanner, Unit unit) {
  if (!scanner->diagnostics)
    return false;
  if (diagnostics_error_count(scanner->diagnostics) < SYNTAX_ERROR_LIMIT)
    return unit.kind == LEX_STRAY && report_bad_encoding(scanner->diagnostics, unit.word.location);
  report_error(scanner->diagnostics, unit.word.location, "after %d errors, the rest of the file is not read",
               SYNTAX_ERROR_LIMIT);
  return true;
}

bool unit_starts_operand(int kind) {
  return kind == LEX_NAME || kind == LEX_STRING || kind == LEX_CHARACTER || kind == LEX_PATTERN ||
         kind == LEX_TAG || kind == '(';
}

bool unit_is_operand(int kind) {
  switch (kind) {
  case LEX_NAME:
  case LEX_STRING:
  case LEX_CHARACTER:
  case LEX_TAG:
  case LEX_ANY:
  case LEX_LABEL:
  case LEX_PATTERN:
  case LEX_COUNT:
  case LEX_CODE:
  case LEX_INVALID:
  case ')':
  case ']':
  case '?':
  case '*':
  case '+':
    return true;
  default:
    return false;
  }
}
