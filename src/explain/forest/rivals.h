/* Where the choice of a tree was not that of declared precedence.

   Any other tree takes the steps of the chosen one up to some point, and there a *rival* step. The search
   follows each reading of the forest for as long as it keeps in step. */
#ifndef EXPLAIN_FOREST_RIVALS_H
#define EXPLAIN_FOREST_RIVALS_H

#include "explain/forest/chosen_tree.h"
#include "grammar/grammar.h"

/* No more readings of one node are tried. */
enum { MOST_RIVAL_READINGS = 100000 };

typedef struct {
  gramc_node node; /* the smallest part of the chosen tree that the other tree lacks */
  FlatTree other;  /* the first nodes of what that has in its place */
} Rivalry;

typedef VECTOR(Rivalry) RivalryVector;

/* At most `most` of them, from left to right. One that holds another of the same symbol is left out. */
RivalryVector forest_find_rivals(Arena *arena, const Grammar *grammar, const gramc_parser *parser,
                                 const gramc_forest *forest, const ChosenTree *chosen, uint32_t most);

#endif
