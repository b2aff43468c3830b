/* Reads the members of a %union, for the API's functions that take or give one of them. */
#ifndef EMIT_UNION_MEMBERS_H
#define EMIT_UNION_MEMBERS_H

#include "base/arena.h"

/* The type of a member, from the text between a union's braces: "char *" for b in `char a, *b;`. NULL where
   there is no such member, or its type cannot be written in front of a name, as with an array. */
const char *union_member_type(Arena *arena, const char *members, const char *name);

#endif
