/* --print=all and --print=dot. Both write to standard output, and end with a line feed. */
#ifndef EXPLAIN_FOREST_VIEWS_H
#define EXPLAIN_FOREST_VIEWS_H

#include "runtime/api/forest_api.h"

typedef struct {
  const gramc_parser *parser;
  const gramc_forest *forest;
  uint32_t limit;   /* on trees, or on the readings of one node */
  bool is_one_line; /* a tab then stands for each line feed but the last */
} ForestView;

/* The chosen tree, then the others. Returns whether the limit left any out. */
bool forest_print_trees(const ForestView *view);
void forest_print_dot(const ForestView *view);

#endif
