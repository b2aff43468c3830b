/* The productions from which forests are made: the grammar as written, cycles and all.

   Each call is a node of the forest, and each way through it a reading. So EBNF becomes jumps inside the rule
   that holds it, and every alternative of every helper has a marker that keeps it apart from the others. */
#ifndef LOWER_FOREST_PRODUCTIONS_H
#define LOWER_FOREST_PRODUCTIONS_H

#include "lower/productions.h"

Productions *forest_productions(Arena *arena, const Analysis *analysis);

#endif
