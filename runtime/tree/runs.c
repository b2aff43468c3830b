/* Where tokens are characters, a *run* of them under one parent and one field is one leaf.

   Which rule a character belongs to is known only once that is reduced, so each gets a leaf. But the nodes of
   one symbol on the stack are siblings, and so a repetition's leaves are joined as it goes. Only the last
   nodes can be taken away, which leaves a few runs for one pass at the end. */
#include "runtime/tree/tree.h"

static bool gramc_is_character(const gramc_nodes *nodes, size_t node) {
  return gramc_node_kind_of(nodes, (gramc_node)node) == GRAMC_NODE_TOKEN;
}

/* Whether a node is a leaf that begins where the leaf before it ends. */
static inline bool gramc_follows_leaf(const gramc_nodes *nodes, size_t node) {
  if (!gramc_is_character(nodes, node) || !gramc_is_character(nodes, node - 1))
    return false;
  const gramc_extent before = gramc_node_extent(nodes, (gramc_node)node - 1);
  return before.offset + before.length == gramc_node_extent(nodes, (gramc_node)node).offset;
}

/* A separator's field is as none, once no more can be given. */
static bool gramc_continues_run(const gramc_nodes *nodes, size_t node, bool are_fields_final) {
  const uint32_t own = gramc_node_field(nodes, (gramc_node)node),
                 other = gramc_node_field(nodes, (gramc_node)node - 1);
  return (own == other || (are_fields_final && own + other == GRAMC_SEPARATOR_FIELD)) &&
         gramc_follows_leaf(nodes, node);
}

static void gramc_extend_leaf(const gramc_nodes *nodes, size_t first, size_t last) {
  const uint64_t offset = gramc_node_extent(nodes, (gramc_node)first).offset;
  const gramc_extent end = gramc_node_extent(nodes, (gramc_node)last);
  gramc_set_extent(nodes, (gramc_node)first, (gramc_extent){offset, end.offset + end.length - offset});
}

/* A node that was not made is the root's only if nothing has come since, which the count no longer tells. */
static void gramc_join_from(gramc_tree *tree, size_t first) {
  gramc_extend_leaf(&tree->nodes, first, tree->nodes.all.count);
  tree->nodes.all.count = first;
  tree->hidden.rule = 0;
}

GRAMC_INTERNAL gramc_node gramc_start_of_run(const gramc_nodes *nodes, size_t start, size_t last) {
  while (last > start && gramc_continues_run(nodes, last, false))
    last--;
  return (gramc_node)last;
}

GRAMC_INTERNAL void gramc_join_last_leaves(gramc_tree *tree, size_t start) {
  gramc_join_from(tree, gramc_start_of_run(&tree->nodes, start, tree->nodes.all.count));
}

GRAMC_INTERNAL void gramc_join_sole_run(gramc_tree *tree, size_t start) {
  for (size_t node = tree->nodes.all.count; node > start; node--)
    if (!gramc_continues_run(&tree->nodes, node, true))
      return;
  if (start >= tree->nodes.all.count)
    return;
  gramc_join_from(tree, start);
  gramc_node_at(&tree->nodes, (gramc_node)start)->link = 0;
}

/* Moves a node down, with no links. Returns its code as it was. */
static uint32_t gramc_move_node(const gramc_nodes *nodes, size_t from, size_t to) {
  const gramc_tree_node node = nodes->all.items[from - 1];
  nodes->all.items[to - 1] =
      (gramc_tree_node){node.span, node.code & ~(uint32_t)(GRAMC_IS_FIRST_CHILD | GRAMC_IS_LAST_CHILD), 0};
  if (nodes->is_wide)
    nodes->rests.items[to - 1] = nodes->rests.items[from - 1];
  return node.code;
}

/* Builds the tree again in place. `starts` serves as the stack of the nodes that have had a first child. */
GRAMC_INTERNAL bool gramc_join_all_leaves(gramc_tree *tree) {
  gramc_nodes *nodes = &tree->nodes;
  size_t kept = 0, depth = 0;
  for (size_t node = 1; node <= nodes->all.count; node++) {
    size_t start = ++kept;
    const uint32_t code = gramc_move_node(nodes, node, kept);
    if (code & GRAMC_HAS_CHILDREN) {
      start = tree->starts.items[--depth];
      gramc_link_children(nodes, start, kept - 1);
    } else if (!(code & GRAMC_IS_FIRST_CHILD) && kept > 1 && gramc_continues_run(nodes, kept, true)) {
      gramc_extend_leaf(nodes, kept - 1, kept);
      kept--;
    }
    if (!(code & GRAMC_IS_FIRST_CHILD))
      continue;
    if (!gramc_tree_deepen(tree, depth + 1))
      return false;
    tree->starts.items[depth++] = (gramc_node)start;
  }
  nodes->all.count = kept;
  return true;
}
