/* States with the same items are merged, as LALR merges them. That can make two reductions share a token
   which no one stack lets both have. Only the states on the way to such a conflict are split. */
#ifndef MACHINE_SPLITTING_H
#define MACHINE_SPLITTING_H

#include "machine/lalr.h"

/* NULL where there is no such conflict, or splitting takes too much work. */
Automaton *automaton_split(Arena *arena, const Lookaheads *merged);

#endif
