/* The lookahead of each node: the tokens that can come behind its rule, as a least fixpoint.

     lookahead(A → α X • β, behind X)  ⊇  lookahead(A → α • X β)
     lookahead(B)                      ⊇  first(β), and lookahead(A → α • B β) where β can be empty */
#ifndef MACHINE_LALR_H
#define MACHINE_LALR_H

#include "machine/states.h"

/* Behind the automaton's nodes come some that only pass on the tokens which a restriction allows. */
typedef struct {
  const Automaton *automaton;
  Graph sources; /* whose tokens a node takes. For one of a kernel, there is one in each predecessor. */
  const BitSet **own, **allowed, **tokens; /* for each node */
} Lookaheads;

typedef enum {
  LOOKAHEADS_NEEDED,       /* a state that only reduces has all tokens */
  LOOKAHEADS_UNRESTRICTED, /* likewise, and as they would be without restrictions */
  LOOKAHEADS_EVERYWHERE
} LookaheadScope;

Lookaheads lookaheads_find(Arena *arena, const Automaton *automaton, LookaheadScope scope);

/* The tokens before which a production can end in a state, its own restrictions aside. */
const BitSet *reduction_lookahead(const Lookaheads *lookaheads, const State *state, uint32_t production);
/* Likewise, with them. */
const BitSet *reduction_tokens(const Lookaheads *lookaheads, const State *state, uint32_t production);

#endif
