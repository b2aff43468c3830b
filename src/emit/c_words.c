#include "emit/c_words.h"

#include <ctype.h>
#include <string.h>

static bool is_word_byte(char byte) {
  return byte == '_' || ((unsigned char)byte < 0x80 && isalnum((unsigned char)byte));
}

static bool starts_name(const char *text) {
  return is_word_byte(*text) && !isdigit((unsigned char)*text);
}

static bool starts_with(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0;
}

static bool starts_comment(const char *text) {
  return starts_with(text, "/*") || starts_with(text, "//");
}

/* Of the comment, literal, word or single byte that the code starts with. */
static size_t piece_length(const char *code) {
  size_t length = 1;
  if (starts_with(code, "//"))
    return strcspn(code, "\n");
  if (starts_with(code, "/*")) {
    const char *end = strstr(code + 2, "*/");
    return end ? (size_t)(end - code) + 2 : strlen(code);
  }
  if (*code == '"' || *code == '\'') {
    while (code[length] && code[length] != *code && code[length] != '\n')
      length += code[length] == '\\' && code[length + 1] ? 2 : 1;
    return length + (code[length] == *code);
  }
  while (is_word_byte(*code) && is_word_byte(code[length]))
    length++;
  return length;
}

bool c_is_identifier(const char *text) {
  return starts_name(text) && !text[piece_length(text)];
}

const char *c_identifier_from(Arena *arena, const char *text) {
  char *name = arena_string(arena, text, strlen(text));
  for (char *byte = name; *byte; byte++)
    if (!is_word_byte(*byte))
      *byte = '_';
  return name;
}

const char *c_on_one_line(Arena *arena, const char *code) {
  Text line = {.arena = arena};
  bool has_gap = false;
  for (; *code; code += piece_length(code)) {
    const bool is_gap = starts_comment(code) || isspace((unsigned char)*code);
    if (!is_gap) {
      text_add(&line, has_gap && line.length ? " " : "");
      text_add_bytes(&line, code, piece_length(code));
    }
    has_gap = is_gap;
  }
  return text_string(&line);
}

const char *c_declared_name(Arena *arena, const char *declaration) {
  const char *name = NULL;
  /* What follows the name of an array or of a pointer to a function has other names in it. */
  for (const char *at = declaration; *at && *at != '[' && !starts_with(at, ")("); at += piece_length(at))
    if (starts_name(at))
      name = at;
  return name ? arena_string(arena, name, piece_length(name)) : NULL;
}

const char *c_find_identifier(const char *code, const char *name) {
  for (; *code; code += piece_length(code))
    if (starts_with(code, name) && piece_length(code) == strlen(name))
      return code;
  return NULL;
}

/* Whether it belongs to C or its library. Their functions are known by the call, and their macros by case. */
static bool is_standard_name(const char *code, const char *word, size_t length) {
  static const char known[] = " bool break case char const continue default defined do double else enum errno"
                              " false float for goto if inline int long restrict return short signed sizeof"
                              " static stderr stdin stdout struct switch true typedef union unsigned va_list"
                              " void volatile while ";
  const bool is_member = word > code && (word[-1] == '.' || word[-1] == '>');
  if (!islower((unsigned char)*word) || (word[length] == '(' && !is_member) ||
      (length > 2 && starts_with(word + length - 2, "_t")))
    return true;
  for (const char *at = known; (at = strchr(at, ' ')) != NULL; at++)
    if (strncmp(at + 1, word, length) == 0 && at[1 + length] == ' ')
      return true;
  return false;
}

/* Of the piece that the code starts with, or of more where its words are not ours to name. */
static size_t unguarded_length(const char *code) {
  if (starts_with(code, "#include") || starts_with(code, "#pragma"))
    return strcspn(code, "\n");
  if (starts_with(code, "__attribute__") && strstr(code, "))"))
    return (size_t)(strstr(code, "))") - code);
  return *code == '#' && starts_name(code + 1) ? 1 + piece_length(code + 1) : piece_length(code);
}

void c_add_with_guarded_names(Text *text, const char *code) {
  const char *copied = code, *at = code;
  while (*at) {
    const size_t length = unguarded_length(at);
    const bool is_plain =
        starts_name(at) && !starts_with(at, "gramc_") && !is_standard_name(code, at, length);
    at += length;
    if (is_plain) {
      text_add_bytes(text, copied, (size_t)(at - copied));
      text_add_char(text, '_');
      copied = at;
    }
  }
  text_add(text, copied);
}
