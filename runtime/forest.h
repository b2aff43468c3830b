/* The shared packed forest. The chart reads the tokens of the tree once more, with a table of the grammar as
   written, and the links that lead to the root are packed.

   The readings of a node are the paths through its *packing*, which holds several *ways*. A way is some
   children, after any path through another packing. So readings share their beginnings, and the forest is at
   most cubic however long the rules are. Where nothing is ambiguous, one way holds all the children. */
#ifndef GRAMC_FOREST_H
#define GRAMC_FOREST_H

#include "forest_api.h"
#include "parser.h"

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
  uint32_t start, end;    /* in tokens */
  gramc_forest_node node; /* 0 where it only begins the readings of others */
} gramc_packing;

struct gramc_forest {
  gramc_parser *engine; /* runs the chart, and owns the memory */
  const char *text;
  GRAMC_ARRAY(gramc_forest_token) tokens;
  gramc_numbers nodes;                 /* the packing of each node after the tokens */
  GRAMC_ARRAY(gramc_packing) packings; /* from 1; each after those that it needs, but for cycles */
  GRAMC_ARRAY(gramc_forest_way) ways;
  gramc_numbers children;
  bool has_cycle;
};

typedef struct gramc_ending {
  uint32_t call, derivation;
} gramc_ending;

/* What is kept of the Earley sets while a forest is made. Here and below, false or 0 means that the engine
   has stopped. */
typedef struct gramc_history {
  gramc_forest *forest;
  gramc_numbers set_of_link;
  GRAMC_ARRAY(gramc_ending) endings; /* the calls that ended, in each set that took a shortcut */
  gramc_numbers first_ending;        /* for each set, and one more */
  gramc_numbers derivation_of_call;  /* an entry counts only where its set agrees */
} gramc_history;

/* Runs the chart over the forest's tokens, and returns the derivation of the start symbol. */
GRAMC_INTERNAL uint32_t gramc_history_record(gramc_history *history);
/* Spells out the shortcuts among the links of a derivation. Those that are left as shortcuts are void. */
GRAMC_INTERNAL bool gramc_history_spell(gramc_history *history, uint32_t derivation);

GRAMC_INTERNAL bool gramc_forest_pack(gramc_history *history, uint32_t root);
/* Puts a way that leads out of every cycle first in each packing, and counts the paths. */
GRAMC_INTERNAL bool gramc_forest_order(gramc_forest *forest);

/* gramc_forest_new, with the table of the grammar as written. */
GRAMC_INTERNAL gramc_status gramc_forest_create(const gramc_machine *as_written, gramc_parser *parser,
                                                gramc_forest **forest);

/* 0 for a token, or for no node. */
static inline uint32_t gramc_packing_of(const gramc_forest *forest, gramc_forest_node node) {
  const size_t index = (size_t)node - forest->tokens.count - 1;
  return index < forest->nodes.count ? forest->nodes.items[index] : 0;
}

static inline gramc_forest_way *gramc_ways_of(const gramc_forest *forest, uint32_t packing) {
  return &forest->ways.items[forest->packings.items[packing].first_way];
}

static inline uint32_t gramc_paths_through(const gramc_forest *forest, uint32_t packing) {
  return gramc_ways_of(forest, packing)[forest->packings.items[packing].way_count - 1].paths;
}

#endif
