#include "runtime/tree/tree.h"

#include "runtime/base/positions.h"

#include <string.h>

GRAMC_INTERNAL void gramc_tree_reset(gramc_tree *tree) {
  tree->nodes.count = tree->stack.count = tree->aside.count = tree->aside_front = tree->shifted_end = 0;
  tree->root = 0;
}

GRAMC_INTERNAL void gramc_tree_release(gramc_tree *tree) {
  GRAMC_RELEASE(tree->memory, tree->nodes);
  GRAMC_RELEASE(tree->memory, tree->stack);
  GRAMC_RELEASE(tree->memory, tree->aside);
}

static gramc_tree_node *gramc_node_at(const gramc_tree *tree, gramc_node node) {
  return &tree->nodes.items[node - 1];
}

static bool gramc_is_aside(const gramc_tree_node *node) {
  return gramc_node_kind_of(node) >= GRAMC_NODE_DELETED;
}

static void gramc_join_siblings(const gramc_tree *tree, gramc_siblings *list, gramc_siblings more) {
  if (!more.first)
    return;
  if (list->first)
    gramc_node_at(tree, list->last)->next_sibling = more.first;
  else
    list->first = more.first;
  list->last = more.last;
}

static bool gramc_add_sibling(gramc_tree *tree, gramc_siblings *list, gramc_tree_node node) {
  if (tree->nodes.count == UINT32_MAX)
    return gramc_fail(tree->memory, GRAMC_LIMIT, "the tree has too many nodes");
  if (!GRAMC_APPEND(tree->memory, tree->nodes, node))
    return false;
  const gramc_siblings added = {(gramc_node)tree->nodes.count, (gramc_node)tree->nodes.count};
  gramc_join_siblings(tree, list, added);
  return true;
}

static bool gramc_add_asides(gramc_tree *tree, gramc_siblings *list, uint64_t before) {
  for (; tree->aside_front < tree->aside.count; tree->aside_front++) {
    if (tree->aside.items[tree->aside_front].offset >= before)
      return true;
    if (!gramc_add_sibling(tree, list, tree->aside.items[tree->aside_front]))
      return false;
  }
  tree->aside.count = tree->aside_front = 0;
  return true;
}

GRAMC_INTERNAL bool gramc_tree_set_aside(gramc_tree *tree, gramc_tree_node leaf) {
  if (!GRAMC_RESERVE(tree->memory, tree->aside, 1))
    return false;
  size_t at = tree->aside.count++;
  for (; at > tree->aside_front && tree->aside.items[at - 1].offset > leaf.offset; at--)
    tree->aside.items[at] = tree->aside.items[at - 1];
  tree->aside.items[at] = leaf;
  return true;
}

GRAMC_INTERNAL bool gramc_tree_shift(gramc_tree *tree, gramc_tree_node leaf) {
  gramc_siblings list = {0, 0};
  tree->shifted_end = leaf.offset + leaf.length;
  return gramc_add_asides(tree, &list, leaf.offset) && gramc_add_sibling(tree, &list, leaf) &&
         GRAMC_APPEND(tree->memory, tree->stack, list);
}

/* Makes nodes the children of one. Its span runs from its first token to its last. */
static void gramc_adopt(const gramc_tree *tree, gramc_node parent, gramc_node first) {
  gramc_tree_node *node = gramc_node_at(tree, parent);
  node->first_child = first;
  for (gramc_node id = first; id; id = gramc_node_at(tree, id)->next_sibling) {
    gramc_tree_node *child = gramc_node_at(tree, id);
    child->parent = parent;
    if (!child->length || gramc_is_aside(child))
      continue;
    if (!node->length)
      node->offset = child->offset;
    node->length = child->offset + child->length - node->offset;
  }
}

GRAMC_INTERNAL bool gramc_tree_reduce(gramc_tree *tree, size_t length, uint32_t rule) {
  gramc_siblings list = {0, 0};
  tree->stack.count -= length;
  for (size_t i = 0; i < length; i++)
    gramc_join_siblings(tree, &list, tree->stack.items[tree->stack.count + i]);
  if (rule) {
    /* A comment in front of a node is its sibling, not a child of its leftmost descendant. */
    gramc_node first = list.first;
    list.last = 0;
    for (; first && gramc_is_aside(gramc_node_at(tree, first));
         first = gramc_node_at(tree, first)->next_sibling)
      list.last = first;
    list.first = list.last ? list.first : 0;
    if (!gramc_add_sibling(tree, &list, gramc_leaf(GRAMC_NODE_RULE, rule, tree->shifted_end, 0)))
      return false;
    gramc_adopt(tree, list.last, first);
  }
  return GRAMC_APPEND(tree->memory, tree->stack, list);
}

/* The root has no siblings, so it takes in what was skipped before and after it. */
GRAMC_INTERNAL bool gramc_tree_finish(gramc_tree *tree) {
  const gramc_node root = tree->stack.items[0].last;
  gramc_siblings after = {0, 0};
  if (!gramc_add_asides(tree, &after, UINT64_MAX))
    return false;
  gramc_node first = tree->stack.items[0].first, *link = &first;
  while (*link != root)
    link = &gramc_node_at(tree, *link)->next_sibling;
  for (*link = gramc_node_at(tree, root)->first_child; *link;)
    link = &gramc_node_at(tree, *link)->next_sibling;
  *link = after.first;
  gramc_adopt(tree, root, first);
  tree->root = root;
  return true;
}

#if GRAMC_HAS_ERROR_RULES
/* Puts leaves in front of those that are set aside. Those that came from there have left room. */
static void gramc_restore_asides(gramc_tree *tree, const gramc_tree_node *leaves, size_t count) {
  const size_t waiting = tree->aside.count - tree->aside_front;
  if (tree->aside_front < count) {
    if (!GRAMC_RESERVE(tree->memory, tree->aside, count))
      return;
    memmove(tree->aside.items + count, tree->aside.items + tree->aside_front, waiting * sizeof *leaves);
    tree->aside_front = count;
    tree->aside.count = count + waiting;
  }
  tree->aside_front -= count;
  memcpy(tree->aside.items + tree->aside_front, leaves, count * sizeof *leaves);
}

/* The nodes of a symbol come behind those of the symbols under it, with the leaves in the order of the text.
   One leaf for all keeps the work linear where recovery drops the same text again and again. */
GRAMC_INTERNAL gramc_location gramc_tree_pop(gramc_tree *tree, size_t depth, bool keeps_text) {
  gramc_location span = {0, 0, 0, 0, 0, 0}, text = span;
  gramc_tree_node *nodes = tree->nodes.items;
  size_t kept = 0;
  for (tree->stack.count = depth; depth && !kept;)
    kept = tree->stack.items[--depth].last;
  size_t saved = kept;
  for (size_t at = kept; at < tree->nodes.count; at++) {
    const gramc_node_kind kind = gramc_node_kind_of(&nodes[at]);
    const gramc_location part = {nodes[at].offset, nodes[at].length, 0, 0, 0, 0};
    if (kind == GRAMC_NODE_TOKEN || kind == GRAMC_NODE_INSERTED)
      gramc_extend_span(&span, &part);
    if (gramc_is_aside(&nodes[at]) && !span.length)
      nodes[saved++] = gramc_leaf(kind, nodes[at].label >> GRAMC_KIND_BITS, part.offset, nodes[at].length);
    else if (kind != GRAMC_NODE_RULE && kind != GRAMC_NODE_INSERTED)
      gramc_extend_span(&text, &part);
  }
  if (text.length)
    nodes[saved++] =
        gramc_leaf(GRAMC_NODE_DELETED, UINT32_MAX >> GRAMC_KIND_BITS, text.offset, (size_t)text.length);
  tree->nodes.count = kept;
  if (keeps_text && saved > kept)
    gramc_restore_asides(tree, nodes + kept, saved - kept);
  return span;
}
#endif
