/* The characters of ANTLR's literals and sets. */
#include "front/antlr/antlr_grammar.h"
#include "front/unit_errors.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistr.h>

enum { SHORT_ESCAPE_DIGITS = 4, LONG_ESCAPE_DIGITS = 6, SURROGATE_BITS = 10, FIRST_LOW_SURROGATE = 0xDC00 };

typedef struct {
  const AntlrGrammar *grammar;
  Word word;
  uint32_t at;
} Cursor;

static Location since(const Cursor *cursor, uint32_t begin) {
  const Location whole = word_text_location(cursor->word);
  return (Location){whole.source, whole.begin + begin, whole.begin + cursor->at};
}

static bool accept(Cursor *cursor, char byte) {
  const bool is_there = cursor->at < cursor->word.length && cursor->word.text[cursor->at] == byte;
  cursor->at += is_there;
  return is_there;
}

/* Behind the \u. Returns NO_ID for a faulty one. */
static uint32_t read_code_point(Cursor *cursor) {
  const bool is_braced = accept(cursor, '{');
  char digits[LONG_ESCAPE_DIGITS + 1] = {0};
  int count = 0;
  while (count < (is_braced ? LONG_ESCAPE_DIGITS : SHORT_ESCAPE_DIGITS) &&
         isxdigit((unsigned char)cursor->word.text[cursor->at]))
    digits[count++] = cursor->word.text[cursor->at++];
  const unsigned long code = strtoul(digits, NULL, 16);
  const bool is_whole = is_braced ? count && accept(cursor, '}') : count == SHORT_ESCAPE_DIGITS;
  return is_whole && code <= LAST_CODE_POINT ? (uint32_t)code : NO_ID;
}

static uint32_t read_plain(Cursor *cursor) {
  ucs4_t character = 0;
  cursor->at += (uint32_t)u8_mbtouc(&character, (const uint8_t *)cursor->word.text + cursor->at,
                                    cursor->word.length - cursor->at);
  return character;
}

/* `quotable` are the characters that stand for themselves behind a backslash. */
static uint32_t read_character(Cursor *cursor, const char *quotable) {
  static const char letters[] = "bfnrt", controls[] = "\b\f\n\r\t";
  const uint32_t begin = cursor->at;
  if (!accept(cursor, '\\'))
    return read_plain(cursor);
  if (accept(cursor, 'u')) {
    const uint32_t code = read_code_point(cursor);
    if (code != NO_ID)
      return code;
    report_error(cursor->grammar->diagnostics, since(cursor, begin),
                 "\\u takes four hexadecimal digits, or a code point in braces, as in \\u{1F600}");
    return '?';
  }
  const uint32_t quoted = read_plain(cursor);
  const char *letter = quoted < LAST_ASCII ? strchr(letters, (int)quoted) : NULL;
  if (!letter && (quoted >= LAST_ASCII || !strchr(quotable, (int)quoted)))
    report_error(cursor->grammar->diagnostics, since(cursor, begin),
                 "ANTLR has no escape %.*s here; drop the backslash, or write \\\\ for one",
                 (int)(cursor->at - begin), cursor->word.text + begin);
  return letter ? (uint32_t)controls[letter - letters] : quoted;
}

static bool make_pair(uint32_t high, uint32_t low) {
  return high >= FIRST_SURROGATE && high < FIRST_LOW_SURROGATE && low >= FIRST_LOW_SURROGATE &&
         low <= LAST_SURROGATE;
}

IdVector antlr_literal_characters(const AntlrGrammar *grammar, Word literal) {
  IdVector characters = {0};
  if (!literal.length)
    report_error(grammar->diagnostics, literal.location, "a literal cannot be empty; leave it out");
  report_bad_encoding(grammar->diagnostics, literal.location);
  for (Cursor cursor = {grammar, literal, 0}; cursor.at < literal.length;) {
    uint32_t character = read_character(&cursor, "\\'");
    if (characters.count && make_pair(VECTOR_LAST(characters), character))
      character = UINT16_MAX + 1 + ((VECTOR_POP(characters) - FIRST_SURROGATE) << SURROGATE_BITS) +
                  (character - FIRST_LOW_SURROGATE);
    VECTOR_PUSH(grammar->arena, characters, character);
  }
  return characters;
}

static void add_range(const AntlrGrammar *grammar, AntlrClass *members, CharacterRange range,
                      Location location) {
  if (range.first > range.last)
    report_error(grammar->diagnostics, location, "this range runs backwards");
  else
    VECTOR_PUSH(grammar->arena, members->set, range);
}

static bool read_property(Cursor *cursor, AntlrClass *members) {
  const char *text = cursor->word.text + cursor->at;
  const char *end = string_starts_with(text, "\\p{") || string_starts_with(text, "\\P{")
                        ? memchr(text, '}', cursor->word.length - cursor->at)
                        : NULL;
  if (!end || text + 1 + strcspn(text + 1, "\\/[") < end)
    return false;
  text_add_bytes(&members->properties, text, (size_t)(end + 1 - text));
  cursor->at += (uint32_t)(end + 1 - text);
  return true;
}

static void add_set(const AntlrGrammar *grammar, Word set, AntlrClass *members) {
  static const char quotable[] = "\\]-";
  if (!set.length)
    report_error(grammar->diagnostics, set.location, "a set cannot be empty; for a bracket, write \\]");
  report_bad_encoding(grammar->diagnostics, set.location);
  for (Cursor cursor = {grammar, set, 0}; cursor.at < set.length;) {
    const uint32_t begin = cursor.at;
    if (read_property(&cursor, members))
      continue;
    CharacterRange range;
    range.first = range.last = read_character(&cursor, quotable);
    if (cursor.at + 1 < set.length && accept(&cursor, '-'))
      range.last = read_character(&cursor, quotable);
    add_range(grammar, members, range, since(&cursor, begin));
  }
}

static uint32_t only_character(const AntlrGrammar *grammar, Word literal) {
  const IdVector characters = antlr_literal_characters(grammar, literal);
  if (characters.count > 1)
    report_error(grammar->diagnostics, literal.location,
                 "a literal in a range or behind '~' is one character");
  return characters.count ? characters.items[0] : 0;
}

void antlr_add_to_class(const AntlrGrammar *grammar, const AntlrElement *element, AntlrClass *members) {
  if (element->kind == ANTLR_SET) {
    add_set(grammar, element->word, members);
  } else if (element->kind == ANTLR_NAME) {
    report_error(grammar->diagnostics, element->location,
                 "in a lexer rule '~' takes no name; write out the characters, as in ~[a-z]");
  } else {
    const uint32_t first = only_character(grammar, element->word);
    const uint32_t last = element->kind == ANTLR_RANGE ? only_character(grammar, element->last) : first;
    add_range(grammar, members, (CharacterRange){first, last}, element->location);
  }
}
