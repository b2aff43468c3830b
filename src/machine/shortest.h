/* The shortest sentences of the BNF. */
#ifndef MACHINE_SHORTEST_H
#define MACHINE_SHORTEST_H

#include "machine/bnf.h"

typedef struct {
  const Bnf *bnf;
  Cost *of_symbol, *of_item; /* from the dot on */
  uint32_t *first_items;     /* for each nonterminal, from the first: that of its production for it */
} Shortest;

Shortest shortest_find(Arena *arena, const Bnf *bnf);

#endif
