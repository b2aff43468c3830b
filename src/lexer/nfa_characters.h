/* The nodes that match one character of a set. */
#ifndef LEXER_NFA_CHARACTERS_H
#define LEXER_NFA_CHARACTERS_H

#include "lexer/nfa.h"

/* Adds a least deterministic automaton for the set's bytes that goes on to `next`. Returns its first node,
   or NO_ID where the set has no character that the encoding can hold. */
uint32_t nfa_add_set(Nfa *nfa, uint32_t lexeme, CharacterSet set, Encoding encoding, uint32_t next);

/* Appends an edge for bytes above all those so far, and joins it to the last where it can. */
void edges_append(Arena *arena, EdgeVector *edges, uint32_t first, uint32_t last, uint32_t target);

#endif
