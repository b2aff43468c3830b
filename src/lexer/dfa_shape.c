#include "lexer/dfa_shape.h"

#include "base/graph.h"

#include <string.h>

enum { FEWEST_BODY_BYTES = 80 };

/* The transitions between live states, each pair once; all of them, or those that reach no match. */
static Graph transition_graph(Arena *arena, const Dfa *dfa, bool enters_matches) {
  ArcVector arcs = {0};
  uint32_t *last_source = ARENA_ARRAY(arena, uint32_t, dfa->state_count);
  for (uint32_t state = 1; state < dfa->state_count; state++)
    for (uint32_t i = 0; i <= dfa->class_count; i++) {
      const uint32_t next =
          i < dfa->class_count ? dfa->transitions[(size_t)state * dfa->class_count + i] : dfa->at_end[state];
      if (next != DEAD_STATE && last_source[next] != state &&
          (enters_matches || dfa->accepted[next] == NO_ID))
        VECTOR_PUSH(arena, arcs, (Arc){state, next});
      last_source[next] = state;
    }
  return graph_from_arcs(arena, dfa->state_count, &arcs);
}

/* Hands the label of each state that has one on to all that it reaches, nearest first. */
static void spread_labels(Arena *scratch, const Graph *graph, uint32_t *labels) {
  IdVector queue = {0};
  for (uint32_t state = 0; state < graph->node_count; state++)
    if (labels[state] != NO_ID)
      VECTOR_PUSH(scratch, queue, state);
  for (uint32_t i = 0; i < queue.count; i++) {
    const uint32_t state = queue.items[i];
    GRAPH_EACH_SUCCESSOR (next, graph, state)
      if (labels[next] == NO_ID) {
        labels[next] = labels[state];
        VECTOR_PUSH(scratch, queue, next);
      }
  }
}

static const uint32_t *find_bodies(Arena *arena, Arena *scratch, const Dfa *dfa, const Graph *graph) {
  const Components components = graph_components(scratch, graph);
  uint32_t *best = ARENA_ARRAY(scratch, uint32_t, components.count);
  uint32_t *most_loops = ARENA_ARRAY(scratch, uint32_t, components.count);
  for (uint32_t state = 1; state < dfa->state_count; state++) {
    const uint32_t component = components.of_node[state];
    uint32_t loops = 0;
    for (uint32_t byte = 0; components.on_cycle[state] && byte <= LAST_ASCII; byte++)
      loops += dfa_next(dfa, state, byte) == state;
    if (loops >= FEWEST_BODY_BYTES && loops > most_loops[component]) {
      most_loops[component] = loops;
      best[component] = state;
    }
  }
  uint32_t *bodies = ARENA_ARRAY(arena, uint32_t, dfa->state_count);
  for (uint32_t state = 1; state < dfa->state_count; state++)
    bodies[state] = best[components.of_node[state]];
  return bodies;
}

DfaShape dfa_shape(Arena *arena, const Dfa *dfa) {
  Arena scratch = {0};
  const Graph graph = transition_graph(&scratch, dfa, true), reversed = graph_reversed(&scratch, &graph);
  uint32_t *goals = arena_copy(arena, dfa->accepted, dfa->state_count, sizeof *goals);
  spread_labels(&scratch, &reversed, goals);
  const DfaShape shape = {goals, find_bodies(arena, &scratch, dfa, &graph)};
  arena_free(&scratch);
  return shape;
}

bool dfa_has_long_backup(const Dfa *dfa) {
  Arena scratch = {0};
  const Graph graph = transition_graph(&scratch, dfa, false);
  const Components components = graph_components(&scratch, &graph);
  uint32_t *passed = arena_copy(&scratch, dfa->accepted, dfa->state_count, sizeof *passed);
  spread_labels(&scratch, &graph, passed);
  bool has_cycle = false;
  for (uint32_t state = 0; state < dfa->state_count; state++)
    has_cycle |= passed[state] != NO_ID && components.on_cycle[state];
  arena_free(&scratch);
  return has_cycle;
}

const bool *dfa_lone_lexemes(Arena *arena, const Dfa *dfa) {
  const uint32_t several = dfa->outcome_count;
  Arena scratch = {0};
  const Graph graph = transition_graph(&scratch, dfa, true);
  /* For each state, the outcome that it and those before it have, if any. */
  uint32_t *met = arena_copy(&scratch, dfa->outcome_of, dfa->state_count, sizeof *met);
  IdVector changed = {0};
  for (uint32_t state = 0; state < dfa->state_count; state++)
    if (met[state] != NO_ID)
      VECTOR_PUSH(&scratch, changed, state);
  while (changed.count) {
    const uint32_t state = VECTOR_POP(changed);
    GRAPH_EACH_SUCCESSOR (next, &graph, state)
      if (met[next] != met[state] && met[next] != several) {
        met[next] = met[next] == NO_ID ? met[state] : several;
        VECTOR_PUSH(&scratch, changed, next);
      }
  }
  bool *is_lone = ARENA_ARRAY(arena, bool, dfa->outcome_count);
  memset(is_lone, true, dfa->outcome_count * sizeof *is_lone);
  for (uint32_t state = 0; state < dfa->state_count; state++) {
    const uint32_t outcome = dfa->outcome_of[state];
    for (uint32_t i = 0; outcome != NO_ID && i < dfa->outcomes[outcome].count; i++)
      is_lone[dfa->outcomes[outcome].items[i]] &= met[state] == dfa->outcomes[outcome].items[i];
  }
  arena_free(&scratch);
  return is_lone;
}
