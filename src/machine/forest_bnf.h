/* The BNF from which forests are made: the grammar as written, cycles and all.

   Each place in a rule or its EBNF is a nonterminal, for all of the rule before that place. A production is
   then at most such a beginning and one child, and each way to match the EBNF is a derivation of its own. */
#ifndef MACHINE_FOREST_BNF_H
#define MACHINE_FOREST_BNF_H

#include "machine/bnf.h"

Bnf *forest_bnf(Arena *arena, const Analysis *analysis);

#endif
