#include "emit/c_types.h"

#include "base/c_words.h"

#include <string.h>

static bool opens_declarator(const char *at) {
  return *at == '(' && (*c_next_piece(at) == '*' || *c_next_piece(at) == '(');
}

/* Past a piece of the part before the name. Arguments and members are passed over whole. */
static const char *next_in_front(const char *at) {
  static const char *const with_operand[] = {"typeof", "typeof_unqual", "__typeof", "__typeof__",
                                             "__attribute__"};
  if (c_starts_with_any(at, with_operand, COUNT_OF(with_operand)))
    return c_next_operand(c_next_piece(at));
  return opens_declarator(at) ? c_next_piece(at) : c_next_operand(at);
}

size_t c_place_of_name(const char *type) {
  const char *at = c_skip_gaps(type);
  while (*at && *at != ')' && *at != '[')
    at = next_in_front(at);
  return (size_t)(at - type);
}

const char *c_declaration(Arena *arena, const char *type, const char *declarator) {
  const size_t place = c_place_of_name(type);
  return arena_format(arena, "%.*s %s%s", (int)place, type, declarator, type + place);
}

const char *c_unqualified(Arena *arena, const char *type) {
  static const char *const qualifiers[] = {"const", "volatile", "restrict"};
  const char *place = type + c_place_of_name(type), *own = c_skip_gaps(type);
  for (const char *at = own; at < place; at = next_in_front(at))
    own = *at == '*' ? at : own;
  Text plain = {.arena = arena};
  text_add_bytes(&plain, type, (size_t)(own - type));
  for (const char *at = own; at < place; at = next_in_front(at))
    if (!c_starts_with_any(at, qualifiers, COUNT_OF(qualifiers)))
      text_add_bytes(&plain, at, (size_t)(next_in_front(at) - at));
  text_add(&plain, place);
  return text_string(&plain);
}

static bool names_array(const KeyTable *arrays, const char *word) {
  return c_starts_name(word) && key_table_find(arrays, word, c_word_length(word)) != NO_ID;
}

/* In the words behind `typedef`, up to the semicolon. */
static void collect_declared_arrays(KeyTable *arrays, const char *at) {
  bool is_based_on_array = false, is_pointer = false;
  for (const char *next = NULL; *at && *at != ';'; at = next) {
    next = next_in_front(at);
    is_pointer = *at == '*' || (is_pointer && *at != ',');
    if (c_starts_name(at) &&
        (*next == '[' || (is_based_on_array && !is_pointer && (*next == ',' || *next == ';'))))
      key_table_add(arrays, at, c_word_length(at), NULL);
    else
      is_based_on_array |= names_array(arrays, at);
  }
}

void c_collect_array_types(KeyTable *arrays, const char *code) {
  while ((code = c_find_identifier(code, "typedef")) != NULL) {
    code = c_next_piece(code);
    collect_declared_arrays(arrays, code);
  }
}

bool c_type_can_be_passed(const char *type, const KeyTable *arrays) {
  const char *place = type + c_place_of_name(type);
  bool is_array = false;
  for (const char *at = c_skip_gaps(type); at < place; at = next_in_front(at))
    is_array = *at != '*' && (is_array || names_array(arrays, at));
  return !is_array && *place != '[' && !strchr(type, '{');
}
