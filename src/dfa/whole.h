/* All the states of a recognizer that an input can reach, to be written out as code. */
#ifndef DFA_WHOLE_H
#define DFA_WHOLE_H

#include "base/vector.h"
#include "runtime/dfa/dfa.h"

/* A state that pushes has its own number for its frame. */
typedef struct {
  gramc_motion motion;
  IdVector targets; /* for each token; or the one behind a push; or for each of the `pushers` */
  IdVector pushers; /* whose frames it can pop */
} WholeState;

typedef struct {
  VECTOR(WholeState) states; /* those below GRAMC_FIRST_LIVE_STATE have no targets */
  IdVector starts;
} WholeAutomaton;

/* No two of its states that read or push do the same. NULL past a threshold. */
const WholeAutomaton *whole_automaton_build(Arena *arena, const gramc_program *program, uint32_t start_count);

#endif
