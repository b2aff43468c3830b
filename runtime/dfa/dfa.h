/* The automaton of a program, by a subset construction. Its states can be very many, of which an input meets
   few, so each edge is built when it is first taken, and kept for the next input.

   All that it has are lists of numbers in one array. Each is stored once, so `==` compares them.

     a thread   all that one parse has yet to do, down to the stack: an instruction, and the thread behind
   that a state    its threads, in *groups*, with GRAMC_GROUP_END behind each; see subsets.c an edge    its
   kind and its target; in a chooser, then two numbers for each thread of that: its place in the state before,
   and its path, or for a pop what to add to its place before the push a path     the effects between two
   characters, and GRAMC_OP_END  */
#ifndef GRAMC_DFA_H
#define GRAMC_DFA_H

#include "runtime/base/memory.h"
#include "runtime/dfa/program.h"

/* No list has these numbers. */
enum { GRAMC_REJECTING_STATE, GRAMC_ACCEPTING_STATE, GRAMC_UNKNOWN_STATE, GRAMC_FIRST_LIVE_STATE };
enum { GRAMC_EMPTY_THREAD = 0, GRAMC_GROUP_END = 1 };

/* In place of a path: a loop goes round with nothing to show, so the last leaf takes the next character too.
 */
enum { GRAMC_NO_PATH = 0 };

/* Of a state, and of its edges. */
typedef enum gramc_motion { GRAMC_READS, GRAMC_PUSHES, GRAMC_POPS } gramc_motion;

enum { GRAMC_EDGE_MOTION, GRAMC_EDGE_TARGET, GRAMC_EDGE_SOURCES };

/* A list has *notes*, which start as 0. */
enum { GRAMC_THREAD_TRAITS, GRAMC_THREAD_FENCES, GRAMC_THREAD_VISIT, GRAMC_THREAD_NOTES };
enum {
  GRAMC_STATE_MOTION,
  GRAMC_STATE_FRAME, /* that it pushes */
  GRAMC_STATE_SPARE, /* for the automaton's user */
  GRAMC_STATE_EDGES  /* and on: for each token, or the one that pushes */
};

/* A thread on its way to the next token. */
typedef struct gramc_runner {
  uint32_t thread;
  uint32_t history; /* runners have the same one where no rank has told them apart */
  uint32_t trail;   /* how many `trails` there were behind its last effect */
} gramc_runner;

typedef GRAMC_ARRAY(gramc_runner) gramc_runners;

typedef struct gramc_dfa {
  const gramc_program *program;
  gramc_memory *memory;
  gramc_numbers cells, buckets;
  size_t list_count;
  uint64_t work;

  /* For the edge in hand. */
  gramc_numbers threads, edge; /* its target and itself */
  gramc_numbers scratch, cuts, returns;
  gramc_numbers trails; /* pairs of an effect and the trail before it */
  gramc_numbers ranked; /* the runners that stand at a rank */
  gramc_runners ready, waiting;
  uint32_t visit, history, last_history;
  uint64_t work_before;
} gramc_dfa;

/* Before the list come its length, its bucket's next, and its notes. */
enum { GRAMC_LIST_HEADER = 2 };

static inline uint32_t *gramc_note_of(const gramc_dfa *dfa, uint32_t list, uint32_t note) {
  return &dfa->cells.items[list - GRAMC_LIST_HEADER - 1 - note];
}

/* False after a failure, or once the work is spent. */
static inline bool gramc_can_build(const gramc_dfa *dfa) {
  return !dfa->memory->failure && dfa->work < dfa->program->most_work;
}

/* The state for a start symbol, by its index; or the unknown one. */
GRAMC_INTERNAL uint32_t gramc_start_state(gramc_dfa *dfa, uint32_t index);
/* The edge of a state for a token, for a push, or for the frame that is popped; 0 where it cannot be built.
 */
GRAMC_INTERNAL uint32_t gramc_reading_edge(gramc_dfa *dfa, uint32_t state, uint32_t token);
GRAMC_INTERNAL uint32_t gramc_pushing_edge(gramc_dfa *dfa, uint32_t state);
GRAMC_INTERNAL uint32_t gramc_popping_edge(gramc_dfa *dfa, uint32_t state, uint32_t frame);

static inline uint32_t gramc_target_of(const gramc_dfa *dfa, uint32_t edge) {
  return edge ? dfa->cells.items[edge + GRAMC_EDGE_TARGET] : (uint32_t)GRAMC_UNKNOWN_STATE;
}

/* Forgets all states. */
GRAMC_INTERNAL void gramc_dfa_release(gramc_dfa *dfa);

#endif
