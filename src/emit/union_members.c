#include "emit/union_members.h"

#include "base/text.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

static bool is_word_byte(char byte) {
  return isalnum((unsigned char)byte) || byte == '_';
}

static const char *skip_blanks(const char *at) {
  for (;;) {
    const char *comment_end = strncmp(at, "/*", 2) == 0 ? strstr(at + 2, "*/") : NULL;
    if (comment_end)
      at = comment_end + 2;
    else if (strncmp(at, "//", 2) == 0 || *at == '#')
      at += strcspn(at, "\n");
    else if (isspace((unsigned char)*at))
      at++;
    else
      return at;
  }
}

/* A word, or one other character, or all from an opening bracket to its closer. */
static size_t piece_length(const char *at) {
  size_t length = 0;
  while (is_word_byte(at[length]))
    length++;
  if (length)
    return length;
  for (int depth = 0; at[length] && (!length || depth > 0); length++)
    depth += (strchr("([{", at[length]) != NULL) - (strchr(")]}", at[length]) != NULL);
  return length;
}

const char *union_member_type(Arena *arena, const char *members, const char *name) {
  Text type = {.arena = arena};
  size_t specifiers = 0; /* the length of the part that all names of this declaration share, once known */
  bool is_plain = true;
  for (const char *at = skip_blanks(members), *next = at; *at; at = next) {
    const size_t length = piece_length(at);
    next = skip_blanks(at + length);
    const bool is_name = is_word_byte(*at) && *next && strchr(",;[:", *next);
    if (is_name && length == strlen(name) && memcmp(at, name, length) == 0)
      return is_plain && type.length && strchr(",;", *next) ? arena_string(arena, type.bytes, type.length)
                                                            : NULL;
    if (!specifiers && (is_name || *at == '*'))
      specifiers = type.length;
    if (*at == ';') {
      type.length = specifiers = 0;
      is_plain = true;
    } else if (*at == ',') {
      type.length = specifiers;
    } else if (!is_name) {
      is_plain &= *at != '{' && *at != '(';
      text_format(&type, "%s%.*s", type.length && type.bytes[type.length - 1] != '*' ? " " : "", (int)length,
                  at);
    }
  }
  return NULL;
}
