/* What the paths of an automaton say about errors and about backing up. */
#ifndef LEXER_DFA_SHAPE_H
#define LEXER_DFA_SHAPE_H

#include "lexer/dfa.h"

typedef struct {
  /* For each state, the lexeme that the shortest input completes; NO_ID for the dead state. */
  const uint32_t *goals;
  /* For each state, one on a cycle with it that loops on most of ASCII, as the inside of a string or a
     comment does; or the dead state. */
  const uint32_t *bodies;
} DfaShape;

DfaShape dfa_shape(Arena *arena, const Dfa *dfa);

/* For each lexeme: wherever it matches, no other lexeme matches that text or a start of it. */
const bool *dfa_lone_lexemes(Arena *arena, const Dfa *dfa);

/* Whether there is no bound on how far it can read past a match without finding another. */
bool dfa_has_long_backup(const Dfa *dfa);

#endif
