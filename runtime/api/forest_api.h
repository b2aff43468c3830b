/* The API of the forest, which --forest adds to a parser's header. */
#ifndef GRAMC_FOREST_API_H
#define GRAMC_FOREST_API_H

#include "runtime/api/api.h"

/* ---- The forest ---- */

/* All the trees of one input, before precedence or any other rule chooses among them. */
typedef struct gramc_forest gramc_forest;

/* A token, or a rule's head over some tokens. Each is there once, and is part of some tree. They are numbered
   from 1: the tokens in order, then the others, each after all of its children unless the forest has a cycle.
   0 is no node, and every function takes it. */
typedef uint32_t gramc_forest_node;

/* One way to make a node. As in the tree, the children of EBNF are those of the enclosing rule. */
typedef struct gramc_reading {
  gramc_forest_node node;
  size_t index;
  unsigned rule; /* as gramc_rule_of counts them; 0 where the node has no such reading */
  size_t child_count;
} gramc_reading;

/* Makes the forest of the last input, which takes the option `build_tree`. It obeys the parser's limits and
   uses its allocator. Unless the status is OK, `*forest` is NULL and the parser's last error says why. */
gramc_status gramc_forest_new(gramc_parser *parser, gramc_forest **forest);
/* Takes NULL. A forest can outlive its parser, but its texts last only as long as the tree. */
void gramc_forest_free(gramc_forest *forest);

/* The last node, and so also the number of nodes. */
gramc_forest_node gramc_forest_root(const gramc_forest *forest);
/* Whether there is no end to the trees. Even so, reading 0 of each node in turn makes a finite one. */
bool gramc_forest_has_cycle(const gramc_forest *forest);
/* The first node after this one that has several readings, or 0. Start with 0. */
gramc_forest_node gramc_forest_next_ambiguity(const gramc_forest *forest, gramc_forest_node node);

gramc_symbol gramc_forest_symbol(const gramc_forest *forest, gramc_forest_node node);
gramc_text gramc_forest_text(const gramc_forest *forest, gramc_forest_node node);
gramc_location gramc_forest_location(const gramc_forest *forest, gramc_forest_node node);

/* 0 for a token. It stops at UINT32_MAX. */
size_t gramc_forest_reading_count(const gramc_forest *forest, gramc_forest_node node);
gramc_reading gramc_forest_reading(const gramc_forest *forest, gramc_forest_node node, size_t index);
/* 0 past the last child. */
gramc_forest_node gramc_forest_child(const gramc_forest *forest, gramc_reading reading, size_t index);

#endif
