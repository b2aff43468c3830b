/* Builds the tree from shifts and reductions. A `depth` is that of a symbol on the parser's stack, from 0.
   Each symbol there stands for a row of nodes with no parent yet: of any length for a piece of EBNF. */
#ifndef GRAMC_TREE_H
#define GRAMC_TREE_H

#include "runtime/tree/nodes.h"

/* The last reduction that made no node. If it was the root's, it gets one after all. */
typedef struct gramc_hidden_node {
  size_t node_count; /* at that time */
  uint32_t rule;     /* or 0 */
  uint32_t field;    /* that its only child had */
} gramc_hidden_node;

typedef struct gramc_tree {
  gramc_nodes nodes;
  gramc_numbers starts;          /* for each depth, where its nodes start; only the capacity counts */
  GRAMC_ARRAY(gramc_leaf) aside; /* skipped and deleted text, in order, that waits for the next token */
  size_t aside_front;
  uint64_t shifted_end; /* of the last token, where an empty node stands */
  gramc_hidden_node hidden;
  gramc_node root;
  bool joins_leaves; /* a run of characters is one leaf: see runs.c */
} gramc_tree;

GRAMC_INTERNAL void gramc_tree_reset(gramc_tree *tree);
GRAMC_INTERNAL void gramc_tree_release(gramc_tree *tree);

/* Each of those that return a bool is false after a failure. */

/* Makes room for this many symbols. */
GRAMC_INTERNAL bool gramc_tree_deepen(gramc_tree *tree, size_t depth);
GRAMC_INTERNAL bool gramc_tree_shift_leaf(gramc_tree *tree, size_t depth, gramc_leaf leaf);
/* Makes a node of the symbols from `depth` on. */
GRAMC_INTERNAL bool gramc_tree_reduce(gramc_tree *tree, size_t depth, uint32_t rule);
/* The same for a rule under %inline, which makes none, and one under %collapse. */
GRAMC_INTERNAL void gramc_tree_inline(gramc_tree *tree, uint32_t rule);
GRAMC_INTERNAL bool gramc_tree_collapse(gramc_tree *tree, size_t depth, uint32_t rule);
/* Gives a field to those nodes of a symbol that have none. */
GRAMC_INTERNAL void gramc_tree_name(gramc_tree *tree, size_t depth, bool is_on_top, uint32_t field);
/* Keeps text that is no part of the sentence. */
GRAMC_INTERNAL bool gramc_tree_set_aside(gramc_tree *tree, gramc_leaf leaf);
GRAMC_INTERNAL bool gramc_tree_finish(gramc_tree *tree);

#if GRAMC_HAS_CHARACTERS
/* Joins the leaves at the end of the nodes from `start` on, which are all siblings. */
GRAMC_INTERNAL void gramc_join_last_leaves(gramc_tree *tree, size_t start);
/* Makes one leaf of all those nodes, if they are one run. */
GRAMC_INTERNAL void gramc_join_sole_run(gramc_tree *tree, size_t start);
/* The first leaf of the run that ends a row of nodes with no parent; or else its last node. */
GRAMC_INTERNAL gramc_node gramc_start_of_run(const gramc_nodes *nodes, size_t start, size_t last);
/* Joins all that is left to join in a whole tree. */
GRAMC_INTERNAL bool gramc_join_all_leaves(gramc_tree *tree);
#endif

/* Says that the nodes from `start` on have got their fields, and will get the same parent. */
static inline void gramc_note_siblings(gramc_tree *tree, size_t start) {
#if GRAMC_HAS_CHARACTERS
  if (start < tree->nodes.all.count && tree->joins_leaves)
    gramc_join_last_leaves(tree, start);
#endif
  (void)tree, (void)start;
}

/* Pushes a symbol with no nodes. */
static inline void gramc_tree_push(gramc_tree *tree, size_t depth) {
  tree->starts.items[depth] = (gramc_node)tree->nodes.all.count + 1;
}

/* The usual cases of gramc_tree_shift and gramc_tree_reduce, for a tree with plain room. */
static inline void gramc_add_plain_leaf(gramc_tree *tree, gramc_node *start, uint32_t token, uint64_t offset,
                                        uint64_t end) {
  if (GRAMC_HAS_CHARACTERS && start > tree->starts.items)
    gramc_note_siblings(tree, start[-1]); /* cppcheck-suppress objectIndex */
  const size_t count = tree->nodes.all.count++;
  *start = (gramc_node)count + 1;
  tree->nodes.all.items[count] =
      (gramc_tree_node){(end - offset) << 32 | offset, token << GRAMC_NUMBER_SHIFT | GRAMC_NODE_TOKEN, 0};
  tree->shifted_end = end;
}

static inline bool gramc_tree_shift(gramc_tree *tree, size_t depth, uint32_t token, uint64_t offset,
                                    uint64_t end) {
  if (tree->nodes.all.count >= tree->nodes.plain_room || end > UINT32_MAX)
    return gramc_tree_shift_leaf(tree, depth, (gramc_leaf){{offset, end - offset}, GRAMC_NODE_TOKEN, token});
  gramc_add_plain_leaf(tree, &tree->starts.items[depth], token, offset, end);
  return true;
}

static inline uint32_t gramc_parent_code(uint32_t rule) {
  return rule << GRAMC_NUMBER_SHIFT | GRAMC_HAS_CHILDREN | GRAMC_NODE_RULE;
}

/* False where the nodes start or end with an empty one, and nothing was done. */
static inline bool gramc_add_plain_parent(gramc_nodes *nodes, size_t start, uint32_t rule) {
  const size_t count = nodes->all.count;
  gramc_tree_node *const all = nodes->all.items;
  if (start > count)
    return false;
  const uint64_t first = all[start - 1].span, last = all[count - 1].span;
  if (!(first >> 32) || !(last >> 32))
    return false;
  all[count] =
      (gramc_tree_node){gramc_span_word(first, last - first + (last >> 32)), gramc_parent_code(rule), 0};
  nodes->all.count = count + 1;
  gramc_link_children(nodes, start, count);
  return true;
}

#if GRAMC_HAS_ERROR_RULES
/* Drops the symbols from `depth` on, of which there are some, and returns the offset and length of their
   text. With `keeps_text`, that text is set aside as one deleted leaf. */
GRAMC_INTERNAL gramc_location gramc_tree_pop(gramc_tree *tree, size_t depth, bool keeps_text);
#endif

#endif
