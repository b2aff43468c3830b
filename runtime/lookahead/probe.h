/* Tries tokens on the stack without changing it. Its ways share nothing, which is quick while they are few.
 */
#ifndef GRAMC_PROBE_H
#define GRAMC_PROBE_H

#include "runtime/machine/stack.h"

/* A frame that exists only in the probe, or a decision on its way. They are numbered from 1. */
typedef struct gramc_probe_entry {
  uint32_t value, previous;
} gramc_probe_entry;

/* One way to have read the tokens so far. */
typedef struct gramc_probe_way {
  uint32_t state;
  uint32_t top;               /* its frames over those of the parser, or 0 */
  uint32_t depth;             /* how many of the parser's frames it has left */
  uint32_t step;              /* that it is to take next, or 0 for the table's */
  uint32_t first_step, trail; /* what it took at its first fork, and its last decision; or 0 */
} gramc_probe_way;

typedef struct gramc_probe {
  gramc_stack *stack;
  GRAMC_ARRAY(gramc_probe_entry) entries;
  GRAMC_ARRAY(gramc_probe_way) ways;     /* in yacc's order of preference */
  GRAMC_ARRAY(gramc_probe_way) branches; /* of forks, still to follow */
  size_t mark;                           /* for its user; each start clears it */
  bool wants_one;                        /* the first way that takes a token is enough */
  bool has_given_up;                     /* on too many branches, which are left to the fallback */
} gramc_probe;

/* Starts on top of the stack, with a step or with 0. False after a failure. */
GRAMC_INTERNAL bool gramc_probe_start(gramc_probe *probe, uint32_t step, bool wants_one, gramc_trial *trial);
/* False, with the trial as it was, where the token does not fit or the probe gives up. */
GRAMC_INTERNAL bool gramc_probe_advance(gramc_probe *probe, gramc_trial *trial, uint32_t kind);

#endif
