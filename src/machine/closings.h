/* How to end an input quickly from any stack, for repairs and for messages. */
#ifndef MACHINE_CLOSINGS_H
#define MACHINE_CLOSINGS_H

#include "machine/steps.h"

/* See `closings` and `shortest_items` in gramc_tables. */
typedef struct {
  Sparse items;
  const uint32_t *shortest;
} Closings;

Closings closings_find(Arena *arena, const Steps *steps);

#endif
