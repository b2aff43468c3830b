/* The tree: nodes in one array, each linked to its first child, next sibling and parent. */
#ifndef GRAMC_TREE_H
#define GRAMC_TREE_H

#include "runtime/base/memory.h"

enum { GRAMC_KIND_BITS = 3 };

typedef struct gramc_tree_node {
  size_t offset, length;
  uint32_t label; /* its kind in the low bits; above them its rule number, or its token */
  gramc_node first_child, next_sibling, parent;
} gramc_tree_node;

static inline gramc_node_kind gramc_node_kind_of(const gramc_tree_node *node) {
  return (gramc_node_kind)(node->label & ((1U << GRAMC_KIND_BITS) - 1));
}

/* The nodes that one symbol on the stack stands for: any number for a piece of EBNF. */
typedef struct gramc_siblings {
  gramc_node first, last;
} gramc_siblings;

typedef struct gramc_tree {
  gramc_memory *memory;
  GRAMC_ARRAY(gramc_tree_node) nodes; /* node n is at n - 1 */
  GRAMC_ARRAY(gramc_siblings) stack;
  GRAMC_ARRAY(gramc_tree_node) aside; /* skipped and deleted text, in order, that waits for the next token */
  size_t aside_front;
  size_t shifted_end; /* of the last token, where an empty node stands */
  gramc_node root;
} gramc_tree;

static inline gramc_tree_node gramc_leaf(gramc_node_kind kind, uint32_t number, uint64_t offset,
                                         size_t length) {
  const gramc_tree_node leaf = {(size_t)offset, length, number << GRAMC_KIND_BITS | (uint32_t)kind, 0, 0, 0};
  return leaf;
}

GRAMC_INTERNAL void gramc_tree_reset(gramc_tree *tree);
GRAMC_INTERNAL void gramc_tree_release(gramc_tree *tree);

/* Each of these is false after a failure. */
GRAMC_INTERNAL bool gramc_tree_shift(gramc_tree *tree, gramc_tree_node leaf);
/* Makes one symbol of the last `length`, with a node unless `rule` is 0. */
GRAMC_INTERNAL bool gramc_tree_reduce(gramc_tree *tree, size_t length, uint32_t rule);
/* Keeps text that is no part of the sentence. */
GRAMC_INTERNAL bool gramc_tree_set_aside(gramc_tree *tree, gramc_tree_node leaf);
GRAMC_INTERNAL bool gramc_tree_finish(gramc_tree *tree);

#if GRAMC_HAS_ERROR_RULES
/* Drops all but the first `depth` symbols, and returns the offset and length of their text. With
   `keeps_text`, that text is set aside as one deleted leaf. */
GRAMC_INTERNAL gramc_location gramc_tree_pop(gramc_tree *tree, size_t depth, bool keeps_text);
#endif

#endif
