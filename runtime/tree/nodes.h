/* The nodes of a tree: 16 bytes each, in one array, each behind its children and numbered from 1.

   That order says much: the last child of node n is n - 1, and the next sibling's nodes start at n + 1. So
   one link in each is enough to reach the first child, the next sibling and the parent in constant time:

     a first child with no children   links to the largest node that starts with it
     any other last child             links to its first sibling
     any other child but a first      links to its parent  */
#ifndef GRAMC_NODES_H
#define GRAMC_NODES_H

#include "runtime/base/memory.h"

/* A node's code has its kind in the lowest bits, then these flags, then its rule or token, then its field. */
enum {
  GRAMC_KIND_MASK = 7,
  GRAMC_IS_FIRST_CHILD = 8,
  GRAMC_IS_LAST_CHILD = 16, /* the root too */
  GRAMC_HAS_CHILDREN = 32,
  GRAMC_NUMBER_SHIFT = 6
};

/* The field of a separator, which no other replaces, and which the API does not show. */
enum { GRAMC_SEPARATOR_FIELD = 1 };

typedef struct gramc_tree_node {
  uint64_t span; /* one word, so that it is stored and loaded whole: the length above the offset */
  uint32_t code;
  gramc_node link;
} gramc_tree_node;

/* What a node has no room for: the upper halves of its offset and length, and a field among very many. */
typedef struct gramc_node_rest {
  uint32_t offset, length, field;
} gramc_node_rest;

typedef struct gramc_nodes {
  gramc_memory *memory;
  GRAMC_ARRAY(gramc_tree_node) all;
  GRAMC_ARRAY(gramc_node_rest) rests; /* one for each node, once `is_wide` */
  size_t plain_room;                  /* the capacity of `all`; but 0 where a node may be wide or an aside */
  uint64_t text_length;               /* of the whole input, or 0 where that is not known */
  unsigned field_shift;
  bool has_asides, has_wide_fields, is_wide;
} gramc_nodes;

typedef struct gramc_extent {
  uint64_t offset, length;
} gramc_extent;

typedef struct gramc_leaf {
  gramc_extent extent;
  gramc_node_kind kind;
  uint32_t token;
} gramc_leaf;

/* `no_number` is more than that of any token or rule. */
GRAMC_INTERNAL void gramc_nodes_init(gramc_nodes *nodes, gramc_memory *memory, uint32_t no_number,
                                     uint32_t field_count, bool has_asides);
GRAMC_INTERNAL void gramc_nodes_reset(gramc_nodes *nodes);
/* Adds a node with no field and no links. False after a failure. */
GRAMC_INTERNAL bool gramc_add_node(gramc_nodes *nodes, gramc_leaf leaf);
GRAMC_INTERNAL void gramc_set_extent(const gramc_nodes *nodes, gramc_node node, gramc_extent extent);
GRAMC_INTERNAL void gramc_set_field(const gramc_nodes *nodes, gramc_node node, uint32_t field);

/* Keeps the lower half of each. */
static inline uint64_t gramc_span_word(uint64_t offset, uint64_t length) {
  return length << 32 | (uint32_t)offset;
}

static inline gramc_tree_node *gramc_node_at(const gramc_nodes *nodes, gramc_node node) {
  return &nodes->all.items[(size_t)node - 1];
}

static inline gramc_node_kind gramc_node_kind_of(const gramc_nodes *nodes, gramc_node node) {
  return (gramc_node_kind)(gramc_node_at(nodes, node)->code & GRAMC_KIND_MASK);
}

/* Whether it is text that is no part of the sentence. */
static inline bool gramc_is_aside(const gramc_nodes *nodes, gramc_node node) {
  return gramc_node_kind_of(nodes, node) >= GRAMC_NODE_DELETED;
}

static inline uint32_t gramc_below_field(const gramc_nodes *nodes) {
  return ((uint32_t)1 << nodes->field_shift) - 1;
}

static inline uint32_t gramc_node_number(const gramc_nodes *nodes, gramc_node node) {
  return (gramc_node_at(nodes, node)->code & gramc_below_field(nodes)) >> GRAMC_NUMBER_SHIFT;
}

static inline uint32_t gramc_node_field(const gramc_nodes *nodes, gramc_node node) {
  return nodes->is_wide ? nodes->rests.items[node - 1].field
                        : gramc_node_at(nodes, node)->code >> nodes->field_shift;
}

static inline gramc_extent gramc_node_extent(const gramc_nodes *nodes, gramc_node node) {
  gramc_extent extent = {(uint32_t)gramc_node_at(nodes, node)->span, gramc_node_at(nodes, node)->span >> 32};
  if (nodes->is_wide) {
    extent.offset |= (uint64_t)nodes->rests.items[node - 1].offset << 32;
    extent.length |= (uint64_t)nodes->rests.items[node - 1].length << 32;
  }
  return extent;
}

/* The largest node that starts with one that has no children. */
static inline gramc_node gramc_largest_from(const gramc_nodes *nodes, gramc_node start) {
  const gramc_tree_node *node = gramc_node_at(nodes, start);
  return node->code & GRAMC_IS_FIRST_CHILD ? node->link : start;
}

static inline gramc_node gramc_node_first_child(const gramc_nodes *nodes, gramc_node node) {
  const gramc_tree_node *parent = gramc_node_at(nodes, node);
  if (!(parent->code & GRAMC_HAS_CHILDREN))
    return 0;
  return parent[-1].code & GRAMC_IS_FIRST_CHILD ? node - 1 : parent[-1].link;
}

/* These two take a node that has a parent, or the root, whose parent is then no node. */
static inline gramc_node gramc_node_next_sibling(const gramc_nodes *nodes, gramc_node node) {
  return gramc_node_at(nodes, node)->code & GRAMC_IS_LAST_CHILD ? 0 : gramc_largest_from(nodes, node + 1);
}

static inline gramc_node gramc_node_parent(const gramc_nodes *nodes, gramc_node node) {
  if ((gramc_node_at(nodes, node)->code & (GRAMC_IS_FIRST_CHILD | GRAMC_IS_LAST_CHILD)) ==
      GRAMC_IS_FIRST_CHILD)
    node = gramc_largest_from(nodes, node + 1);
  return gramc_node_at(nodes, node)->code & GRAMC_IS_LAST_CHILD ? node + 1 : gramc_node_at(nodes, node)->link;
}

/* Makes the nodes from `start` to `last` that have no parent the children of the next. */
static inline void gramc_link_children(const gramc_nodes *nodes, size_t start, size_t last) {
  gramc_tree_node *const all = nodes->all.items;
  const size_t first = gramc_largest_from(nodes, (gramc_node)start);
  for (size_t child = first; child != last;) {
    child = all[child].code & GRAMC_IS_FIRST_CHILD ? all[child].link : child + 1;
    all[child - 1].link = (gramc_node)last + 1;
  }
  all[last - 1].link = (gramc_node)first;
  all[start - 1].link = (gramc_node)last + 1;
  all[last - 1].code |= GRAMC_IS_LAST_CHILD;
  all[first - 1].code |= GRAMC_IS_FIRST_CHILD;
}

#endif
