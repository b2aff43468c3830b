/* The states: the sets of items that Earley's algorithm can meet, taken without their origins. In an LL(1)
   grammar, each is one place in one rule, and all that it predicts. */
#ifndef MACHINE_STATES_H
#define MACHINE_STATES_H

#include "machine/bnf.h"

typedef struct {
  uint32_t symbol, target;
} Transition;

/* Each item of its kernel, and each nonterminal that it predicts, is a *node*, which has a lookahead. */
typedef struct {
  uint32_t symbol;         /* that leads to it; NO_ID for a start */
  uint32_t core;           /* the state of which it is a copy, before splitting; or itself */
  const uint32_t *kernel;  /* its items with the dot behind something, or a root's first; in order */
  Transition *transitions; /* by symbol: the shifts, then a goto for each nonterminal that it predicts */
  uint32_t kernel_count, shift_count, transition_count;
  uint32_t first_node;
  IdVector reductions;  /* the productions that can end here */
  bool has_lost_shifts; /* see ending.h */
} State;

/* The first states are the starts. */
typedef struct {
  Arena *arena;
  const Bnf *bnf;
  SetPool *sets;
  VECTOR(State) states;
  uint32_t node_count;
  Graph predecessors; /* each state's, in order */
} Automaton;

/* Items in all states together, predicted ones included. */
enum { MOST_ITEMS = 30000000 };

/* NULL past that many items, or past `most_states`. */
Automaton *automaton_build(Arena *arena, const Bnf *bnf, uint64_t most_states);
/* Numbers the nodes and finds the predecessors, once all states are there. */
void automaton_finish(Automaton *automaton);

/* The index of its transition on a symbol, and the target of that; NO_ID where it has none. */
uint32_t state_transition(const State *state, uint32_t symbol);
uint32_t state_after(const State *state, uint32_t symbol);
/* That of the item itself if it is in the kernel, or else of its head; NO_ID where the state lacks it. */
uint32_t node_of_item(const Automaton *automaton, const State *state, uint32_t item);

static inline uint32_t node_of_transition(const State *state, uint32_t index) {
  return state->first_node + state->kernel_count + (index - state->shift_count);
}

/* Whether a start symbol and the end of the input lead to it. */
bool state_is_final(const Automaton *automaton, const State *state);
/* Whether it has just one thing to do, so that it need not read a token. */
bool state_is_eager(const Automaton *automaton, const State *state);

/* Whether empty rules can lead from a state back to it, as behind `a : empty a 'x'`. */
bool automaton_has_empty_loop(const Automaton *automaton);

#endif
