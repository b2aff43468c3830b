/* The tokens that open and close something, so that an error can name the opener of a missing closer. */
#ifndef MACHINE_BRACKETS_H
#define MACHINE_BRACKETS_H

#include "grammar/grammar.h"

typedef struct {
  SymbolId opener, closer;
} BracketPair;

typedef VECTOR(BracketPair) BracketPairs;

/* Finds ( ), [ ] and { } in one rule, and rules that start with a literal and end with a word or a bracket,
   such as `"if" ... "end"`; also where that word ends a rule of its own. */
BracketPairs brackets_find(Arena *arena, const Grammar *grammar);

#endif
