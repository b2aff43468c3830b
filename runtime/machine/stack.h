/* The stack of states, and how far a token unwinds it. */
#ifndef GRAMC_STACK_H
#define GRAMC_STACK_H

#include "runtime/base/memory.h"
#include "runtime/machine/tables.h"

/* A nonterminal that has ended on top of the first `depth` frames. */
typedef struct gramc_completion {
  uint32_t depth, symbol;
} gramc_completion;

/* Right recursion leaves long runs of frames that all end at one token. A run that has been walked is
   remembered under the stamp of its top frame, which pushing clears, so that asking again stays cheap. */
typedef struct gramc_exit_memo {
  uint32_t stamp, symbol, kind;
  gramc_completion last;
} gramc_exit_memo;

typedef struct gramc_stack {
  const gramc_tables *tables;
  gramc_memory *memory;
  uint32_t state; /* on top */
  GRAMC_ARRAY(gramc_frame) frames;
  GRAMC_ARRAY(gramc_exit_memo) memos; /* a hash table that forgets where two collide */
  uint32_t stamps;
} gramc_stack;

/* The ways to have read some tokens behind the stack, which stays as it is. Trials form a stack themselves:
   going on from one drops all that were made after it. */
typedef struct gramc_trial {
  size_t first, end;
  size_t frame_count;
} gramc_trial;

/* The reductions by which a state is left, before a token, with no choice: of some empty rules, then of one
   that holds the state's own symbol and `depth` more below it. */
enum { GRAMC_LONGEST_EXIT = 8 };

typedef struct gramc_exit_path {
  const gramc_production *productions[GRAMC_LONGEST_EXIT];
  uint32_t states[GRAMC_LONGEST_EXIT]; /* in which each is reduced */
  uint32_t length, depth, symbol;
} gramc_exit_path;

/* False where the state is left in no such way. */
GRAMC_INTERNAL bool gramc_find_exit(const gramc_tables *tables, uint32_t state, uint32_t kind,
                                    gramc_exit_path *path);

/* The last completion that one leads to by such exits; perhaps itself. */
GRAMC_INTERNAL gramc_completion gramc_last_completion(gramc_stack *stack, gramc_completion first,
                                                      uint32_t kind);

#endif
