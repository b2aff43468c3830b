#include "emit/union_members.h"

#include "base/ascii.h"
#include "base/c_words.h"

#include <string.h>

const char *union_member_type(Arena *arena, const char *members, const char *name) {
  Text type = {.arena = arena};
  size_t specifiers = 0; /* the length of the part that all names of this declaration share, once known */
  bool is_plain = true;
  for (const char *at = c_skip_gaps(members), *next = NULL; *at; at = next) {
    const size_t length = c_piece_length(at);
    next = c_next_operand(at);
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
    } else if (!is_name && *at != '[') {
      is_plain &= *at != '{' && *at != '(';
      text_format(&type, "%s%.*s", type.length && type.bytes[type.length - 1] != '*' ? " " : "", (int)length,
                  at);
    }
  }
  return NULL;
}
