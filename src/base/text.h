/* A string that grows in an arena. Start one as `Text text = {.arena = arena}`. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "base/arena.h"
#include "base/compiler.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
  Arena *arena;
  char *bytes;
  size_t length, capacity;
} Text;

void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_add(Text *text, const char *string);
void text_add_char(Text *text, char character);
/* Adds its UTF-8. Returns false for a surrogate, or a number beyond Unicode. */
bool text_add_code_point(Text *text, uint32_t code_point);
void text_format(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_format_list(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
/* The text so far, with a NUL after it. */
const char *text_string(const Text *text);

const char *arena_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);

bool string_starts_with(const char *string, const char *prefix);
bool string_ends_with(const char *string, const char *suffix);

#endif
