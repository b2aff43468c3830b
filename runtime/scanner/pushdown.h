/* What it takes to match a recursive pattern: all the ways through it so far, each with its stack of calls.
 */
#ifndef GRAMC_SCANNER_PUSHDOWN_H
#define GRAMC_SCANNER_PUSHDOWN_H

#include "runtime/base/memory.h"

/* The stacks form a tree, so equal ones have one number. The empty one is 0. */
typedef struct gramc_call {
  uint32_t station; /* to return to */
  uint32_t below, first_above, next_beside;
} gramc_call;

typedef struct gramc_thread {
  uint32_t station, call;
  bool was_lazy; /* it has passed a lazy fork */
} gramc_thread;

typedef struct gramc_sighting {
  gramc_thread thread;
  uint32_t earlier; /* 1 + the index of the one before it in its bucket, or 0 */
} gramc_sighting;

typedef GRAMC_ARRAY(gramc_thread) gramc_threads;

typedef struct gramc_pushdown {
  gramc_threads threads; /* that wait for the next byte, by priority */
  gramc_threads pending; /* whose forks are still to follow; the first by priority is on top */
  GRAMC_ARRAY(gramc_call) calls;
  GRAMC_ARRAY(gramc_sighting) sightings; /* the threads that have been met behind this byte */
  gramc_numbers buckets;                 /* for each hash, 1 + the index of its last sighting */
  size_t width;                          /* of the beam */
  bool is_cut;                           /* threads beyond the beam might matter */
  bool has_matched;                      /* behind this byte */
  uint64_t work, furthest;               /* the steps in this input, and the offset that they have reached */
} gramc_pushdown;

#endif
