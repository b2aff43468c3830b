#include "machine/lalr.h"

typedef struct {
  Arena scratch;
  const Automaton *automaton;
  bool restricts;
  bool *needs_none; /* for each state */
  SetVector own, allowed, parts;
  ArcVector arcs;
  Lookaheads lookaheads;
} Solver;

/* What can come first from an item on. Without restrictions, all can come behind what can be empty. */
static Beginning onwards_from(const Solver *solver, uint32_t item) {
  const Bnf *bnf = solver->automaton->bnf;
  Beginning onwards = bnf->items.items[item].onwards;
  for (; !solver->restricts && bnf->items.items[item].symbol != NO_ID; item++) {
    const Beginning next = bnf->symbols.items[bnf->items.items[item].symbol].beginning;
    onwards.first = bit_set_union(solver->automaton->sets, onwards.first, next.first);
    if (!next.pass)
      return onwards;
  }
  return solver->restricts ? onwards : (Beginning){onwards.first, bnf->source->all_tokens};
}

static void link_item(Solver *solver, const State *state, uint32_t item, uint32_t node) {
  const Automaton *automaton = solver->automaton;
  const Bnf *bnf = automaton->bnf;
  const uint32_t symbol = bnf->items.items[item].symbol;
  if (symbol == NO_ID)
    return;
  const uint32_t index = state_transition(state, symbol), target = state->transitions[index].target;
  if (!solver->needs_none[target])
    VECTOR_PUSH(&solver->scratch, solver->arcs,
                (Arc){node_of_item(automaton, &automaton->states.items[target], item + 1), node});
  if (bnf_is_token(bnf, symbol))
    return;
  const Beginning rest = onwards_from(solver, item + 1);
  uint32_t taker = node_of_transition(state, index);
  solver->own.items[taker] = bit_set_union(automaton->sets, solver->own.items[taker], rest.first);
  if (rest.pass && rest.pass != bnf->source->all_tokens) {
    VECTOR_PUSH(&solver->scratch, solver->arcs, (Arc){taker, solver->own.count});
    taker = solver->own.count;
    VECTOR_PUSH(&solver->scratch, solver->own, NULL);
    VECTOR_PUSH(&solver->scratch, solver->allowed, rest.pass);
  }
  if (rest.pass)
    VECTOR_PUSH(&solver->scratch, solver->arcs, (Arc){taker, node});
}

static void link_state(Solver *solver, const State *state) {
  const Bnf *bnf = solver->automaton->bnf;
  for (uint32_t i = 0; i < state->kernel_count; i++)
    link_item(solver, state, state->kernel[i], state->first_node + i);
  for (uint32_t at = state->shift_count; at < state->transition_count; at++) {
    const IdVector predicted = bnf->symbols.items[state->transitions[at].symbol].productions;
    for (uint32_t i = 0; i < predicted.count; i++)
      link_item(solver, state, bnf->productions.items[predicted.items[i]].first_item,
                node_of_transition(state, at));
  }
}

static bool update_node(void *context, uint32_t node) {
  Solver *solver = context;
  const Lookaheads *lookaheads = &solver->lookaheads;
  SetPool *sets = solver->automaton->sets;
  const BitSet *old = lookaheads->tokens[node];
  solver->parts.count = 0;
  VECTOR_PUSH(&solver->scratch, solver->parts, lookaheads->own[node]);
  GRAPH_EACH_SUCCESSOR (source, &lookaheads->sources, node)
    if (lookaheads->tokens[source] != VECTOR_LAST(solver->parts))
      VECTOR_PUSH(&solver->scratch, solver->parts, lookaheads->tokens[source]);
  lookaheads->tokens[node] = bit_set_intersection(
      sets, bit_set_union_all(sets, solver->parts.items, solver->parts.count), lookaheads->allowed[node]);
  return lookaheads->tokens[node] != old;
}

Lookaheads lookaheads_find(Arena *arena, const Automaton *automaton, LookaheadScope scope) {
  const BitSet *all = automaton->bnf->source->all_tokens;
  Solver solver = {.automaton = automaton, .restricts = scope != LOOKAHEADS_UNRESTRICTED};
  solver.needs_none = ARENA_ARRAY(&solver.scratch, bool, automaton->states.count);
  for (uint32_t node = 0; node < automaton->node_count; node++) {
    VECTOR_PUSH(&solver.scratch, solver.own, NULL);
    VECTOR_PUSH(&solver.scratch, solver.allowed, all);
  }
  for (uint32_t id = 0; id < automaton->states.count; id++) {
    const State *state = &automaton->states.items[id];
    solver.needs_none[id] =
        scope != LOOKAHEADS_EVERYWHERE && !state->transition_count && state_is_eager(automaton, state);
    solver.own.items[state->first_node] = solver.needs_none[id] ? all : NULL;
  }
  for (uint32_t id = 0; id < automaton->states.count; id++)
    link_state(&solver, &automaton->states.items[id]);
  const uint32_t count = solver.own.count;
  solver.lookaheads = (Lookaheads){automaton, graph_from_arcs(arena, count, &solver.arcs),
                                   arena_copy(arena, solver.own.items, count, sizeof *solver.own.items),
                                   arena_copy(arena, solver.allowed.items, count, sizeof *solver.own.items),
                                   ARENA_ARRAY(arena, const BitSet *, count)};
  arena_free(&solver.scratch);
  graph_settle(&solver.lookaheads.sources, update_node, &solver);
  arena_free(&solver.scratch);
  return solver.lookaheads;
}

const BitSet *reduction_lookahead(const Lookaheads *lookaheads, const State *state, uint32_t production) {
  const Automaton *automaton = lookaheads->automaton;
  const uint32_t item = production_end(&automaton->bnf->productions.items[production]);
  return lookaheads->tokens[node_of_item(automaton, state, item)];
}

const BitSet *reduction_tokens(const Lookaheads *lookaheads, const State *state, uint32_t production) {
  const Automaton *automaton = lookaheads->automaton;
  return bit_set_difference(automaton->sets, reduction_lookahead(lookaheads, state, production),
                            automaton->bnf->productions.items[production].forbidden);
}
