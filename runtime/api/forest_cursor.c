/* The API for walking the forest. */
#include "runtime/api/forest_api.h"
#include "runtime/earley/forest.h"

gramc_forest_node gramc_forest_root(const gramc_forest *forest) {
  return (gramc_forest_node)(forest->tokens.count + forest->nodes.count);
}

bool gramc_forest_has_cycle(const gramc_forest *forest) {
  return forest->has_cycle;
}

gramc_forest_node gramc_forest_next_ambiguity(const gramc_forest *forest, gramc_forest_node node) {
  while (node++ < gramc_forest_root(forest))
    if (gramc_forest_reading_count(forest, node) > 1)
      return node;
  return 0;
}

static bool gramc_forest_is_token(const gramc_forest *forest, gramc_forest_node node) {
  return node && node <= forest->tokens.count;
}

gramc_symbol gramc_forest_symbol(const gramc_forest *forest, gramc_forest_node node) {
  for (uint32_t packing = gramc_packing_of(forest, node); packing;) {
    const gramc_forest_way *way = gramc_ways_of(forest, packing);
    if (way->rule)
      return (gramc_symbol)forest->tables->rule_heads[way->rule];
    packing = way->before;
  }
  return gramc_forest_is_token(forest, node) ? forest->tokens.items[node - 1].kind : -1;
}

gramc_location gramc_forest_location(const gramc_forest *forest, gramc_forest_node node) {
  static const gramc_location nowhere = {0, 0, 1, 1, 1, 1};
  if (gramc_forest_is_token(forest, node))
    return forest->tokens.items[node - 1].location;
  const gramc_packing *packing = &forest->packings.items[gramc_packing_of(forest, node)];
  if (!packing->end)
    return nowhere;
  const gramc_location last = forest->tokens.items[packing->end - 1].location;
  gramc_location span = {last.offset + last.length, 0, last.last_line, last.last_column, 0, 0};
  if (packing->start < packing->end)
    span = forest->tokens.items[packing->start].location;
  span.length = last.offset + last.length - span.offset;
  span.last_line = last.last_line;
  span.last_column = last.last_column;
  return span;
}

gramc_text gramc_forest_text(const gramc_forest *forest, gramc_forest_node node) {
  const gramc_location location = gramc_forest_location(forest, node);
  const gramc_text text = {location.length ? forest->text + (size_t)location.offset : "",
                           (size_t)location.length};
  return text;
}

size_t gramc_forest_reading_count(const gramc_forest *forest, gramc_forest_node node) {
  const uint32_t packing = gramc_packing_of(forest, node);
  return packing ? gramc_paths_through(forest, packing) : 0;
}

/* A path through a packing. Packing 0 is the end of it. */
typedef struct gramc_forest_path {
  uint32_t packing, index;
} gramc_forest_path;

static gramc_forest_path gramc_path_of_reading(const gramc_forest *forest, gramc_reading reading) {
  const bool is_there = reading.index < gramc_forest_reading_count(forest, reading.node);
  const gramc_forest_path path = {is_there ? gramc_packing_of(forest, reading.node) : 0,
                                  (uint32_t)reading.index};
  return path;
}

/* Returns the last way of a path, and leaves what comes before it. */
static const gramc_forest_way *gramc_take_last_way(const gramc_forest *forest, gramc_forest_path *path) {
  const gramc_forest_way *ways = gramc_ways_of(forest, path->packing);
  uint32_t low = 0;
  for (uint32_t high = forest->packings.items[path->packing].way_count - 1; low < high;) {
    const uint32_t middle = low + (high - low) / 2;
    if (ways[middle].paths > path->index)
      high = middle;
    else
      low = middle + 1;
  }
  path->index -= low ? ways[low - 1].paths : 0;
  path->packing = ways[low].before;
  return &ways[low];
}

gramc_reading gramc_forest_reading(const gramc_forest *forest, gramc_forest_node node, size_t index) {
  gramc_reading reading = {node, index, 0, 0};
  for (gramc_forest_path path = gramc_path_of_reading(forest, reading); path.packing;) {
    const gramc_forest_way *way = gramc_take_last_way(forest, &path);
    reading.child_count += way->child_count;
    reading.rule = way->rule ? way->rule : reading.rule;
  }
  return reading;
}

gramc_forest_node gramc_forest_child(const gramc_forest *forest, gramc_reading reading, size_t index) {
  size_t before = reading.child_count;
  for (gramc_forest_path path = gramc_path_of_reading(forest, reading); path.packing && index < before;) {
    const gramc_forest_way *way = gramc_take_last_way(forest, &path);
    before -= way->child_count;
    if (index >= before)
      return forest->children.items[way->first_child + (index - before)];
  }
  return 0;
}
