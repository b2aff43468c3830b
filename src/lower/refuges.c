#include "lower/refuges.h"

/* What a state can do *quietly*: before it makes any node. */
typedef struct {
  const Automaton *automaton;
  bool *shifts_error, *exits;
  bool *returns_to_error; /* after its exit, a caller can go on to shift `error` */
} Quiet;

static bool is_quiet(const Automaton *automaton, const Edge *edge) {
  const Markers *markers = automaton->markers;
  return edge->kind != EDGE_MARK ||
         symbol_is_helper(markers->analysis->grammar, markers->all.items[edge->operand].result);
}

static bool update_state(void *context, uint32_t id) {
  const Quiet *quiet = context;
  const State *state = &quiet->automaton->states[id];
  bool shifts = false, exits = false;
  for (const Edge *edge = state->edges; edge < state->edges + state->edge_count; edge++) {
    const bool is_call = edge->kind == EDGE_CALL;
    shifts |= (edge->kind == EDGE_SHIFT && edge->operand == TOKEN_ERROR) ||
              (is_call && quiet->shifts_error[edge->operand]);
    exits |= edge->kind == EDGE_EXIT;
    if (edge->kind == EDGE_SHIFT || edge->kind == EDGE_EXIT || !is_quiet(quiet->automaton, edge) ||
        (is_call && !quiet->exits[edge->operand]))
      continue;
    shifts |= quiet->shifts_error[edge->next];
    exits |= quiet->exits[edge->next];
  }
  const bool has_changed = shifts != quiet->shifts_error[id] || exits != quiet->exits[id];
  quiet->shifts_error[id] = shifts;
  quiet->exits[id] = exits;
  return has_changed;
}

static void settle_states(Arena *arena, Quiet *quiet) {
  ArcVector arcs = {0};
  for (uint32_t id = 0; id < quiet->automaton->state_count; id++)
    for (uint32_t i = 0; i < quiet->automaton->states[id].edge_count; i++) {
      const Edge *edge = &quiet->automaton->states[id].edges[i];
      if (edge->kind != EDGE_EXIT)
        VECTOR_PUSH(arena, arcs, (Arc){id, edge->next});
      if (edge->kind == EDGE_CALL)
        VECTOR_PUSH(arena, arcs, (Arc){id, edge->operand});
    }
  const Graph graph = graph_from_arcs(arena, quiet->automaton->state_count, &arcs);
  graph_settle(&graph, update_state, quiet);
}

static void mark_return(Arena *arena, const Quiet *quiet, IdVector *pending, uint32_t state) {
  if (!quiet->returns_to_error[state])
    VECTOR_PUSH(arena, *pending, state);
  quiet->returns_to_error[state] = true;
}

static void spread_returns(Arena *arena, const Quiet *quiet) {
  IdVector pending = {0};
  for (uint32_t id = 0; id < quiet->automaton->state_count; id++)
    VECTOR_PUSH(arena, pending, id);
  while (pending.count) {
    const uint32_t id = VECTOR_POP(pending);
    const State *state = &quiet->automaton->states[id];
    for (const Edge *edge = state->edges; edge < state->edges + state->edge_count; edge++) {
      if (edge->kind != EDGE_EXIT && quiet->returns_to_error[id])
        mark_return(arena, quiet, &pending, edge->next);
      if (edge->kind == EDGE_CALL &&
          (quiet->shifts_error[edge->next] || (quiet->exits[edge->next] && quiet->returns_to_error[id])))
        mark_return(arena, quiet, &pending, edge->operand);
    }
  }
}

const uint8_t *refuges_find(const Cells *cells) {
  Arena scratch = {0};
  const Automaton *automaton = cells->lowered->automaton;
  const uint32_t count = automaton->state_count;
  Quiet quiet = {automaton, ARENA_ARRAY(&scratch, bool, count), ARENA_ARRAY(&scratch, bool, count),
                 ARENA_ARRAY(&scratch, bool, count)};
  settle_states(&scratch, &quiet);
  spread_returns(&scratch, &quiet);
  uint8_t *may_be_refuge = ARENA_ARRAY(cells->arena, uint8_t, cells->states.count);
  for (uint32_t number = 0; number < cells->states.count; number++) {
    const uint32_t id = cells->states.items[number];
    /* A state that only exits leaves it to the one that it returns to. */
    may_be_refuge[number] = number != cells->exit_state &&
                            (quiet.shifts_error[id] || (quiet.exits[id] && quiet.returns_to_error[id]));
  }
  arena_free(&scratch);
  return may_be_refuge;
}
