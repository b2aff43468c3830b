/* Numbers the readings of each node, so that reading 0 never leads round a cycle. */
#include "runtime/earley/forest.h"

enum { GRAMC_PACKING_NEW, GRAMC_PACKING_GROUNDED, GRAMC_PACKING_ENTERED, GRAMC_PACKING_COUNTED };

/* A cycle stays within one span, so a part that is shorter than the whole can be taken on trust. */
static bool gramc_is_grounded(const struct gramc_forest *forest, const uint32_t *stages, uint32_t part,
                              const gramc_packing *whole) {
  const gramc_packing *packing = &forest->packings.items[part];
  return !part || stages[part] == GRAMC_PACKING_GROUNDED || packing->start != whole->start ||
         packing->end != whole->end;
}

static bool gramc_way_is_grounded(const struct gramc_forest *forest, const uint32_t *stages,
                                  const gramc_forest_way *way, const gramc_packing *whole) {
  for (uint32_t i = 0; i < way->child_count; i++)
    if (!gramc_is_grounded(forest, stages,
                           gramc_packing_of(forest, forest->children.items[way->first_child + i]), whole))
      return false;
  return gramc_is_grounded(forest, stages, way->before, whole);
}

static bool gramc_ground_packing(const struct gramc_forest *forest, const uint32_t *stages,
                                 uint32_t packing) {
  gramc_forest_way *ways = gramc_ways_of(forest, packing);
  for (uint32_t i = 0; i < forest->packings.items[packing].way_count; i++) {
    const gramc_forest_way way = ways[i];
    if (gramc_way_is_grounded(forest, stages, &way, &forest->packings.items[packing])) {
      ways[i] = ways[0];
      ways[0] = way;
      return true;
    }
  }
  return false;
}

/* The number of passes follows the length of the grammar's cycles, not that of the input. */
static void gramc_ground_packings(const struct gramc_forest *forest, uint32_t *stages) {
  for (bool has_changed = forest->has_cycle; has_changed;) {
    has_changed = false;
    for (uint32_t packing = 1; packing < forest->packings.count; packing++)
      if (stages[packing] == GRAMC_PACKING_NEW && gramc_ground_packing(forest, stages, packing)) {
        stages[packing] = GRAMC_PACKING_GROUNDED;
        has_changed = true;
      }
  }
}

/* A way that comes round to its own packing, as in a repetition of something empty, takes path 0 only. */
static void gramc_sum_paths(const struct gramc_forest *forest, const uint32_t *stages, uint32_t packing) {
  gramc_forest_way *ways = gramc_ways_of(forest, packing);
  uint32_t total = 0;
  for (uint32_t i = 0; i < forest->packings.items[packing].way_count; i++) {
    const uint32_t before = ways[i].before;
    const uint32_t paths = stages[before] == GRAMC_PACKING_COUNTED ? gramc_paths_through(forest, before) : 1;
    total = paths < UINT32_MAX - total ? total + paths : UINT32_MAX;
    ways[i].paths = total;
  }
}

static bool gramc_count_paths(struct gramc_forest *forest, uint32_t *stages, gramc_numbers *stack,
                              uint32_t first) {
  if (!GRAMC_APPEND(&forest->memory, *stack, 2 * first))
    return false;
  /* The lowest bit of an entry says that the packings before it have been seen to. */
  while (stack->count) {
    const uint32_t entry = stack->items[--stack->count], packing = entry / 2;
    if (entry % 2) {
      gramc_sum_paths(forest, stages, packing);
      stages[packing] = GRAMC_PACKING_COUNTED;
    } else if (packing && stages[packing] < GRAMC_PACKING_ENTERED) {
      const uint32_t way_count = forest->packings.items[packing].way_count;
      if (!GRAMC_RESERVE(&forest->memory, *stack, (size_t)way_count + 1))
        return false;
      stages[packing] = GRAMC_PACKING_ENTERED;
      stack->items[stack->count++] = entry + 1;
      for (uint32_t i = 0; i < way_count; i++)
        stack->items[stack->count++] = 2 * gramc_ways_of(forest, packing)[i].before;
    }
  }
  return true;
}

GRAMC_INTERNAL bool gramc_forest_order(struct gramc_forest *forest) {
  gramc_numbers stages = {NULL, 0, 0}, stack = {NULL, 0, 0};
  bool is_well = gramc_extend_numbers(&forest->memory, &stages, forest->packings.count);
  if (is_well)
    gramc_ground_packings(forest, stages.items);
  for (uint32_t packing = 1; is_well && packing < forest->packings.count; packing++)
    is_well = gramc_count_paths(forest, stages.items, &stack, packing);
  GRAMC_RELEASE(&forest->memory, stages);
  GRAMC_RELEASE(&forest->memory, stack);
  return is_well;
}
