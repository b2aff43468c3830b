/* A smaller form of a large transition table. Most states within keywords differ in a class or two from the
   state for the rest of a name, so they share its row, and list only their differences, as patches. */
#ifndef LEXER_DFA_ROWS_H
#define LEXER_DFA_ROWS_H

#include "lexer/dfa.h"

typedef struct {
  IdVector cells;        /* the rows, end to end */
  uint32_t *row_of;      /* for each state */
  uint32_t *first_patch; /* for each state, and one more for the end */
  IdVector patches;      /* pairs of a class and its next state */
} DfaRows;

/* Returns zeros for a small table, which is better left whole: patches slow the scanner down. */
DfaRows dfa_share_rows(Arena *arena, const Dfa *dfa);

#endif
