/* What the parts of the subset construction share. After a failure each goes on harmlessly, with 0 for a
 * list. */
#ifndef GRAMC_DFA_CONSTRUCTION_H
#define GRAMC_DFA_CONSTRUCTION_H

#include "runtime/dfa/dfa.h"

/* Lists of different kinds are different. */
typedef enum gramc_list_kind {
  GRAMC_LIST_THREAD,
  GRAMC_LIST_STATE,
  GRAMC_LIST_GROUP, /* its notes: the visit in which it was met, its number there, and its first thread's
                       place */
  GRAMC_LIST_POP,   /* a state and a frame; its note is their edge */
  GRAMC_LIST_PLAIN,
  GRAMC_LIST_KINDS
} gramc_list_kind;

/* The items are not among the cells. */
GRAMC_INTERNAL uint32_t gramc_intern(gramc_dfa *dfa, gramc_list_kind kind, const uint32_t *items,
                                     size_t count);

static inline uint32_t gramc_length_of_list(const gramc_dfa *dfa, uint32_t list) {
  return dfa->cells.items[list - 1] / GRAMC_LIST_KINDS;
}

static inline void gramc_add_number(gramc_dfa *dfa, gramc_numbers *numbers, uint32_t number) {
  dfa->work++;
  (void)GRAMC_APPEND(dfa->memory, *numbers, number);
}

/* Sorts the entries from `first` on, of `size` numbers each, by their first numbers. */
GRAMC_INTERNAL void gramc_sort_entries(gramc_numbers *numbers, size_t first, size_t size);

/* A note that is 0 for the empty thread. */
static inline uint32_t gramc_thread_note(const gramc_dfa *dfa, uint32_t thread, uint32_t note) {
  return thread ? *gramc_note_of(dfa, thread, note) : 0;
}

/* Marks a thread that is not empty, and tells whether it had that mark. */
static inline bool gramc_was_visited(const gramc_dfa *dfa, uint32_t thread) {
  uint32_t *visit = gramc_note_of(dfa, thread, GRAMC_THREAD_VISIT);
  const bool was_visited = *visit == dfa->visit;
  *visit = dfa->visit;
  return was_visited;
}

/* A thread in two parts, around its last fence. */
typedef struct gramc_cut {
  uint32_t upper, lower;
} gramc_cut;

GRAMC_INTERNAL uint32_t gramc_prepend_all(gramc_dfa *dfa, const uint32_t *instructions, size_t count,
                                          uint32_t tail);
/* The thread has a fence. */
GRAMC_INTERNAL gramc_cut gramc_cut_thread(gramc_dfa *dfa, uint32_t thread);
GRAMC_INTERNAL uint32_t gramc_join_thread(gramc_dfa *dfa, gramc_cut cut);

/* Adds a thread to the target of the edge in hand. */
static inline void gramc_add_thread(gramc_dfa *dfa, uint32_t thread, uint32_t place, uint32_t detail) {
  gramc_add_number(dfa, &dfa->threads, thread);
  if (!dfa->program->deferred)
    return;
  gramc_add_number(dfa, &dfa->edge, place);
  gramc_add_number(dfa, &dfa->edge, detail);
}

/* Adds all that a thread at a place can be behind a token, the best first. False where that is not known. */
GRAMC_INTERNAL bool gramc_sweep(gramc_dfa *dfa, uint32_t thread, uint32_t place, uint32_t token);

#endif
