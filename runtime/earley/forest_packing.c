/* Packs the spans. That of a rule's head becomes a node. A beginning gets a packing only where it has several
   splits or several uses; else its child joins the way that uses it. */
#include "runtime/earley/forest.h"

/* What is known of a span. In the end, this is its packing, added to the last of these. */
enum { GRAMC_UNUSED, GRAMC_USED_ONCE, GRAMC_NEEDS_PACKING, GRAMC_BEING_PACKED };

/* Until all is packed, a child is a span, or this bit and the node of a token. */
#define GRAMC_IS_TOKEN_CHILD 0x80000000U

typedef struct gramc_packer {
  struct gramc_forest *forest;
  const gramc_span *spans;
  const gramc_split *splits;
  gramc_numbers fates; /* by span */
  gramc_numbers tasks; /* twice a span, and 1 more once its parts are planned */
} gramc_packer;

static bool gramc_is_node(const gramc_packer *packer, uint32_t span) {
  return packer->spans[span].symbol < packer->forest->tables->name_count;
}

static void gramc_find_uses(const gramc_packer *packer) {
  uint32_t *fates = packer->fates.items;
  for (uint32_t span = 1; span < packer->fates.count; span++) {
    if (gramc_is_node(packer, span) || packer->splits[packer->spans[span].splits].other)
      fates[span] = GRAMC_NEEDS_PACKING;
    for (uint32_t split = packer->spans[span].splits; split; split = packer->splits[split].other) {
      const uint32_t before = packer->splits[split].before;
      fates[before] += before && fates[before] < GRAMC_NEEDS_PACKING;
    }
  }
}

/* The split before this one in the same way, or 0. */
static uint32_t gramc_split_before(const gramc_packer *packer, uint32_t split) {
  const uint32_t before = packer->splits[split].before;
  return packer->fates.items[before] == GRAMC_USED_ONCE ? packer->spans[before].splits : 0;
}

static bool gramc_plan_packing(gramc_packer *packer, uint32_t span) {
  return packer->fates.items[span] != GRAMC_NEEDS_PACKING ||
         GRAMC_APPEND(&packer->forest->memory, packer->tasks, 2 * span);
}

/* From right to left, so that they are packed from left to right. */
static bool gramc_plan_parts(gramc_packer *packer, uint32_t span) {
  for (uint32_t last = packer->spans[span].splits; last; last = packer->splits[last].other)
    for (uint32_t id = last; id; id = gramc_split_before(packer, id))
      if (!gramc_plan_packing(packer, packer->splits[id].child) ||
          !gramc_plan_packing(packer, packer->splits[id].before))
        return false;
  return true;
}

/* Until all is packed, `before` is a span, and the last child comes first. */
static bool gramc_pack_way(const gramc_packer *packer, uint32_t span, uint32_t last) {
  struct gramc_forest *forest = packer->forest;
  gramc_forest_way way = {span, (uint32_t)forest->children.count, 0, 0, 0};
  for (uint32_t id = last; id; id = gramc_split_before(packer, id)) {
    const gramc_split *split = &packer->splits[id];
    const gramc_production *production = &forest->tables->productions[split->production];
    const uint32_t child = gramc_ends_in_token(forest->tables, production)
                               ? GRAMC_IS_TOKEN_CHILD | packer->spans[way.before].end
                               : split->child;
    way.rule = production->rule ? production->rule : way.rule;
    way.before = split->before;
    if (child && !GRAMC_APPEND(&forest->memory, forest->children, child))
      return false;
  }
  way.child_count = (uint32_t)forest->children.count - way.first_child;
  return GRAMC_APPEND(&forest->memory, forest->ways, way);
}

static bool gramc_pack_span(const gramc_packer *packer, uint32_t span) {
  struct gramc_forest *forest = packer->forest;
  const uint32_t index = (uint32_t)forest->packings.count;
  gramc_packing packing = {(uint32_t)forest->ways.count, 0, packer->spans[span].start,
                           packer->spans[span].end, 0};
  for (uint32_t split = packer->spans[span].splits; split; split = packer->splits[split].other) {
    if (!gramc_pack_way(packer, span, split))
      return false;
    packing.way_count++;
  }
  if (gramc_is_node(packer, span))
    packing.node = (uint32_t)(forest->tokens.count + forest->nodes.count + 1);
  packer->fates.items[span] = GRAMC_BEING_PACKED + index;
  return GRAMC_APPEND(&forest->memory, forest->packings, packing) &&
         (!packing.node || GRAMC_APPEND(&forest->memory, forest->nodes, index));
}

static bool gramc_pack_all(gramc_packer *packer) {
  static const gramc_packing none = {0, 0, 0, 0, 0};
  gramc_find_uses(packer);
  bool is_well =
      GRAMC_APPEND(&packer->forest->memory, packer->forest->packings, none) && gramc_plan_packing(packer, 1);
  while (is_well && packer->tasks.count) {
    const uint32_t task = packer->tasks.items[--packer->tasks.count], span = task / 2;
    if (task % 2) {
      is_well = gramc_pack_span(packer, span);
    } else if (packer->fates.items[span] == GRAMC_NEEDS_PACKING) {
      packer->fates.items[span] = GRAMC_BEING_PACKED;
      packer->tasks.items[packer->tasks.count++] = task + 1;
      is_well = gramc_plan_parts(packer, span);
    }
  }
  return is_well;
}

static uint32_t gramc_packed_as(const gramc_packer *packer, uint32_t span, uint32_t user) {
  const uint32_t packing = span ? packer->fates.items[span] - GRAMC_BEING_PACKED : 0;
  packer->forest->has_cycle |= packing >= user;
  return packing;
}

static uint32_t gramc_node_of_child(const gramc_packer *packer, uint32_t child, uint32_t user) {
  return child & GRAMC_IS_TOKEN_CHILD
             ? child - GRAMC_IS_TOKEN_CHILD
             : packer->forest->packings.items[gramc_packed_as(packer, child, user)].node;
}

static void gramc_finish_way(const gramc_packer *packer, gramc_forest_way *way, uint32_t packing) {
  uint32_t *children = packer->forest->children.items;
  way->before = gramc_packed_as(packer, way->before, packing);
  for (uint32_t low = way->first_child, high = low + way->child_count; low < high--; low++) {
    const uint32_t last = gramc_node_of_child(packer, children[low], packing);
    children[low] = gramc_node_of_child(packer, children[high], packing);
    children[high] = last;
  }
}

GRAMC_INTERNAL bool gramc_forest_pack(struct gramc_forest *forest, const gramc_spans *spans) {
  gramc_packer packer = {.forest = forest, .spans = spans->all.items, .splits = spans->splits.items};
  const bool is_well =
      gramc_extend_numbers(&forest->memory, &packer.fates, spans->all.count) && gramc_pack_all(&packer);
  for (uint32_t packing = 1; is_well && packing < forest->packings.count; packing++)
    for (uint32_t i = 0; i < forest->packings.items[packing].way_count; i++)
      gramc_finish_way(&packer, &gramc_ways_of(forest, packing)[i], packing);
  GRAMC_RELEASE(&forest->memory, packer.fates);
  GRAMC_RELEASE(&forest->memory, packer.tasks);
  return is_well;
}
