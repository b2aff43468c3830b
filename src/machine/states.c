#include "machine/states.h"

typedef struct {
  Arena scratch;
  Automaton *automaton;
  KeyTable kernels;
  IdVector *moved;  /* for each symbol, the items of the state in hand with the dot moved over it */
  IdVector symbols; /* those that have any */
  uint64_t item_count;
} Builder;

static uint32_t state_for(Builder *builder, uint32_t symbol, const IdVector *kernel) {
  Automaton *automaton = builder->automaton;
  const uint32_t id =
      key_table_add(&builder->kernels, kernel->items, kernel->count * sizeof *kernel->items, NULL);
  if (id == automaton->states.count)
    VECTOR_PUSH(
        automaton->arena, automaton->states,
        (State){.symbol = symbol,
                .core = id,
                .kernel = arena_copy(automaton->arena, kernel->items, kernel->count, sizeof *kernel->items),
                .kernel_count = kernel->count});
  return id;
}

static void add_item(Builder *builder, State *state, uint32_t id) {
  const Item *item = &builder->automaton->bnf->items.items[id];
  builder->item_count++;
  if (item->symbol == NO_ID) {
    VECTOR_PUSH(builder->automaton->arena, state->reductions, item->production);
    return;
  }
  if (!builder->moved[item->symbol].count)
    VECTOR_PUSH(&builder->scratch, builder->symbols, item->symbol);
  VECTOR_PUSH(&builder->scratch, builder->moved[item->symbol], id + 1);
}

static void expand_state(Builder *builder, uint32_t id) {
  Automaton *automaton = builder->automaton;
  const Bnf *bnf = automaton->bnf;
  State state = automaton->states.items[id];
  builder->symbols.count = 0;
  for (uint32_t i = 0; i < state.kernel_count; i++)
    add_item(builder, &state, state.kernel[i]);
  for (uint32_t at = 0; at < builder->symbols.count; at++) {
    const IdVector predicted = bnf->symbols.items[builder->symbols.items[at]].productions;
    for (uint32_t i = 0; i < predicted.count; i++)
      add_item(builder, &state, bnf->productions.items[predicted.items[i]].first_item);
  }
  ids_sort(builder->symbols.items, builder->symbols.count);
  Transition *transitions = ARENA_ARRAY(automaton->arena, Transition, builder->symbols.count);
  for (; state.transition_count < builder->symbols.count; state.transition_count++) {
    const uint32_t symbol = builder->symbols.items[state.transition_count];
    IdVector *kernel = &builder->moved[symbol];
    ids_sort(kernel->items, kernel->count);
    transitions[state.transition_count] = (Transition){symbol, state_for(builder, symbol, kernel)};
    state.shift_count += bnf_is_token(bnf, symbol);
    kernel->count = 0;
  }
  state.transitions = transitions;
  automaton->states.items[id] = state;
}

void automaton_finish(Automaton *automaton) {
  const uint32_t count = automaton->states.count;
  uint32_t *first = ARENA_ARRAY(automaton->arena, uint32_t, count + 2);
  automaton->node_count = 0;
  for (State *state = automaton->states.items; state < automaton->states.items + count; state++) {
    state->first_node = automaton->node_count;
    automaton->node_count = node_of_transition(state, state->transition_count);
    for (uint32_t i = 0; i < state->transition_count; i++)
      first[state->transitions[i].target + 2]++;
  }
  for (uint32_t id = 0; id < count; id++)
    first[id + 2] += first[id + 1];
  uint32_t *predecessors = ARENA_ARRAY(automaton->arena, uint32_t, first[count + 1]);
  for (uint32_t id = 0; id < count; id++)
    for (uint32_t i = 0; i < automaton->states.items[id].transition_count; i++)
      predecessors[first[automaton->states.items[id].transitions[i].target + 1]++] = id;
  automaton->predecessors = (Graph){count, first, predecessors};
}

Automaton *automaton_build(Arena *arena, const Bnf *bnf, uint64_t most_states) {
  Automaton *automaton = ARENA_NEW(arena, Automaton);
  *automaton = (Automaton){.arena = arena, .bnf = bnf, .sets = bnf->source->sets};
  Builder builder = {.automaton = automaton};
  builder.kernels.arena = &builder.scratch;
  builder.moved = ARENA_ARRAY(&builder.scratch, IdVector, bnf->symbols.count);
  for (uint32_t i = 0; i < bnf->roots.count; i++) {
    uint32_t item =
        bnf->productions.items[bnf->symbols.items[bnf->roots.items[i]].productions.items[0]].first_item;
    state_for(&builder, NO_ID, &(IdVector){&item, 1, 1});
  }
  uint32_t done = 0;
  while (done < automaton->states.count && automaton->states.count <= most_states &&
         builder.item_count <= MOST_ITEMS)
    expand_state(&builder, done++);
  arena_free(&builder.scratch);
  if (done < automaton->states.count)
    return NULL;
  automaton_finish(automaton);
  return automaton;
}

/* This form of the search has no branch that is hard to predict. */
uint32_t state_transition(const State *state, uint32_t symbol) {
  uint32_t low = 0;
  for (uint32_t left = state->transition_count; left > 1; left -= left / 2)
    low += state->transitions[low + left / 2].symbol <= symbol ? left / 2 : 0;
  return low < state->transition_count && state->transitions[low].symbol == symbol ? low : NO_ID;
}

uint32_t state_after(const State *state, uint32_t symbol) {
  const uint32_t index = state_transition(state, symbol);
  return index == NO_ID ? NO_ID : state->transitions[index].target;
}

uint32_t node_of_item(const Automaton *automaton, const State *state, uint32_t item) {
  const uint32_t at = ids_find(state->kernel, state->kernel_count, item);
  if (at != NO_ID)
    return state->first_node + at;
  const uint32_t index = item_dot(automaton->bnf, item)
                             ? NO_ID
                             : state_transition(state, production_of_item(automaton->bnf, item)->head);
  return index == NO_ID ? NO_ID : node_of_transition(state, index);
}

/* The beginnings in a forest's BNF have no origin either, but they are used. */
static bool is_root(const Bnf *bnf, uint32_t symbol) {
  return bnf->symbols.items[symbol].origin == NO_ID && !bnf->symbols.items[symbol].uses.count;
}

bool state_is_final(const Automaton *automaton, const State *state) {
  const Bnf *bnf = automaton->bnf;
  for (uint32_t i = 0; state->symbol == TOKEN_END && i < state->reductions.count; i++)
    if (is_root(bnf, bnf->productions.items[state->reductions.items[i]].head))
      return true;
  return false;
}

bool state_is_eager(const Automaton *automaton, const State *state) {
  return !state->shift_count && !state->has_lost_shifts && state->reductions.count == 1 &&
         !state_is_final(automaton, state) &&
         !automaton->bnf->productions.items[state->reductions.items[0]].forbidden;
}

bool automaton_has_empty_loop(const Automaton *automaton) {
  Arena scratch = {0};
  ArcVector arcs = {0};
  for (uint32_t id = 0; id < automaton->states.count; id++) {
    const State *state = &automaton->states.items[id];
    for (uint32_t i = state->shift_count; i < state->transition_count; i++)
      if (automaton->bnf->symbols.items[state->transitions[i].symbol].beginning.pass)
        VECTOR_PUSH(&scratch, arcs, (Arc){id, state->transitions[i].target});
  }
  const Graph graph = graph_from_arcs(&scratch, automaton->states.count, &arcs);
  const Components components = graph_components(&scratch, &graph);
  bool has_loop = false;
  for (uint32_t id = 0; id < automaton->states.count; id++)
    has_loop |= components.on_cycle[id];
  arena_free(&scratch);
  return has_loop;
}
