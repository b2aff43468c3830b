/* Proofs that one step leads to a complete parse wherever another does, on every stack and input. Each turns
   any tree that takes the one into a tree that takes the other. */
#ifndef MACHINE_PROOFS_H
#define MACHINE_PROOFS_H

#include "machine/choices.h"

typedef struct Prover Prover;

Prover *prover_new(Arena *arena, const Lookaheads *lookaheads);

/* Whether reducing A → α gets through wherever the shift does.

   It does where the last symbol X of α can only be growing by left recursion, X ⇒* X η, to end up as the
   last of α all the same, and an A always ends an X. Then (α η) can be read as (α) η. */
bool reduction_covers_shift(Prover *prover, const Choice *choice, uint32_t production);

typedef struct {
  Readers uncovered;
  bool covers_some;
} Coverage;

static inline bool coverage_is_whole(Coverage coverage) {
  return coverage.covers_some && !coverage.uncovered.count;
}

/* How far the shift gets through wherever reducing A → α does.

   After that and perhaps more reductions, some item C → δ • ω reads the token. It is covered where C ⇒* δ and
   A ⇒* α ω, since its ω can then move in to the A: to the nearest `if`, or the nearest operand. */
Coverage shift_covers_reduction(Prover *prover, const Choice *choice, uint32_t production);

/* The items that can read the token, after a production is reduced. */
Readers readers_after(Prover *prover, const Choice *choice, uint32_t production);

/* The steps of a tree that can come first where a production is reduced: itself, unless it is of EBNF. */
IdVector first_steps(Prover *prover, const Choice *choice, uint32_t production);

#endif
