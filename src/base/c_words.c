#include "base/c_words.h"

#include "base/ascii.h"

#include <ctype.h>
#include <string.h>

size_t c_word_length(const char *code) {
  size_t length = 0;
  while (is_identifier_byte(code[length]))
    length++;
  return length;
}

bool c_starts_name(const char *text) {
  return is_identifier_byte(*text) && !isdigit((unsigned char)*text);
}

bool c_starts_gap(const char *text) {
  return isspace((unsigned char)*text) || string_starts_with(text, "/*") || string_starts_with(text, "//");
}

bool c_starts_with_word(const char *code, const char *word) {
  return string_starts_with(code, word) && !is_identifier_byte(code[strlen(word)]);
}

bool c_starts_with_any(const char *code, const char *const *words, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (*code == *words[i] && c_starts_with_word(code, words[i]))
      return true;
  return false;
}

/* A quote within it parts digits, as in 1'000. */
static size_t number_length(const char *code) {
  size_t length = 0;
  while (is_identifier_byte(code[length]) || code[length] == '.' ||
         (code[length] == '\'' && is_identifier_byte(code[length + 1])))
    length++;
  return length;
}

size_t c_piece_length(const char *code) {
  size_t length = 1;
  if (string_starts_with(code, "//"))
    return strcspn(code, "\n");
  if (string_starts_with(code, "/*")) {
    const char *end = strstr(code + 2, "*/");
    return end ? (size_t)(end - code) + 2 : strlen(code);
  }
  if (*code == '"' || *code == '\'') {
    while (code[length] && code[length] != *code && code[length] != '\n')
      length += code[length] == '\\' && code[length + 1] ? 2 : 1;
    return length + (code[length] == *code);
  }
  if (isdigit((unsigned char)*code))
    return number_length(code);
  return is_identifier_byte(*code) ? c_word_length(code) : 1;
}

const char *c_skip_gaps(const char *code) {
  for (bool is_directive = false; *code && (is_directive || c_starts_gap(code) || *code == '#');
       code += c_piece_length(code))
    is_directive = *code == '#' || (is_directive && (*code != '\n' || code[-1] == '\\'));
  return code;
}

const char *c_next_piece(const char *code) {
  return *code ? c_skip_gaps(code + c_piece_length(code)) : code;
}

const char *c_next_operand(const char *code) {
  int depth = 0;
  do {
    depth += (*code == '(' || *code == '[' || *code == '{') - (*code == ')' || *code == ']' || *code == '}');
    code = c_next_piece(code);
  } while (*code && depth > 0);
  return code;
}

bool c_is_identifier(const char *text) {
  return c_starts_name(text) && !text[c_piece_length(text)];
}

const char *c_identifier_from(Arena *arena, const char *text) {
  char *name = arena_string(arena, text, strlen(text));
  for (char *byte = name; *byte; byte++)
    if (!is_identifier_byte(*byte))
      *byte = '_';
  return name;
}

const char *c_upper_case(Arena *arena, const char *name) {
  char *upper = arena_string(arena, name, strlen(name));
  for (char *letter = upper; *letter; letter++)
    *letter = (char)toupper((unsigned char)*letter);
  return upper;
}

const char *c_on_one_line(Arena *arena, const char *code) {
  Text line = {.arena = arena};
  bool has_gap = false;
  for (; *code; code += c_piece_length(code)) {
    const bool is_gap = c_starts_gap(code);
    if (!is_gap) {
      text_add(&line, has_gap && line.length ? " " : "");
      text_add_bytes(&line, code, c_piece_length(code));
    }
    has_gap = is_gap;
  }
  return text_string(&line);
}

const char *c_declared_name(Arena *arena, const char *declaration) {
  const char *name = NULL;
  /* What follows the name of an array or of a pointer to a function has other names in it. */
  for (const char *at = declaration; *at && *at != '[' && !string_starts_with(at, ")(");
       at += c_piece_length(at))
    if (c_starts_name(at))
      name = at;
  return name ? arena_string(arena, name, c_piece_length(name)) : NULL;
}

const char *c_find_identifier(const char *code, const char *name) {
  for (; *code; code += c_piece_length(code))
    if (c_starts_with_word(code, name))
      return code;
  return NULL;
}
