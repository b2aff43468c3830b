#include "base/text.h"

#include <stdio.h>
#include <string.h>
#include <unistr.h>

/* Lengthens the text by `length` bytes, and returns the first of them. */
static char *extend(Text *text, size_t length) {
  const size_t needed = text->length + length + 1;
  if (needed > text->capacity) {
    text->capacity = needed > text->capacity * 2 ? needed : text->capacity * 2;
    char *larger = arena_allocate(text->arena, text->capacity, 1);
    text->bytes = text->length ? memcpy(larger, text->bytes, text->length) : larger;
  }
  text->length += length;
  text->bytes[text->length] = '\0';
  return text->bytes + text->length - length;
}

void text_add_bytes(Text *text, const char *bytes, size_t length) {
  if (length)
    memcpy(extend(text, length), bytes, length);
}

void text_add(Text *text, const char *string) {
  text_add_bytes(text, string, strlen(string));
}

void text_add_char(Text *text, char character) {
  *extend(text, 1) = character;
}

bool text_add_code_point(Text *text, uint32_t code_point) {
  uint8_t bytes[4];
  const int length = u8_uctomb(bytes, code_point, sizeof bytes);
  if (length > 0)
    text_add_bytes(text, (const char *)bytes, (size_t)length);
  return length > 0;
}

void text_format_list(Text *text, const char *format, va_list arguments) {
  va_list again;
  va_copy(again, arguments);
  const int length = vsnprintf(NULL, 0, format, again);
  va_end(again);
  if (length > 0)
    vsnprintf(extend(text, (size_t)length), (size_t)length + 1, format, arguments);
}

void text_format(Text *text, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  text_format_list(text, format, arguments);
  va_end(arguments);
}

const char *text_string(const Text *text) {
  return text->length ? text->bytes : "";
}

const char *arena_format(Arena *arena, const char *format, ...) {
  Text text = {.arena = arena};
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&text, format, arguments);
  va_end(arguments);
  return text_string(&text);
}

bool string_starts_with(const char *string, const char *prefix) {
  return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool string_ends_with(const char *string, const char *suffix) {
  return strlen(string) >= strlen(suffix) && strcmp(string + strlen(string) - strlen(suffix), suffix) == 0;
}
