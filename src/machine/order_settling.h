/* Removes the steps that the choice of %ordered can never take; see order.h. */
#ifndef MACHINE_ORDER_SETTLING_H
#define MACHINE_ORDER_SETTLING_H

#include "machine/choices.h"

void choices_settle_by_order(Arena *arena, const Lookaheads *lookaheads, const Choices *choices);

/* How the end of a rule, whose operand has this level, fares against the operators that a cell can shift:
   LEFT where it puts them all out, and RIGHT where it lets them all go on. */
gramc_associativity order_contest(const Automaton *automaton, const Choice *choice, uint32_t level);

#endif
