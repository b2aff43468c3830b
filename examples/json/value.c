#include "value.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ESCAPE_LENGTH = sizeof "\\u0000" - 1, REPLACEMENT_CHARACTER = 0xFFFD };

static Value *allocate(ValueKind kind, size_t text_size) {
  Value *value = calloc(1, sizeof *value + text_size);
  if (!value) {
    fputs("out of memory\n", stderr);
    exit(EXIT_FAILURE);
  }
  value->kind = kind;
  return value;
}

Value *value_new(ValueKind kind) {
  return allocate(kind, 0);
}

Value *value_from_number(const char *token) {
  Value *value = value_new(VALUE_NUMBER);
  value->number = strtod(token, NULL);
  return value;
}

static void add_character(Value *string, unsigned long code) {
  static const unsigned char leads[] = {0, 0xC0, 0xE0, 0xF0};
  int rest = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  string->text[string->length++] = (char)(leads[rest] | code >> 6 * rest);
  while (rest--)
    string->text[string->length++] = (char)(0x80 | (code >> 6 * rest & 0x3F));
}

/* The number in a \u escape; 0 for other text. */
static unsigned long code_unit(const char *at) {
  if (at[0] != '\\' || at[1] != 'u')
    return 0;
  const char digits[] = {at[2], at[3], at[4], at[5], '\0'};
  return strtoul(digits, NULL, 16);
}

/* Decodes one \u escape, or two that are a surrogate pair, and returns their length. */
static size_t add_unicode_escape(Value *string, const char *at) {
  const unsigned long first = code_unit(at), second = code_unit(at + ESCAPE_LENGTH);
  if ((first & 0xFC00) == 0xD800 && (second & 0xFC00) == 0xDC00) {
    add_character(string, 0x10000 + ((first & 0x3FF) << 10) + (second & 0x3FF));
    return 2 * (size_t)ESCAPE_LENGTH;
  }
  add_character(string, (first & 0xF800) == 0xD800 ? REPLACEMENT_CHARACTER : first);
  return ESCAPE_LENGTH;
}

Value *value_from_string(const char *token, size_t length) {
  static const char escapes[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
  Value *string = allocate(VALUE_STRING, length);
  for (const char *at = token + 1; at < token + length - 1;) {
    if (*at != '\\') {
      string->text[string->length++] = *at++;
    } else if (at[1] == 'u') {
      at += add_unicode_escape(string, at);
    } else {
      string->text[string->length++] = meanings[strchr(escapes, at[1]) - escapes];
      at += 2;
    }
  }
  return string;
}

Value *value_from_items(ValueKind kind, Value *const *items, size_t count) {
  Value *container = value_new(kind);
  for (size_t i = 0; i < count; i++) {
    *(container->last ? &container->last->next : &container->first) = items[i];
    container->last = items[i];
  }
  return container;
}

/* Each value's items take its place in the list, so no depth overflows the stack. */
void value_free(Value *value) {
  while (value) {
    if (value->last)
      value->last->next = value->next;
    Value *next = value->first ? value->first : value->next;
    free(value->name);
    free(value);
    value = next;
  }
}
