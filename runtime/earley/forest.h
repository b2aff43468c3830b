/* The shared packed forest. The chart reads the tokens of the tree once more, with a table of the grammar as
   written, and the links that lead to the root are packed.

   In that table each beginning of a rule is a nonterminal, so a production is at most such a beginning and
   one child. The readings of a node are the paths through its *packing*, which holds several *ways*. A way is
   some children, after any path through another packing. So readings share their beginnings, and the forest
   is at most cubic however long the rules are. Where nothing is ambiguous, one way holds all the children. */
#ifndef GRAMC_FOREST_H
#define GRAMC_FOREST_H

#include "runtime/earley/chart.h"

typedef struct gramc_forest_token {
  gramc_location location;
  gramc_symbol kind;
} gramc_forest_token;

typedef struct gramc_forest_way {
  uint32_t before; /* a packing, or 0 */
  uint32_t first_child, child_count;
  uint32_t rule;  /* or 0, where an earlier way of the path has it */
  uint32_t paths; /* through this way and those before it in its packing, up to UINT32_MAX */
} gramc_forest_way;

typedef struct gramc_packing {
  uint32_t first_way, way_count;
  uint32_t start, end; /* in tokens */
  uint32_t node;       /* 0 where it only begins the readings of others */
} gramc_packing;

struct gramc_forest {
  const gramc_tables *tables;
  gramc_memory memory;
  const char *text;
  GRAMC_ARRAY(gramc_forest_token) tokens;
  gramc_numbers nodes;                 /* the packing of each node after the tokens */
  GRAMC_ARRAY(gramc_packing) packings; /* from 1; each after those that it needs, but for cycles */
  GRAMC_ARRAY(gramc_forest_way) ways;
  gramc_numbers children;
  bool has_cycle;
};

/* A nonterminal over some tokens. */
typedef struct gramc_span {
  uint32_t symbol, start, end;
  uint32_t splits; /* the last one */
} gramc_span;

/* One way to make a span: the span `before` or 0, then perhaps a child. */
typedef struct gramc_split {
  uint32_t before, production;
  uint32_t child; /* a span, or 0 for a token or none */
  uint32_t other; /* the split of the same span before it, or 0 */
} gramc_split;

/* Each is there once, from index 1 on, and the first span is the root. */
typedef struct gramc_spans {
  GRAMC_ARRAY(gramc_span) all;
  GRAMC_ARRAY(gramc_split) splits;
} gramc_spans;

/* Whether a production ends in a token that makes a leaf, as the end of the input does not. */
static inline bool gramc_ends_in_token(const gramc_tables *tables, const gramc_production *production) {
  const uint32_t last = production->length
                            ? tables->item_symbols[production->first_item + production->length - 1]
                            : GRAMC_END_SYMBOL;
  return last != GRAMC_END_SYMBOL && last < tables->token_count;
}

/* The steps from a forest's tokens to the rest of it. Each is false after a failure. */
GRAMC_INTERNAL bool gramc_find_spans(struct gramc_forest *forest, gramc_start start, uint64_t max_work,
                                     gramc_spans *spans);
GRAMC_INTERNAL bool gramc_forest_pack(struct gramc_forest *forest, const gramc_spans *spans);
/* Puts a way that leads out of every cycle first in each packing, and counts the paths. */
GRAMC_INTERNAL bool gramc_forest_order(struct gramc_forest *forest);

/* 0 for a token, or for no node. */
static inline uint32_t gramc_packing_of(const struct gramc_forest *forest, uint32_t node) {
  const size_t index = (size_t)node - forest->tokens.count - 1;
  return index < forest->nodes.count ? forest->nodes.items[index] : 0;
}

static inline gramc_forest_way *gramc_ways_of(const struct gramc_forest *forest, uint32_t packing) {
  return &forest->ways.items[forest->packings.items[packing].first_way];
}

static inline uint32_t gramc_paths_through(const struct gramc_forest *forest, uint32_t packing) {
  return gramc_ways_of(forest, packing)[forest->packings.items[packing].way_count - 1].paths;
}

#endif
