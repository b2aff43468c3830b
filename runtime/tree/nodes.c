#include "runtime/tree/nodes.h"

enum { GRAMC_FEW_NODES = 32, GRAMC_MANY_NODES = 16384, GRAMC_BYTES_A_NODE = 4, GRAMC_LEAST_GROWTH = 16 };

static void gramc_update_plain_room(gramc_nodes *nodes) {
  nodes->plain_room = nodes->is_wide || nodes->has_asides ? 0 : nodes->all.capacity;
}

GRAMC_INTERNAL void gramc_nodes_init(gramc_nodes *nodes, gramc_memory *memory, uint32_t no_number,
                                     uint32_t field_count, bool has_asides) {
  nodes->memory = memory;
  for (nodes->field_shift = GRAMC_NUMBER_SHIFT; no_number; no_number >>= 1)
    nodes->field_shift++;
  nodes->has_wide_fields = field_count > UINT32_MAX >> nodes->field_shift;
  nodes->has_asides = has_asides;
}

GRAMC_INTERNAL void gramc_nodes_reset(gramc_nodes *nodes) {
  nodes->all.count = 0;
  nodes->text_length = 0;
  nodes->is_wide = nodes->has_wide_fields;
  gramc_update_plain_room(nodes);
}

/* A guess from the text's length saves some copying. It is made only where memory is plenty. */
static size_t gramc_first_capacity(const gramc_nodes *nodes) {
  const uint64_t guess = nodes->text_length / GRAMC_BYTES_A_NODE + GRAMC_FEW_NODES;
  if (nodes->memory->reallocate || nodes->memory->limit < GRAMC_DEFAULT_MEMORY)
    return GRAMC_FEW_NODES;
  return guess < GRAMC_MANY_NODES ? (size_t)guess : GRAMC_MANY_NODES;
}

/* A large tree is most of a parser's memory, so it doubles only where the text behind `offset` promises that.
 */
static size_t gramc_growth_at(const gramc_nodes *nodes, uint64_t offset) {
  const size_t count = nodes->all.count;
  const uint64_t left = nodes->text_length > offset ? nodes->text_length - offset : 0;
  const uint64_t steps = left / (offset / GRAMC_LEAST_GROWTH + 1) + 1;
  if (count >= GRAMC_MANY_NODES && steps < GRAMC_LEAST_GROWTH)
    return (size_t)steps * (count / GRAMC_LEAST_GROWTH);
  return count ? count : gramc_first_capacity(nodes);
}

static bool gramc_grow_nodes(gramc_nodes *nodes, size_t growth) {
  const size_t count = nodes->all.count, size = sizeof(gramc_tree_node);
  const size_t most = SIZE_MAX / size < UINT32_MAX ? SIZE_MAX / size : UINT32_MAX - 1;
  const size_t capacity = growth < most - count ? count + growth : most;
  if (count == most)
    return gramc_fail(nodes->memory, GRAMC_LIMIT, "the tree has too many nodes");
  gramc_tree_node *grown = gramc_resize(nodes->memory, nodes->all.items, count * size, capacity * size);
  if (!grown)
    return false;
  nodes->all.items = grown;
  nodes->all.capacity = capacity;
  gramc_update_plain_room(nodes);
  return true;
}

/* Makes room for the rest of one more node, and gives one to those that have none. */
static bool gramc_widen(gramc_nodes *nodes) {
  if (!GRAMC_RESERVE(nodes->memory, nodes->rests, nodes->all.count + 1))
    return false;
  for (gramc_node node = 1; !nodes->is_wide && node <= nodes->all.count; node++)
    nodes->rests.items[node - 1] = (gramc_node_rest){0, 0, gramc_node_field(nodes, node)};
  nodes->is_wide = true;
  gramc_update_plain_room(nodes);
  return true;
}

GRAMC_INTERNAL void gramc_set_extent(const gramc_nodes *nodes, gramc_node node, gramc_extent extent) {
  gramc_node_at(nodes, node)->span = gramc_span_word(extent.offset, extent.length);
  if (nodes->is_wide) {
    nodes->rests.items[node - 1].offset = (uint32_t)(extent.offset >> 32);
    nodes->rests.items[node - 1].length = (uint32_t)(extent.length >> 32);
  }
}

GRAMC_INTERNAL void gramc_set_field(const gramc_nodes *nodes, gramc_node node, uint32_t field) {
  uint32_t *code = &gramc_node_at(nodes, node)->code;
  if (nodes->is_wide)
    nodes->rests.items[node - 1].field = field;
  else
    *code = (*code & gramc_below_field(nodes)) | field << nodes->field_shift;
}

GRAMC_INTERNAL bool gramc_add_node(gramc_nodes *nodes, gramc_leaf leaf) {
  if (nodes->all.count == nodes->all.capacity &&
      !gramc_grow_nodes(nodes, gramc_growth_at(nodes, leaf.extent.offset)))
    return false;
  if ((nodes->is_wide || leaf.extent.offset + leaf.extent.length > UINT32_MAX) && !gramc_widen(nodes))
    return false;
  const gramc_node node = (gramc_node)++nodes->all.count;
  *gramc_node_at(nodes, node) =
      (gramc_tree_node){0, leaf.token << GRAMC_NUMBER_SHIFT | (uint32_t)leaf.kind, 0};
  gramc_set_extent(nodes, node, leaf.extent);
  gramc_set_field(nodes, node, 0);
  return true;
}
