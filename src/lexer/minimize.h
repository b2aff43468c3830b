/* Hopcroft's minimization. */
#ifndef LEXER_MINIMIZE_H
#define LEXER_MINIMIZE_H

#include "lexer/subsets.h"

/* A number for each state, below their count, and equal for those that no input tells apart. */
const uint32_t *equivalent_states(Arena *arena, const Subsets *subsets);

#endif
