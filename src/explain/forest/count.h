/* --print=count: the exact number of trees in a forest. */
#ifndef EXPLAIN_FOREST_COUNT_H
#define EXPLAIN_FOREST_COUNT_H

#include "base/arena.h"
#include "runtime/api/forest_api.h"

/* In decimal, or "infinite". */
const char *forest_count(Arena *arena, const gramc_forest *forest);

#endif
