/* Carries the lookahead of one copy of a state on to the next, as canonical LR(1) does, but for the tokens
   that matter alone. Each way of splitting states is built on this. */
#ifndef MACHINE_PROPAGATION_H
#define MACHINE_PROPAGATION_H

#include "machine/lalr.h"

typedef struct {
  const Lookaheads *merged;
  const BitSet *const *relevant; /* for each node: the tokens that tell copies of its state apart */
  const BitSet **tokens;         /* for each node: those that the last copy to be entered has */
} Propagation;

Propagation propagation_new(Arena *arena, const Lookaheads *merged, const BitSet *const *relevant);

/* Takes up a copy, by the lookahead of each item of its kernel. */
void propagation_enter(const Propagation *propagation, const State *core, const BitSet *const *kernel);
/* Fills in what that copy gives to each item of a successor's kernel. */
void propagation_move(const Propagation *propagation, const State *core, const State *target,
                      const BitSet **moved);

/* Numbers the copies that have been met, by their core and the lookahead of their kernel. */
uint32_t copy_number(KeyTable *copies, const State *core, const BitSet *const *kernel);

#endif
