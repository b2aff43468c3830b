/* The names of types in C, as in `int (*)(int)`. */
#ifndef EMIT_C_TYPES_H
#define EMIT_C_TYPES_H

#include "base/key_table.h"

/* Where a name would stand in a type: at its end, or within one such as `int (*)(int)` or `char[8]`. */
size_t c_place_of_name(const char *type);
const char *c_declaration(Arena *arena, const char *type, const char *declarator);
/* Without the qualifiers of the value itself, which would forbid assigning it: `char *` for `char *const`. */
const char *c_unqualified(Arena *arena, const char *type);

/* Adds the names that the code's typedefs give to arrays. */
void c_collect_array_types(KeyTable *arrays, const char *code);
/* Whether a function can be declared to take and return it: it is no array, and defines no new type. */
bool c_type_can_be_passed(const char *type, const KeyTable *arrays);

#endif
