/* The machine of a committed parser, which settles each choice for good as yacc does. */
#ifndef MACHINE_COMMITMENT_H
#define MACHINE_COMMITMENT_H

#include "machine/machine.h"

/* In steps of work, for splitting states. */
enum { MOST_LR1_WORK = 200000000 };

/* Its states and their choices, not yet settled. The automaton is NULL past MOST_ITEMS, MOST_LR1_WORK,
   MOST_MERGED_NODES or MOST_COUNT_MARKS. */
Machine commitment_begin(Arena *arena, const Bnf *bnf, LrMethod method);
/* Settles the choices, and finds the states that are left. */
void commitment_settle(Arena *arena, Machine *machine);
/* Makes the rows. False past MOST_TABLE_ENTRIES. */
bool commitment_finish(Arena *arena, Machine *machine);

/* The reductions that a choice can have, with their precedence. */
const Contenders *commitment_contenders(const Machine *machine, const Choice *choice);

/* As Bison counts them: for each state and token, one for the shift and one for each further reduction. */
typedef struct {
  uint32_t shift_reduce, reduce_reduce;
} ConflictTally;

ConflictTally choices_tally(const Choices *choices);

#endif
