#include "runtime/tree/tree.h"

#include "runtime/base/positions.h"

#include <string.h>

GRAMC_INTERNAL void gramc_tree_reset(gramc_tree *tree) {
  gramc_nodes_reset(&tree->nodes);
  tree->aside.count = tree->aside_front = 0;
  tree->shifted_end = 0;
  tree->hidden.rule = tree->root = 0;
}

GRAMC_INTERNAL void gramc_tree_release(gramc_tree *tree) {
  GRAMC_RELEASE(tree->nodes.memory, tree->nodes.all);
  GRAMC_RELEASE(tree->nodes.memory, tree->nodes.rests);
  GRAMC_RELEASE(tree->nodes.memory, tree->starts);
  GRAMC_RELEASE(tree->nodes.memory, tree->aside);
}

GRAMC_INTERNAL bool gramc_tree_deepen(gramc_tree *tree, size_t depth) {
  return GRAMC_RESERVE(tree->nodes.memory, tree->starts, depth);
}

static bool gramc_add_asides(gramc_tree *tree, uint64_t before) {
  for (; tree->aside_front < tree->aside.count; tree->aside_front++) {
    if (tree->aside.items[tree->aside_front].extent.offset >= before)
      return true;
    if (!gramc_add_node(&tree->nodes, tree->aside.items[tree->aside_front]))
      return false;
  }
  tree->aside.count = tree->aside_front = 0;
  return true;
}

GRAMC_INTERNAL bool gramc_tree_set_aside(gramc_tree *tree, gramc_leaf leaf) {
  if (!GRAMC_RESERVE(tree->nodes.memory, tree->aside, 1))
    return false;
  size_t at = tree->aside.count++;
  for (; at > tree->aside_front && tree->aside.items[at - 1].extent.offset > leaf.extent.offset; at--)
    tree->aside.items[at] = tree->aside.items[at - 1];
  tree->aside.items[at] = leaf;
  return true;
}

GRAMC_INTERNAL bool gramc_tree_shift_leaf(gramc_tree *tree, size_t depth, gramc_leaf leaf) {
  if (depth)
    gramc_note_siblings(tree, tree->starts.items[depth - 1]);
  gramc_tree_push(tree, depth);
  tree->shifted_end = leaf.extent.offset + leaf.extent.length;
  return gramc_add_asides(tree, leaf.extent.offset) && gramc_add_node(&tree->nodes, leaf);
}

/* A comment in front of a node is its sibling, not a child of its leftmost descendant. */
static gramc_node gramc_pass_asides(gramc_tree *tree, size_t depth, size_t end) {
  gramc_node *start = &tree->starts.items[depth];
  while (*start < end && gramc_is_aside(&tree->nodes, *start))
    ++*start;
  return *start;
}

/* A node spans its first token to its last. */
static void gramc_measure(const gramc_nodes *nodes, gramc_node node) {
  gramc_extent whole = gramc_node_extent(nodes, node);
  for (gramc_node child = gramc_node_first_child(nodes, node); child;
       child = gramc_node_next_sibling(nodes, child)) {
    const gramc_extent part = gramc_node_extent(nodes, child);
    if (!part.length || gramc_is_aside(nodes, child))
      continue;
    if (!whole.length)
      whole.offset = part.offset;
    whole.length = part.offset + part.length - whole.offset;
  }
  gramc_set_extent(nodes, node, whole);
}

/* Adds the parent of all nodes from `start` on that have none. */
static bool gramc_add_parent(gramc_tree *tree, gramc_node start, uint32_t rule) {
  const gramc_leaf empty = {{tree->shifted_end, 0}, GRAMC_NODE_RULE, rule};
  const gramc_node last = (gramc_node)tree->nodes.all.count;
  if (!gramc_add_node(&tree->nodes, empty))
    return false;
  if (start <= last) {
    gramc_node_at(&tree->nodes, last + 1)->code |= GRAMC_HAS_CHILDREN;
    gramc_link_children(&tree->nodes, start, last);
    gramc_measure(&tree->nodes, last + 1);
  }
  return true;
}

GRAMC_INTERNAL bool gramc_tree_reduce(gramc_tree *tree, size_t depth, uint32_t rule) {
  gramc_note_siblings(tree, tree->starts.items[depth]);
  return (tree->nodes.all.count < tree->nodes.plain_room &&
          gramc_add_plain_parent(&tree->nodes, tree->starts.items[depth], rule)) ||
         gramc_add_parent(tree, gramc_pass_asides(tree, depth, tree->nodes.all.count + 1), rule);
}

GRAMC_INTERNAL void gramc_tree_inline(gramc_tree *tree, uint32_t rule) {
  tree->hidden = (gramc_hidden_node){tree->nodes.all.count, rule, 0};
}

/* The child takes the node's place, and so its field. */
GRAMC_INTERNAL bool gramc_tree_collapse(gramc_tree *tree, size_t depth, uint32_t rule) {
#if GRAMC_HAS_CHARACTERS
  if (tree->joins_leaves)
    gramc_join_sole_run(tree, gramc_pass_asides(tree, depth, tree->nodes.all.count + 1));
#endif
  const gramc_node last = (gramc_node)tree->nodes.all.count, start = gramc_pass_asides(tree, depth, last + 1);
  if (start > last || gramc_largest_from(&tree->nodes, start) != last)
    return gramc_tree_reduce(tree, depth, rule);
  tree->hidden = (gramc_hidden_node){last, rule, gramc_node_field(&tree->nodes, last)};
  gramc_set_field(&tree->nodes, last, 0);
  return true;
}

/* Until it has a parent, the first of a row that has been named links to the last, so that an inlined
   recursion does not go over the row again and again. */
GRAMC_INTERNAL void gramc_tree_name(gramc_tree *tree, size_t depth, bool is_on_top, uint32_t field) {
  const gramc_nodes *nodes = &tree->nodes;
  size_t end = is_on_top ? nodes->all.count + 1 : tree->starts.items[depth + 1];
  const gramc_node start = gramc_pass_asides(tree, depth, end);
  for (gramc_node next = start; next < end;) {
    const gramc_node node = gramc_largest_from(nodes, next), named = gramc_node_at(nodes, node)->link;
    if (!gramc_node_field(nodes, node) && !gramc_is_aside(nodes, node))
      gramc_set_field(nodes, node, field);
    next = (named ? named : node) + 1;
  }
#if GRAMC_HAS_CHARACTERS
  /* Of a run, only the first leaf is sure to stay. */
  if (tree->joins_leaves && start < end)
    end = (size_t)gramc_start_of_run(nodes, start, end - 1) + 1;
  if (is_on_top)
    gramc_note_siblings(tree, start);
#endif
  if (start < end)
    gramc_node_at(nodes, gramc_largest_from(nodes, start))->link = (gramc_node)end - 1;
}

/* Takes the last node away from its children, which begin at `start`. */
static void gramc_remove_parent(gramc_nodes *nodes, gramc_node start) {
  const gramc_node parent = (gramc_node)nodes->all.count--, first = gramc_node_first_child(nodes, parent);
  if (!first)
    return;
  gramc_node_at(nodes, start)->link = first;
  gramc_node_at(nodes, first)->code &= ~(uint32_t)GRAMC_IS_FIRST_CHILD;
  gramc_node_at(nodes, parent - 1)->code &= ~(uint32_t)GRAMC_IS_LAST_CHILD;
}

/* The root has no siblings, so it is made again to take in what was skipped before and after it. */
GRAMC_INTERNAL bool gramc_tree_finish(gramc_tree *tree) {
  gramc_nodes *nodes = &tree->nodes;
  const gramc_node last = (gramc_node)nodes->all.count;
  const bool is_hidden = tree->hidden.rule && tree->hidden.node_count == last;
  const uint32_t rule = is_hidden ? tree->hidden.rule : gramc_node_number(nodes, last);
  const bool is_whole = !is_hidden && tree->starts.items[0] == 1 && tree->aside_front == tree->aside.count;
  if (is_hidden && tree->hidden.field)
    gramc_set_field(nodes, last, tree->hidden.field);
  if (!is_hidden && !is_whole)
    gramc_remove_parent(nodes, tree->starts.items[0]);
  if (!is_whole && !(gramc_add_asides(tree, UINT64_MAX) && gramc_add_parent(tree, 1, rule)))
    return false;
#if GRAMC_HAS_CHARACTERS
  if (tree->joins_leaves && !gramc_join_all_leaves(tree))
    return false;
#endif
  tree->root = (gramc_node)nodes->all.count;
  gramc_node_at(nodes, tree->root)->code |= GRAMC_IS_LAST_CHILD;
  return true;
}

#if GRAMC_HAS_ERROR_RULES
/* Puts a leaf in front of those that are set aside. Those that came from there have left room. */
static void gramc_restore_aside(gramc_tree *tree, gramc_leaf leaf) {
  const size_t waiting = tree->aside.count, room = waiting + 1;
  if (!tree->aside_front) {
    if (!GRAMC_RESERVE(tree->nodes.memory, tree->aside, room))
      return;
    memmove(tree->aside.items + room, tree->aside.items, waiting * sizeof leaf);
    tree->aside_front = room;
    tree->aside.count += room;
  }
  tree->aside.items[--tree->aside_front] = leaf;
}

/* The leaves are in the order of the text. One leaf for all keeps the work linear where recovery drops the
   same text again and again. */
GRAMC_INTERNAL gramc_location gramc_tree_pop(gramc_tree *tree, size_t depth, bool keeps_text) {
  gramc_nodes *nodes = &tree->nodes;
  gramc_location span = {0, 0, 0, 0, 0, 0}, text = span;
  gramc_node kept = tree->starts.items[depth] - 1, last_in_front = 0;
  while (kept && gramc_is_aside(nodes, kept))
    kept--;
  for (gramc_node node = kept + 1; node <= nodes->all.count; node++) {
    const gramc_node_kind kind = gramc_node_kind_of(nodes, node);
    const gramc_extent extent = gramc_node_extent(nodes, node);
    const gramc_location part = {extent.offset, extent.length, 0, 0, 0, 0};
    if (kind == GRAMC_NODE_TOKEN || kind == GRAMC_NODE_INSERTED)
      gramc_extend_span(&span, &part);
    if (gramc_is_aside(nodes, node) && !span.length)
      last_in_front = node;
    else if (kind != GRAMC_NODE_RULE && kind != GRAMC_NODE_INSERTED)
      gramc_extend_span(&text, &part);
  }
  if (keeps_text && text.length)
    gramc_restore_aside(tree, (gramc_leaf){{text.offset, text.length},
                                           GRAMC_NODE_DELETED,
                                           gramc_below_field(nodes) >> GRAMC_NUMBER_SHIFT});
  for (gramc_node node = last_in_front; node > kept; node--)
    if (gramc_is_aside(nodes, node))
      gramc_restore_aside(tree, (gramc_leaf){gramc_node_extent(nodes, node), gramc_node_kind_of(nodes, node),
                                             gramc_node_number(nodes, node)});
  nodes->all.count = kept;
  tree->hidden.rule = 0;
  return span;
}
#endif
