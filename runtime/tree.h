/* The tree: nodes in one array, each linked to its first child, next sibling and parent. */
#ifndef GRAMC_TREE_H
#define GRAMC_TREE_H

#include "machine.h"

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
  GRAMC_ARRAY(gramc_tree_node) nodes; /* node n is at n - 1 */
  GRAMC_ARRAY(gramc_siblings) stack;
  GRAMC_ARRAY(gramc_tree_node) aside; /* skipped and deleted text, in order, that waits for the next token */
  size_t aside_front;
  gramc_node root;
} gramc_tree;

GRAMC_INTERNAL bool gramc_tree_shift(gramc_parser *parser, const gramc_token *token, gramc_node_kind kind);
GRAMC_INTERNAL bool gramc_tree_reduce(gramc_parser *parser, const gramc_marker *marker);
/* Keeps text that is no part of the sentence, if the options ask for that. */
GRAMC_INTERNAL bool gramc_tree_set_aside(gramc_parser *parser, const gramc_token *token,
                                         gramc_node_kind kind);
GRAMC_INTERNAL bool gramc_tree_finish(gramc_parser *parser);

#endif
