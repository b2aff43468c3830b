/* Packs the links that lead to the root. The derivation of a call becomes a node. Any other gets a packing
   only where it has several links or several uses; else its child joins the way that uses it. */
#include "forest.h"

/* What is known of a derivation. In the end, this is its packing, added to the last of these. */
enum { GRAMC_UNUSED, GRAMC_USED_ONCE, GRAMC_NEEDS_PACKING, GRAMC_BEING_PACKED };

typedef struct gramc_packing_task {
  uint32_t derivation;
  uint32_t start; /* of its call */
  bool is_node, is_ready;
} gramc_packing_task;

typedef struct gramc_packer {
  gramc_history *history;
  gramc_forest *forest;
  gramc_parser *engine;
  gramc_numbers fates; /* by derivation */
  gramc_numbers pending;
  GRAMC_ARRAY(gramc_packing_task) tasks;
} gramc_packer;

static const gramc_link *gramc_link_at(const gramc_packer *packer, uint32_t link) {
  return &packer->engine->chart.links.items[link];
}

/* This link, or else the next of its derivation that is not void; or 0. */
static uint32_t gramc_real_link(const gramc_packer *packer, uint32_t link) {
  while (gramc_link_at(packer, link)->via == GRAMC_VIA_SHORTCUT)
    link = gramc_link_at(packer, link)->other;
  return link;
}

static uint32_t gramc_next_link(const gramc_packer *packer, uint32_t link) {
  return gramc_real_link(packer, gramc_link_at(packer, link)->other);
}

static bool gramc_note_use(gramc_packer *packer, uint32_t derivation, bool is_node) {
  uint32_t *fate = &packer->fates.items[derivation];
  const bool is_new = derivation && *fate == GRAMC_UNUSED;
  *fate =
      is_new && !is_node && !gramc_link_at(packer, derivation)->other ? GRAMC_USED_ONCE : GRAMC_NEEDS_PACKING;
  return !is_new || GRAMC_ADD(packer->engine, packer->pending, derivation);
}

static bool gramc_find_uses(gramc_packer *packer, uint32_t root) {
  gramc_parser *engine = packer->engine;
  if (!gramc_extend_numbers(engine, &packer->fates, engine->chart.links.count) ||
      !gramc_note_use(packer, root, true))
    return false;
  while (packer->pending.count) {
    const uint32_t derivation = packer->pending.items[--packer->pending.count];
    if (!gramc_history_spell(packer->history, derivation) ||
        !gramc_extend_numbers(engine, &packer->fates, engine->chart.links.count))
      return false;
    for (uint32_t link = gramc_real_link(packer, derivation); link; link = gramc_next_link(packer, link))
      if (!gramc_note_use(packer, gramc_link_at(packer, link)->before, false) ||
          !gramc_note_use(packer, gramc_link_at(packer, link)->inside, true))
        return false;
  }
  return true;
}

/* The link before this one in the same way, or 0. */
static uint32_t gramc_link_before(const gramc_packer *packer, uint32_t link) {
  const uint32_t before = gramc_link_at(packer, link)->before;
  return packer->fates.items[before] == GRAMC_USED_ONCE ? before : 0;
}

static bool gramc_plan_packing(gramc_packer *packer, uint32_t derivation, uint32_t start, bool is_node) {
  const gramc_packing_task task = {derivation, start, is_node, false};
  return !derivation || packer->fates.items[derivation] != GRAMC_NEEDS_PACKING ||
         GRAMC_ADD(packer->engine, packer->tasks, task);
}

/* From right to left, so that they are packed from left to right. */
static bool gramc_plan_parts(gramc_packer *packer, gramc_packing_task task) {
  for (uint32_t last = gramc_real_link(packer, task.derivation); last; last = gramc_next_link(packer, last))
    for (uint32_t id = last; id; id = gramc_link_before(packer, id)) {
      const gramc_link *link = gramc_link_at(packer, id);
      const uint32_t middle = link->before ? packer->history->set_of_link.items[link->before] : task.start;
      if (!gramc_plan_packing(packer, link->inside, middle, true) ||
          !gramc_plan_packing(packer, link->before, task.start, false))
        return false;
    }
  return true;
}

static void gramc_find_rule(const gramc_machine *machine, const gramc_cell *cell, uint32_t *rule) {
  for (uint32_t i = 0; i < cell->mark_count; i++) {
    const gramc_marker *marker = &machine->markers[machine->marks[cell->marks + i]];
    if (marker->kind == GRAMC_MARKER_NODE)
      *rule = marker->rule;
  }
}

/* Until all is packed, `before` is a derivation, and the children are links, the last one first. */
static bool gramc_pack_way(gramc_packer *packer, uint32_t last) {
  gramc_forest *forest = packer->forest;
  const gramc_machine *machine = packer->engine->machine;
  gramc_forest_way way = {0, (uint32_t)forest->children.count, 0, 0, 0};
  for (uint32_t id = last; id; id = gramc_link_before(packer, id)) {
    const gramc_link *link = gramc_link_at(packer, id);
    const gramc_cell *cell = &machine->cells[link->via / 2];
    gramc_find_rule(machine, cell, &way.rule);
    way.before = link->before;
    if ((link->inside || cell->operation == GRAMC_OP_SHIFT) &&
        !GRAMC_ADD(packer->engine, forest->children, id))
      return false;
  }
  way.child_count = (uint32_t)forest->children.count - way.first_child;
  return GRAMC_ADD(packer->engine, forest->ways, way);
}

static bool gramc_pack_derivation(gramc_packer *packer, gramc_packing_task task) {
  gramc_forest *forest = packer->forest;
  const uint32_t index = (uint32_t)forest->packings.count;
  gramc_packing packing = {(uint32_t)forest->ways.count, 0, task.start,
                           packer->history->set_of_link.items[task.derivation], 0};
  for (uint32_t link = gramc_real_link(packer, task.derivation); link; link = gramc_next_link(packer, link)) {
    if (!gramc_pack_way(packer, link))
      return false;
    packing.way_count++;
  }
  if (task.is_node)
    packing.node = (gramc_forest_node)(forest->tokens.count + forest->nodes.count + 1);
  packer->fates.items[task.derivation] = GRAMC_BEING_PACKED + index;
  return GRAMC_ADD(packer->engine, forest->packings, packing) &&
         (!task.is_node || GRAMC_ADD(packer->engine, forest->nodes, index));
}

static bool gramc_pack_all(gramc_packer *packer, uint32_t root) {
  static const gramc_packing none = {0, 0, 0, 0, 0};
  bool is_well =
      GRAMC_ADD(packer->engine, packer->forest->packings, none) && gramc_plan_packing(packer, root, 0, true);
  while (is_well && packer->tasks.count) {
    gramc_packing_task task = packer->tasks.items[--packer->tasks.count];
    if (task.is_ready) {
      is_well = gramc_pack_derivation(packer, task);
    } else if (packer->fates.items[task.derivation] == GRAMC_NEEDS_PACKING) {
      packer->fates.items[task.derivation] = GRAMC_BEING_PACKED;
      task.is_ready = true;
      packer->tasks.items[packer->tasks.count++] = task;
      is_well = gramc_plan_parts(packer, task);
    }
  }
  return is_well;
}

static uint32_t gramc_packed_as(const gramc_packer *packer, uint32_t derivation, uint32_t user) {
  const uint32_t packing = derivation ? packer->fates.items[derivation] - GRAMC_BEING_PACKED : 0;
  packer->forest->has_cycle |= packing >= user;
  return packing;
}

/* The link of a token is in the set after it, whose number is that of the token's node. */
static gramc_forest_node gramc_child_of_link(const gramc_packer *packer, uint32_t link, uint32_t user) {
  const uint32_t inside = gramc_link_at(packer, link)->inside;
  return inside ? packer->forest->packings.items[gramc_packed_as(packer, inside, user)].node
                : packer->history->set_of_link.items[link];
}

static void gramc_finish_way(const gramc_packer *packer, gramc_forest_way *way, uint32_t packing) {
  uint32_t *children = packer->forest->children.items;
  way->before = gramc_packed_as(packer, way->before, packing);
  for (uint32_t low = way->first_child, high = low + way->child_count; low < high--; low++) {
    const gramc_forest_node last = gramc_child_of_link(packer, children[low], packing);
    children[low] = gramc_child_of_link(packer, children[high], packing);
    children[high] = last;
  }
}

GRAMC_INTERNAL bool gramc_forest_pack(gramc_history *history, uint32_t root) {
  gramc_forest *forest = history->forest;
  gramc_packer packer = {.history = history, .forest = forest, .engine = forest->engine};
  const bool is_well = gramc_find_uses(&packer, root) && gramc_pack_all(&packer, root);
  for (uint32_t packing = 1; is_well && packing < forest->packings.count; packing++)
    for (uint32_t i = 0; i < forest->packings.items[packing].way_count; i++)
      gramc_finish_way(&packer, &gramc_ways_of(forest, packing)[i], packing);
  GRAMC_RELEASE(&forest->engine->memory, packer.fates);
  GRAMC_RELEASE(&forest->engine->memory, packer.pending);
  GRAMC_RELEASE(&forest->engine->memory, packer.tasks);
  return is_well;
}
