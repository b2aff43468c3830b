/* The tokens that can follow a step: Earley's algorithm over up to three of them, on a stack of which only
   the top is known. Below that, any predecessor may lie. */
#ifndef MACHINE_SEQUELS_H
#define MACHINE_SEQUELS_H

#include "base/budget.h"
#include "machine/choices.h"

enum { MOST_PEEKED_TOKENS = 3 };

typedef struct {
  Arena *arena;
  const Lookaheads *lookaheads;
  Budget *budget;
  const IdVector *known; /* the states on top of the stack, from the top down */
  bool has_guessed;      /* some way has gone below them */
  KeyTable bases;
  SetVector base_tokens;
} Terrain;

typedef struct Branch Branch;

/* What is left of the ways that start with a step, before any token. */
const Branch *branch_of_step(Terrain *terrain, uint32_t step);
/* Likewise for the ways in which these items read the first token, on whatever stack. */
const Branch *branch_of_readers(Terrain *terrain, const Readers *readers);

/* NULL where no way takes the token. That means nothing once the budget is spent. */
const Branch *branch_after(Terrain *terrain, const Branch *branch, SymbolId token);
/* All the tokens that a branch can take after its first, and perhaps others. */
const BitSet *branch_tokens(Terrain *terrain, const Branch *branch);

#endif
