/* The order in which Bison meets symbols and states. IELR(1) merges in that order, and reports and traces
   show its numbers. */
#ifndef MACHINE_YACC_ORDER_H
#define MACHINE_YACC_ORDER_H

#include "machine/states.h"

/* The places of a state's transitions: the shifts, then the gotos by where each symbol's first rule stands.
 */
const uint32_t *transitions_in_order(Arena *arena, const Bnf *bnf, const State *state);

/* Numbers the states as a search by breadth finds them, in that order. */
void automaton_put_in_order(Automaton *automaton);

#endif
