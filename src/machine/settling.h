/* Removes the steps that the choice between trees can never take, on any stack and input. */
#ifndef MACHINE_SETTLING_H
#define MACHINE_SETTLING_H

#include "machine/choices.h"

/* This takes a cell to hold all the steps that compete, which is so unless there are twin parses. */
void choices_settle(Arena *arena, const Lookaheads *lookaheads, const Choices *choices);

/* Moves of EBNF are no steps, so two parses that part at one can go on with the same steps, on different
   stacks. Tells whether a choice that is left to Earley can start such twins. */
bool choices_start_twins(const Lookaheads *lookaheads, const Choices *choices);

/* As choices_settle, but it reckons with the steps of a twin. Returns the tokens on which one may tie. */
const BitSet *choices_settle_among_twins(Arena *arena, const Lookaheads *lookaheads, const Choices *choices);

#endif
