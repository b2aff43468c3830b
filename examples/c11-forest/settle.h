/* Chooses the tree in which each name is used as what it was declared to be. */
#ifndef SETTLE_H
#define SETTLE_H

#include "c11.h"

enum { DEEPEST_NESTING = 10000 }; /* in nodes */

/* `choices` starts as a 0 for each node, and gets the index of each one's reading in that tree. Returns NULL,
   or else what is wrong at `*culprit`. */
const char *settle(const c11_forest *forest, size_t *choices, c11_forest_node *culprit);

#endif
