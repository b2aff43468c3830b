/* States that pop stay apart. Two that push are alike if they lead to states that are, and so does each pop
   of their frames. */
#include "dfa/merging.h"

#include "base/graph.h"
#include "base/key_table.h"
#include "machine/thresholds.h"

/* The pops of each state's frame, as arcs from the pop to its target. */
static const ArcVector *find_returns(Arena *arena, const WholeAutomaton *automaton) {
  ArcVector *returns = ARENA_ARRAY(arena, ArcVector, automaton->states.count);
  for (uint32_t id = 0; id < automaton->states.count; id++) {
    const WholeState *state = &automaton->states.items[id];
    for (uint32_t i = 0; i < state->pushers.count; i++)
      VECTOR_PUSH(arena, returns[state->pushers.items[i]], (Arc){id, state->targets.items[i]});
  }
  return returns;
}

/* Splits each class by where its states lead. Returns the number of classes, which are in order of first
 * members. */
static uint32_t refine(const WholeAutomaton *automaton, const ArcVector *returns, uint32_t *class_of) {
  Arena scratch = {0};
  KeyTable signatures = {.arena = &scratch};
  IdVector signature = {0};
  const uint32_t *old = arena_copy(&scratch, class_of, automaton->states.count, sizeof *class_of);
  for (uint32_t id = 0; id < automaton->states.count; id++) {
    const WholeState *state = &automaton->states.items[id];
    signature.count = 0;
    VECTOR_PUSH(&scratch, signature, state->motion);
    VECTOR_PUSH(&scratch, signature, id < GRAMC_FIRST_LIVE_STATE || state->motion == GRAMC_POPS ? id : NO_ID);
    for (uint32_t i = 0; i < state->targets.count; i++)
      VECTOR_PUSH(&scratch, signature, old[state->targets.items[i]]);
    for (uint32_t i = 0; i < returns[id].count; i++) {
      VECTOR_PUSH(&scratch, signature, returns[id].items[i].from);
      VECTOR_PUSH(&scratch, signature, old[returns[id].items[i].to]);
    }
    class_of[id] =
        key_table_add(&signatures, signature.items, signature.count * sizeof *signature.items, NULL);
  }
  const uint32_t count = signatures.keys.count;
  arena_free(&scratch);
  return count;
}

static WholeState renumbered(Arena *arena, const WholeState *state, const uint32_t *class_of) {
  WholeState result = {.motion = state->motion};
  KeyTable pushers = {.arena = arena};
  for (uint32_t i = 0; i < state->targets.count; i++) {
    bool is_new = true;
    if (state->motion == GRAMC_POPS)
      key_table_add(&pushers, &class_of[state->pushers.items[i]], sizeof *class_of, &is_new);
    if (state->motion == GRAMC_POPS && is_new)
      VECTOR_PUSH(arena, result.pushers, class_of[state->pushers.items[i]]);
    if (is_new)
      VECTOR_PUSH(arena, result.targets, class_of[state->targets.items[i]]);
  }
  return result;
}

static uint32_t count_edges(Arena *arena, const WholeState *state) {
  IdVector targets = state->targets;
  targets.items = arena_copy(arena, targets.items, targets.count, sizeof *targets.items);
  ids_sort_unique(&targets);
  return targets.count;
}

const WholeAutomaton *states_merge(Arena *arena, const WholeAutomaton *automaton) {
  const ArcVector *returns = find_returns(arena, automaton);
  uint32_t *class_of = ARENA_ARRAY(arena, uint32_t, automaton->states.count);
  uint64_t work = 0, edges = 0;
  for (uint32_t last = 0, count; (count = refine(automaton, returns, class_of)) != last; last = count)
    if (count > thresholds.coded_edges || (work += automaton->states.count) > thresholds.coded_work / 8)
      return NULL;
  WholeAutomaton *merged = ARENA_NEW(arena, WholeAutomaton);
  for (uint32_t id = 0; id < automaton->states.count; id++)
    if (class_of[id] == merged->states.count) {
      VECTOR_PUSH(arena, merged->states, renumbered(arena, &automaton->states.items[id], class_of));
      edges += count_edges(arena, &VECTOR_LAST(merged->states));
    }
  for (uint32_t i = 0; i < automaton->starts.count; i++)
    VECTOR_PUSH(arena, merged->starts, class_of[automaton->starts.items[i]]);
  return edges <= thresholds.coded_edges ? merged : NULL;
}
