#include "runtime/earley/stretch.h"

#include "runtime/earley/choice.h"

GRAMC_INTERNAL bool gramc_stretch_advance(gramc_chart *chart, gramc_trial *trial, uint32_t kind) {
  if (!gramc_chart_advance(chart, trial, kind))
    return false;
  const size_t count = trial->end - trial->first;
  for (size_t i = 0; i < count; i++)
    chart->tops.items[i] = chart->tops.items[trial->first + i];
  *trial = (gramc_trial){0, count, 0};
  return true;
}

/* An edge to a later vertex at the same position may be part of a loop of empty rules. */
static bool gramc_may_loop(const gramc_chart *chart, uint32_t vertex, uint32_t below) {
  return below >= vertex && chart->vertices.items[below].position == chart->vertices.items[vertex].position;
}

/* The derivation of the whole stretch: of each path from a top down to the parser's stack. `pending` has the
   derivation above each vertex, and behind those the vertices that are yet to be visited. */
static uint32_t gramc_stretch_derivation(gramc_chart *chart, const gramc_trial *trial) {
  gramc_numbers *pending = &chart->pending;
  uint32_t whole = 0;
  pending->count = 0;
  gramc_extend_numbers(chart->memory, pending, chart->vertices.count);
  for (size_t i = trial->first; i < trial->end; i++)
    (void)GRAMC_APPEND(chart->memory, *pending, chart->tops.items[i]);
  while (!chart->memory->failure && pending->count > chart->vertices.count) {
    const uint32_t vertex = pending->items[--pending->count];
    for (uint32_t at = chart->vertices.items[vertex].edges; at; at = chart->edges.items[at].next) {
      const uint32_t below = chart->edges.items[at].below;
      const gramc_link link = {chart->edges.items[at].derivation, GRAMC_VIA_NOTHING, pending->items[vertex],
                               0};
      if (chart->vertices.items[below].is_frame)
        whole = gramc_add_way(chart, whole, link);
      else if (!gramc_may_loop(chart, vertex, below) &&
               (pending->items[below] || GRAMC_APPEND(chart->memory, *pending, below)))
        pending->items[below] = gramc_add_way(chart, pending->items[below], link);
    }
  }
  return chart->memory->failure ? 0 : whole;
}

/* A walk over a tree from left to right. What is left of it is a stack of links whose `before` is done. */
typedef struct gramc_tree_walk {
  gramc_chart *chart;
  gramc_numbers *decisions;
  uint32_t position;
  size_t next_tie;
} gramc_tree_walk;

static bool gramc_walk_via(gramc_tree_walk *walk, uint32_t via) {
  const gramc_chart *chart = walk->chart;
  const gramc_tables *tables = chart->tables;
  const uint32_t position = walk->position;
  walk->position += via / 2 == GRAMC_VIA_SHIFT / 2;
  if (via % 2 == 0)
    return true;
  const bool is_tie = walk->next_tie < chart->ties.count && chart->ties.items[walk->next_tie] == position;
  const uint32_t step = via < GRAMC_VIA_ITEMS ? GRAMC_ANY_SHIFT
                                              : tables->first_reduction - tables->symbol_count +
                                                    tables->item_symbols[gramc_item_of_via(via)];
  walk->next_tie += is_tie;
  return GRAMC_APPEND(chart->memory, *walk->decisions, gramc_decision(step, is_tie));
}

/* The one link of a derivation; 0 where there is a choice that cannot be made on its own. */
static uint32_t gramc_only_link(gramc_chart *chart, uint32_t derivation, const gramc_numbers *kinds) {
  const gramc_link *link = &chart->links.items[derivation];
  if (link->other)
    return chart->tables->orders ? gramc_choose_first(chart, derivation, kinds) : 0;
  return link->via != GRAMC_VIA_SHORTCUT || gramc_unfold_shortcuts(chart, derivation) ? derivation : 0;
}

static bool gramc_walk_tree(gramc_chart *chart, uint32_t next, const gramc_numbers *kinds,
                            gramc_numbers *decisions) {
  gramc_tree_walk walk = {chart, decisions, 0, 0};
  chart->pending.count = decisions->count = 0;
  if (!next)
    return false;
  while (next || chart->pending.count) {
    for (; next; next = chart->links.items[next].before)
      if ((next = gramc_only_link(chart, next, kinds)) == 0 ||
          !GRAMC_APPEND(chart->memory, chart->pending, next))
        return false;
    const gramc_link *link = &chart->links.items[chart->pending.items[--chart->pending.count]];
    if (!gramc_walk_via(&walk, link->via))
      return false;
    next = link->after;
  }
  return true;
}

GRAMC_INTERNAL bool gramc_list_decisions(gramc_chart *chart, const gramc_trial *trial,
                                         const gramc_numbers *kinds, gramc_numbers *decisions) {
  const uint32_t whole = gramc_stretch_derivation(chart, trial);
  chart->ties.count = 0;
  return gramc_walk_tree(chart, whole, kinds, decisions) ||
         (!chart->memory->failure &&
          gramc_walk_tree(chart, gramc_choose(chart, whole, kinds), kinds, decisions));
}
