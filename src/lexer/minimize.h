/* Hopcroft's minimization. */
#ifndef LEXER_MINIMIZE_H
#define LEXER_MINIMIZE_H

#include "lexer/subsets.h"

/* Returns a number for each state, less than the number of states: equal for those that no input tells apart.
 */
const uint32_t *equivalent_states(Arena *arena, const Subsets *subsets);

#endif
