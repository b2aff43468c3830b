#include "machine/propagation.h"

Propagation propagation_new(Arena *arena, const Lookaheads *merged, const BitSet *const *relevant) {
  return (Propagation){merged, relevant, ARENA_ARRAY(arena, const BitSet *, merged->automaton->node_count)};
}

static const BitSet *tokens_from(const Propagation *propagation, uint32_t source) {
  const Lookaheads *merged = propagation->merged;
  if (source < merged->automaton->node_count)
    return propagation->tokens[source];
  const uint32_t restricted = merged->sources.successors[merged->sources.first[source]];
  return bit_set_intersection(merged->automaton->sets, propagation->tokens[restricted],
                              merged->allowed[source]);
}

static bool update_predicted(const Propagation *propagation, uint32_t node) {
  const Lookaheads *merged = propagation->merged;
  SetPool *sets = merged->automaton->sets;
  const BitSet *old = propagation->tokens[node], *tokens = merged->own[node];
  GRAPH_EACH_SUCCESSOR (source, &merged->sources, node)
    tokens = bit_set_union(sets, tokens, tokens_from(propagation, source));
  propagation->tokens[node] = bit_set_intersection(sets, tokens, propagation->relevant[node]);
  return propagation->tokens[node] != old;
}

void propagation_enter(const Propagation *propagation, const State *core, const BitSet *const *kernel) {
  const uint32_t first = core->first_node + core->kernel_count,
                 end = node_of_transition(core, core->transition_count);
  for (uint32_t node = core->first_node; node < end; node++)
    propagation->tokens[node] = node < first ? kernel[node - core->first_node] : NULL;
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    for (uint32_t node = first; node < end; node++)
      has_changed |= propagation->relevant[node] && update_predicted(propagation, node);
  }
}

void propagation_move(const Propagation *propagation, const State *core, const State *target,
                      const BitSet **moved) {
  const Automaton *cores = propagation->merged->automaton;
  for (uint32_t i = 0; i < target->kernel_count; i++) {
    const BitSet *relevant = propagation->relevant[target->first_node + i];
    moved[i] =
        relevant ? bit_set_intersection(cores->sets, relevant,
                                        propagation->tokens[node_of_item(cores, core, target->kernel[i] - 1)])
                 : NULL;
  }
}

uint32_t copy_number(KeyTable *copies, const State *core, const BitSet *const *kernel) {
  Arena scratch = {0};
  uint32_t room[32];
  IdVector key = {room, 0, COUNT_OF(room)};
  VECTOR_PUSH(&scratch, key, core->core);
  for (uint32_t i = 0; i < core->kernel_count; i++)
    VECTOR_PUSH(&scratch, key, bit_set_number(kernel[i]));
  const uint32_t number = key_table_add(copies, key.items, key.count * sizeof *key.items, NULL);
  arena_free(&scratch);
  return number;
}
