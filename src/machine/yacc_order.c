#include "machine/yacc_order.h"

#include "base/heap.h"

/* A helper comes behind the head of its rule. */
static uint32_t rank_of(const Bnf *bnf, uint32_t symbol) {
  const Grammar *grammar = bnf->grammar;
  const Symbol *origin = &grammar->symbols[bnf->symbols.items[symbol].origin];
  return origin->rules.count ? 1 + grammar->rules[origin->rules.items[0]].owner : 0;
}

const uint32_t *transitions_in_order(Arena *arena, const Bnf *bnf, const State *state) {
  uint32_t *order = ARENA_ARRAY(arena, uint32_t, state->transition_count);
  Heap gotos = {.arena = arena};
  for (uint32_t i = state->shift_count; i < state->transition_count; i++)
    heap_add(&gotos, rank_of(bnf, state->transitions[i].symbol), i);
  for (uint32_t i = 0; i < state->transition_count; i++)
    order[i] = i < state->shift_count ? i : heap_take(&gotos);
  return order;
}

void automaton_put_in_order(Automaton *automaton) {
  Arena scratch = {0};
  const uint32_t count = automaton->states.count;
  const State *old = arena_copy(&scratch, automaton->states.items, count, sizeof *old);
  uint32_t *number_of = ids_unset(&scratch, count), found = 0;
  for (; found < automaton->bnf->roots.count; found++)
    number_of[found] = found;
  for (uint32_t id = 0; id < count; id++) {
    State *state = &automaton->states.items[id];
    const uint32_t *order = transitions_in_order(&scratch, automaton->bnf, state);
    for (uint32_t i = 0; i < state->transition_count; i++) {
      uint32_t *target = &state->transitions[order[i]].target;
      if (number_of[*target] == NO_ID) {
        automaton->states.items[found] = old[*target];
        number_of[*target] = found++;
      }
      *target = number_of[*target];
    }
    state->core = id;
  }
  automaton_finish(automaton);
  arena_free(&scratch);
}
