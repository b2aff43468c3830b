#include "emit/c_writer.h"

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum {
  LONGEST_C99_STRING = 4095,
  STRING_PIECE = 100,
  LONGEST_COMMENT_TEXT = 200,
  NUMBER_SIZE = 16,
  WIDEST_CHARACTER = 7,
};

static bool is_printable(unsigned char byte) {
  return byte >= ' ' && byte <= '~';
}

/* The letter of the byte's short escape inside these quotes, or 0. */
static char escape_letter(unsigned char byte, char quote) {
  static const char controls[] = "\a\b\t\n\v\f\r\\", letters[] = "abtnvfr\\";
  const char *control = byte ? strchr(controls, byte) : NULL;
  if (control)
    return letters[control - controls];
  return (char)(byte == (unsigned char)quote ? quote : 0);
}

static bool ends_stem(const char *bytes, size_t at) {
  static const char stem[] = "gramc";
  const size_t length = sizeof stem - 1;
  return bytes[at] == '_' && at >= length && strncasecmp(bytes + at - length, stem, length) == 0;
}

static void write_string_byte(Text *text, const char *bytes, size_t at) {
  const unsigned char byte = (unsigned char)bytes[at];
  if (escape_letter(byte, '"'))
    text_format(text, "\\%c", escape_letter(byte, '"'));
  else if (byte == '?' && at && bytes[at - 1] == '?') /* a trigraph could follow */
    text_add(text, "\\?");
  else if (is_printable(byte) && !ends_stem(bytes, at))
    text_add_char(text, bytes[at]);
  else
    text_format(text, "\\%03o", byte);
}

static void write_character_array(Text *text, const char *bytes, size_t length) {
  text_add(text, "(const char[]){");
  for (size_t at = 0; at < length; at++) {
    c_write_gap(text, WIDEST_CHARACTER, 4);
    text_format(text, "'\\%o',", (unsigned char)bytes[at]);
  }
  text_add(text, " 0}");
}

void c_write_string(Text *text, const char *bytes, size_t length) {
  if (length > LONGEST_C99_STRING) {
    write_character_array(text, bytes, length);
    return;
  }
  text_add_char(text, '"');
  for (size_t at = 0; at < length; at++) {
    if (at && at % STRING_PIECE == 0)
      text_add(text, "\"\n    \"");
    write_string_byte(text, bytes, at);
  }
  text_add_char(text, '"');
}

void c_write_byte(Text *text, unsigned char byte) {
  if (escape_letter(byte, '\''))
    text_format(text, "'\\%c'", escape_letter(byte, '\''));
  else
    text_format(text, is_printable(byte) ? "'%c'" : "0x%02X", byte);
}

void c_write_comment_text(Text *text, const char *bytes, size_t length) {
  char previous = 0;
  for (size_t at = 0; at < length && at < LONGEST_COMMENT_TEXT; previous = bytes[at++]) {
    const char character = bytes[at];
    if ((previous == '*' && character == '/') || (previous == '/' && character == '*') ||
        (previous == '?' && character == '?'))
      text_add_char(text, '\\');
    if (is_printable((unsigned char)character))
      text_add_char(text, character);
    else if (escape_letter((unsigned char)character, '"'))
      text_format(text, "\\%c", escape_letter((unsigned char)character, '"'));
    else
      text_format(text, "\\x%02X", (unsigned char)character);
  }
  if (length > LONGEST_COMMENT_TEXT)
    text_add(text, "...");
}

void c_write_comment(Text *text, const char *string) {
  text_add(text, "/* ");
  c_write_comment_text(text, string, strlen(string));
  text_add(text, " */");
}

void c_write_case(Text *text, uint32_t number, const char *comment) {
  text_format(text, "  case %" PRIu32 ": ", number);
  c_write_comment(text, comment);
  text_add_char(text, '\n');
}

const char *c_plain_unsigned_type(uint32_t maximum) {
  return maximum <= UINT8_MAX ? "unsigned char" : maximum <= UINT16_MAX ? "unsigned short" : "unsigned int";
}

const char *c_unsigned_type(uint64_t maximum) {
  if (maximum <= UINT16_MAX)
    return maximum <= UINT8_MAX ? "uint8_t" : "uint16_t";
  return maximum <= UINT32_MAX ? "uint32_t" : "uint64_t";
}

void c_write_gap(Text *text, size_t width, int indentation) {
  size_t column = 0;
  while (column < text->length && column < C_LINE_WIDTH && text->bytes[text->length - 1 - column] != '\n')
    column++;
  if (column + 1 + width > C_LINE_WIDTH)
    text_format(text, "\n%*s", indentation, "");
  else
    text_add_char(text, ' ');
}

void c_write_remark(Text *text, const char *remark) {
  text_format(text, "\n/* %s */\n", remark);
}

void c_write_array(Text *text, const char *type, const char *name, const uint32_t *values, size_t count) {
  text_format(text, "static const %s %s[] = {%s", type, name, count ? "" : "0");
  size_t column = C_LINE_WIDTH;
  for (size_t i = 0; i < count; i++) {
    char number[NUMBER_SIZE];
    const size_t width = (size_t)snprintf(number, sizeof number, " %" PRIu32 ",", values[i]);
    if (column + width > C_LINE_WIDTH) {
      text_add(text, "\n ");
      column = 1;
    }
    text_add_bytes(text, number, width);
    column += width;
  }
  text_add(text, count ? "\n};\n" : "};\n");
}
