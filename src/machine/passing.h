/* The tokens before which steps can match nothing. Restrictions take some away, and $end in a rule, which
   matches nothing too, leaves only the end of the input. */
#ifndef MACHINE_PASSING_H
#define MACHINE_PASSING_H

#include "machine/productions.h"

typedef struct {
  Arena *arena;
  const Productions *productions;
  const Graph *calls;
  const BitSet **of_nonterminal;
  const uint32_t **orders; /* for each token, once it is asked for */
} Passing;

/* It knows the nonterminals that are nodes of `calls`. */
Passing passing_find(Arena *arena, const Productions *productions, const Graph *calls);

const BitSet *step_passes(const Passing *passing, Step step);
/* For the steps of `front` that come before its own end `cut`. */
const BitSet *steps_pass(const Passing *passing, Sequence front, Sequence cut);

/* Numbers the nonterminals that can match nothing before a token, so that each has a way to do so which
   calls only earlier ones. The others have NO_ID. */
const uint32_t *passing_order(const Passing *passing, SymbolId token);

#endif
