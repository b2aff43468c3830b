#include "front/literal.h"

#include "base/text.h"
#include "front/unit_errors.h"

#include <ctype.h>
#include <string.h>
#include <unistr.h>

static const char escape_letters[] = "abfnrtv\\'\"?", escaped_bytes[] = "\a\b\f\n\r\t\v\\'\"?";
enum { CONTROL_ESCAPE_COUNT = 7 };

typedef struct {
  const char *at, *end;
} Cursor;

static bool accept(Cursor *cursor, char byte) {
  return cursor->at < cursor->end && *cursor->at == byte && cursor->at++;
}

/* Returns UINT32_MAX for fewer than `least` digits. */
static uint32_t read_digits(Cursor *cursor, uint32_t base, int least, int most) {
  static const char digits[] = "0123456789abcdef";
  uint32_t value = 0;
  int count = 0;
  for (; count < most && cursor->at < cursor->end; count++, cursor->at++) {
    const char *digit = memchr(digits, tolower((unsigned char)*cursor->at), base);
    if (!digit)
      break;
    value = value * base + (uint32_t)(digit - digits);
  }
  return count < least ? UINT32_MAX : value;
}

static bool add_byte(Text *text, uint32_t value) {
  if (value <= UINT8_MAX)
    text_add_char(text, (char)value);
  return value <= UINT8_MAX;
}

/* The cursor is after the backslash. */
static bool read_escape(Cursor *cursor, Text *text) {
  if (accept(cursor, 'x'))
    return add_byte(text, read_digits(cursor, 16, 1, 2));
  if (accept(cursor, 'U'))
    return text_add_code_point(text, read_digits(cursor, 16, 8, 8));
  if (accept(cursor, 'u')) {
    if (!accept(cursor, '{'))
      return text_add_code_point(text, read_digits(cursor, 16, 4, 4));
    const uint32_t value = read_digits(cursor, 16, 1, 6);
    return accept(cursor, '}') && text_add_code_point(text, value);
  }
  if (*cursor->at >= '0' && *cursor->at <= '7')
    return add_byte(text, read_digits(cursor, 8, 1, 3));
  const char *letter = strchr(escape_letters, *cursor->at);
  ucs4_t character = 0;
  cursor->at += u8_mbtouc(&character, (const uint8_t *)cursor->at, (size_t)(cursor->end - cursor->at));
  return letter && add_byte(text, (unsigned char)escaped_bytes[letter - escape_letters]);
}

Literal literal_decode(Arena *arena, Diagnostics *diagnostics, Word word) {
  Text text = {.arena = arena};
  if (word.kind == WORD_BARE || !memchr(word.text, '\\', word.length))
    return (Literal){arena_string(arena, word.text, word.length), word.length};
  for (Cursor cursor = {word.text, word.text + word.length}; cursor.at < cursor.end;) {
    Word escape = word;
    escape.text = cursor.at;
    if (!accept(&cursor, '\\')) {
      text_add_char(&text, *cursor.at++);
    } else if (!read_escape(&cursor, &text)) {
      escape.length = (uint32_t)(cursor.at - escape.text);
      if (!report_bad_encoding(diagnostics, word_text_location(escape)))
        report_error(diagnostics, word_text_location(escape),
                     "%.*s is not an escape of C; write \\\\ for a backslash", WORD_TEXT(escape));
    }
  }
  return (Literal){text_string(&text), (uint32_t)text.length};
}

/* The offset of the first \1, or NO_ID. */
static uint32_t find_group(Word word) {
  for (uint32_t at = 0; at + 1 < word.length; at++)
    if (word.text[at] == '\\' && word.text[++at] == '1')
      return at - 1;
  return NO_ID;
}

const Terminator *terminator_decode(Arena *arena, Diagnostics *diagnostics, Word word) {
  Terminator *terminator = ARENA_NEW(arena, Terminator);
  const uint32_t group = find_group(word);
  Word before = word, after = word;
  before.length = group == NO_ID ? word.length : group;
  after.length = group == NO_ID ? 0 : word.length - group - 2;
  after.text += word.length - after.length;
  if (!word.length)
    report_error(diagnostics, word.location, "the text of %%until is empty");
  else if (find_group(after) != NO_ID)
    report_error(diagnostics, word.location, "the text of %%until may hold \\1 only once");
  else if (word.ignores_case)
    report_error(diagnostics, word.location, "the text of %%until cannot ignore case");
  *terminator = (Terminator){literal_decode(arena, diagnostics, before),
                             literal_decode(arena, diagnostics, after), group != NO_ID, word.location};
  return terminator;
}

const char *literal_spell(Arena *arena, Literal literal, char quote) {
  Text text = {.arena = arena};
  text_add_char(&text, quote);
  for (uint32_t at = 0; at < literal.length;) {
    const char byte = literal.bytes[at];
    const char *control = memchr(escaped_bytes, byte, CONTROL_ESCAPE_COUNT);
    const int size = u8_mblen((const uint8_t *)literal.bytes + at, literal.length - at);
    if (control)
      text_format(&text, "\\%c", escape_letters[control - escaped_bytes]);
    else if (byte == quote || byte == '\\')
      text_format(&text, "\\%c", byte);
    else if (size <= 0 || (size == 1 && iscntrl((unsigned char)byte)))
      text_format(&text, "\\x%02x", (unsigned char)byte);
    else
      text_add_bytes(&text, literal.bytes + at, (size_t)size);
    at += size > 0 ? (uint32_t)size : 1;
  }
  text_add_char(&text, quote);
  return text_string(&text);
}
