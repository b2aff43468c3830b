/* A %characters grammar as routines that call each other; see runtime/dfa/program.h. */
#ifndef DFA_PROGRAM_H
#define DFA_PROGRAM_H

#include "base/budget.h"
#include "base/list_pool.h"
#include "machine/productions.h"
#include "runtime/dfa/program.h"

/* The instructions of each of its alternatives. */
typedef VECTOR(IdVector) Routine;

typedef struct {
  Arena *arena;
  VECTOR(Routine) routines;
  uint32_t token_count;
  bool chooses; /* otherwise it only recognizes, and has no order and no effects */
  Budget budget;

  /* Once its calls are settled. */
  ListPool deferred;
  SetPool *sets;
  uint32_t *traits;      /* for each routine */
  const BitSet **firsts; /* likewise: the tokens that it can start with */
} Program;

/* False where the grammar has something that no automaton follows, or the budget is spent. */
bool program_translate(Program *program, const Productions *productions);

#endif
