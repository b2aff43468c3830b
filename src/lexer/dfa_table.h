/* Lays out an automaton as the table of a Dfa. */
#ifndef LEXER_DFA_TABLE_H
#define LEXER_DFA_TABLE_H

#include "lexer/dfa.h"
#include "lexer/subsets.h"

/* Merges equivalent states, and finds the byte classes. Only the result is in `arena`. */
Dfa *dfa_tabulate(Arena *arena, Arena *scratch, const Subsets *subsets, const Lexicon *lexicon,
                  const bool *omitted);

#endif
