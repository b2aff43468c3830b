/* Leo's shortcuts over long chains of completions, which keep right recursion linear. */
#include "runtime/earley/chart.h"

/* A walk along a chain leaves a memo at every so many endings. */
enum { GRAMC_SHORTCUT_STRIDE = 8 };

static bool gramc_same_ending(gramc_ending a, gramc_ending b) {
  return a.vertex == b.vertex && a.symbol == b.symbol;
}

static bool gramc_exit_after(const gramc_chart *chart, gramc_ending ending, uint32_t kind,
                             gramc_exit_path *path) {
  const uint32_t below = chart->vertices.items[ending.vertex].state;
  return gramc_find_exit(chart->tables, gramc_state_after(chart->tables, below, ending.symbol), kind, path);
}

/* Goes on to the one ending that this one leads to. A vertex of this set may get more edges. */
static bool gramc_next_ending(gramc_chart *chart, gramc_ending *ending) {
  gramc_exit_path path;
  uint32_t vertex = ending->vertex;
  if ((vertex >= chart->first_new_vertex && !chart->vertices.items[vertex].is_frame) ||
      !gramc_exit_after(chart, *ending, chart->kind, &path))
    return false;
  for (; path.depth; path.depth--) {
    const uint32_t edge = gramc_last_edge(chart, vertex);
    if (!edge || chart->edges.items[edge].next)
      return false;
    vertex = chart->edges.items[edge].below;
  }
  *ending = (gramc_ending){vertex, path.symbol};
  return true;
}

/* Jumps to the last ending, where a memo has it, or the parser's stack with its own. */
static bool gramc_recall_ending(gramc_chart *chart, gramc_ending *ending) {
  const gramc_vertex *vertex = &chart->vertices.items[ending->vertex];
  if (vertex->is_frame && vertex->position < chart->stack->frames.count) {
    const gramc_completion last = gramc_last_completion(
        chart->stack, (gramc_completion){vertex->position + 1, ending->symbol}, chart->kind);
    *ending = (gramc_ending){gramc_frame_vertex(chart, last.depth - 1), last.symbol};
    return true;
  }
  for (uint32_t id = vertex->memos; id; id = chart->shortcuts.items[id].next) {
    const gramc_shortcut *memo = &chart->shortcuts.items[id];
    if (memo->kind == chart->kind && memo->first.symbol == ending->symbol) {
      *ending = memo->last;
      return true;
    }
  }
  return false;
}

GRAMC_INTERNAL gramc_ending gramc_last_ending(gramc_chart *chart, gramc_ending first) {
  gramc_ending last = first;
  size_t length = 0;
  for (uint32_t vertex = first.vertex, stay = 0;
       !gramc_recall_ending(chart, &last) && gramc_next_ending(chart, &last); vertex = last.vertex) {
    /* A forest's table has cycles, and before a token that does not fit, one may have no way out. */
    stay = last.vertex == vertex ? stay + 1 : 0;
    if (stay > chart->tables->symbol_count)
      return first;
    length++;
  }
  for (size_t i = 0; i < length && !chart->memory->failure; i++, gramc_next_ending(chart, &first)) {
    const gramc_shortcut memo = {first, last, chart->kind, chart->vertices.items[first.vertex].memos};
    if (i % GRAMC_SHORTCUT_STRIDE == 0 && GRAMC_APPEND(chart->memory, chart->shortcuts, memo))
      chart->vertices.items[first.vertex].memos = (uint32_t)chart->shortcuts.count - 1;
  }
  return chart->memory->failure ? (gramc_ending){0, 0} : last;
}

/* The stack on which a shortcut is walked once more: derivations of its own, over a vertex. */
typedef struct gramc_retracing {
  uint32_t derivations[GRAMC_LONGEST_EXIT + 1], height;
  gramc_ending ending;
} gramc_retracing;

static uint32_t gramc_pop_derivation(gramc_chart *chart, gramc_retracing *walk) {
  if (walk->height)
    return walk->derivations[--walk->height];
  const uint32_t edge = gramc_last_edge(chart, walk->ending.vertex);
  if (edge)
    walk->ending.vertex = chart->edges.items[edge].below;
  return chart->edges.items[edge].derivation;
}

static void gramc_retrace_reduction(gramc_chart *chart, gramc_retracing *walk,
                                    const gramc_production *production, bool is_decision) {
  uint32_t after = 0;
  for (uint32_t dot = production->length; dot; dot--, is_decision = false) {
    const uint32_t before = gramc_pop_derivation(chart, walk);
    after = gramc_add_link(
        chart, (gramc_link){before, gramc_via_item(production->first_item + dot, is_decision), after, 0});
  }
  if (gramc_links_first_item(chart->tables, production))
    after =
        gramc_add_link(chart, (gramc_link){0, gramc_via_item(production->first_item, is_decision), after, 0});
  walk->derivations[walk->height++] = after;
  walk->ending.symbol = production->head;
}

/* Shortcuts that meet share the rest of their way. Tells whether this one has met another, and joins it. */
static bool gramc_join_unfolded(gramc_chart *chart, const gramc_retracing *walk, size_t first_link) {
  if (!gramc_extend_numbers(chart->memory, &chart->unfolded, 2 * chart->vertices.count))
    return true;
  uint32_t *known = chart->unfolded.items + 2 * (size_t)walk->ending.vertex;
  if (known[1] < first_link) {
    known[0] = walk->ending.symbol;
    known[1] = walk->derivations[0];
    return false;
  }
  if (known[0] == walk->ending.symbol)
    gramc_add_way(chart, known[1], chart->links.items[walk->derivations[0]]);
  return known[0] == walk->ending.symbol;
}

/* Returns a derivation of one link for the shortcut's last ending; or 0 where it has joined another. */
static uint32_t gramc_retrace(gramc_chart *chart, gramc_link link, size_t first_link) {
  const gramc_tables *tables = chart->tables;
  const gramc_shortcut shortcut = chart->shortcuts.items[link.before];
  gramc_retracing walk = {{link.after}, 1, shortcut.first};
  for (gramc_exit_path path; gramc_exit_after(chart, walk.ending, shortcut.kind, &path);) {
    for (uint32_t i = 0; i < path.length; i++) {
      const gramc_fork *fork = gramc_fork_of(tables, gramc_step_at(tables, path.states[i], shortcut.kind));
      gramc_retrace_reduction(chart, &walk, path.productions[i], gramc_needs_decision(tables, fork));
    }
    if (gramc_same_ending(walk.ending, shortcut.last))
      return walk.derivations[0];
    if (chart->memory->failure || gramc_join_unfolded(chart, &walk, first_link))
      break;
  }
  return 0;
}

GRAMC_INTERNAL bool gramc_unfold_shortcuts(gramc_chart *chart, uint32_t derivation) {
  const size_t first_link = chart->links.count;
  for (uint32_t id = derivation, previous = 0; id; id = chart->links.items[previous].other) {
    const gramc_link link = chart->links.items[id];
    const uint32_t spelt = link.via == GRAMC_VIA_SHORTCUT ? gramc_retrace(chart, link, first_link) : id;
    if (chart->memory->failure)
      return false;
    /* The first to be spelt out joins no other, so one that is dropped has a link before it. */
    if (spelt)
      chart->links.items[previous = id] = chart->links.items[spelt];
    chart->links.items[previous].other = link.other;
  }
  return true;
}
