/* Splits the states of LALR(1) for a committed parser, as Bison's `lr.type` does. Unlike those of
   splitting.h, these copies decide what the parser accepts, so none is ever left out. */
#ifndef MACHINE_LR1_H
#define MACHINE_LR1_H

#include "machine/annotations.h"

/* IELR(1): each choice gets the winner that it has in canonical LR(1), with few more states than LALR(1).
   Without annotations it is canonical LR(1) itself, for which `merged` must have lookaheads everywhere.
   The cores keep their numbers. Returns NULL where the budget runs out. */
const Automaton *automaton_lr1(Arena *arena, const Lookaheads *merged, const Annotations *annotations,
                               Budget *budget);

#endif
