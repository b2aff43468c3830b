/* The machine for a grammar whose rules match the end of the input.

   States and lookahead are made as if the end were a token that comes again and again. That leaves shifts
   with which no sentence goes on: of the end where a token has to follow, and of tokens that lead only there.
   So each state is copied for the prospects behind its items, and keeps just the shifts that have one. The
   first error is then exact, and with no cycle in the grammar, the end is matched only finitely often. */
#ifndef MACHINE_ENDING_H
#define MACHINE_ENDING_H

#include "machine/rows.h"

/* Its BNF also has an `end_production`. `rows` are NULL unless the machine is committed; the result has them
   as its own. Its lookaheads are still those of the first automaton, whose nodes the copies share. Returns
   NULL past MOST_ITEMS. */
const Machine *machine_with_ending(Arena *arena, const Machine *machine, const Row *rows);

#endif
