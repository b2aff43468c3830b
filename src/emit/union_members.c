#include "emit/union_members.h"

#include "base/ascii.h"
#include "base/c_words.h"

#include <string.h>

static const char *skip_blanks(const char *at) {
  while (c_starts_gap(at) || *at == '#')
    at += *at == '#' ? strcspn(at, "\n") : c_piece_length(at);
  return at;
}

/* A word, or one other character, or all from an opening bracket to its closer. */
static size_t piece_length(const char *at) {
  size_t length = c_word_length(at);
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
  for (const char *at = skip_blanks(members), *next = NULL; *at; at = next) {
    const size_t length = piece_length(at);
    next = skip_blanks(at + length);
    const bool is_name = is_identifier_byte(*at) && *next && strchr(",;[:", *next);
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
