#include "machine/passing.h"

const BitSet *step_passes(const Passing *passing, Step step) {
  const Productions *productions = passing->productions;
  if (step.kind == STEP_CALL)
    return passing->of_nonterminal[step.id];
  if (step.kind == STEP_GUARD)
    return bit_set_difference(productions->sets, productions->all_tokens, productions->guards.items[step.id]);
  if (step.kind == STEP_MARK)
    return productions->all_tokens;
  return step_is_end(step) ? bit_set_of(productions->sets, TOKEN_END) : NULL;
}

const BitSet *steps_pass(const Passing *passing, Sequence front, Sequence cut) {
  const Productions *productions = passing->productions;
  const BitSet *tokens = productions->all_tokens;
  for (; front != cut && tokens; front = sequence_tail(productions, front))
    tokens = bit_set_intersection(productions->sets, tokens,
                                  step_passes(passing, sequence_head(productions, front)));
  return tokens;
}

/* pass(A) = the union of pass(α), over A → α */
static bool update_passing(void *context, uint32_t nonterminal) {
  const Passing *passing = context;
  const IdVector alternatives = alternatives_of(passing->productions, nonterminal);
  const BitSet **tokens = &passing->of_nonterminal[nonterminal], *old = *tokens;
  for (uint32_t i = 0; i < alternatives.count; i++)
    *tokens = bit_set_union(passing->productions->sets, *tokens,
                            steps_pass(passing, alternatives.items[i], EMPTY_SEQUENCE));
  return *tokens != old;
}

Passing passing_find(Arena *arena, const Productions *productions, const Graph *calls) {
  Passing passing = {arena, productions, calls, ARENA_ARRAY(arena, const BitSet *, calls->node_count),
                     ARENA_ARRAY(arena, const uint32_t *, productions->grammar->token_count)};
  graph_settle(calls, update_passing, &passing);
  return passing;
}

typedef struct {
  const Passing *passing;
  SymbolId token;
  uint32_t *order, count;
} Ordering;

static bool passes_so_far(const Ordering *ordering, Sequence alternative) {
  const Productions *productions = ordering->passing->productions;
  SEQUENCE_EACH (rest, productions, alternative) {
    const Step step = sequence_head(productions, rest);
    if (step.kind == STEP_CALL ? ordering->order[step.id] == NO_ID
                               : !bit_set_has(step_passes(ordering->passing, step), ordering->token))
      return false;
  }
  return true;
}

static bool update_order(void *context, uint32_t nonterminal) {
  Ordering *ordering = context;
  const IdVector alternatives = alternatives_of(ordering->passing->productions, nonterminal);
  for (uint32_t i = 0; i < alternatives.count && ordering->order[nonterminal] == NO_ID; i++)
    if (passes_so_far(ordering, alternatives.items[i])) {
      ordering->order[nonterminal] = ordering->count++;
      return true;
    }
  return false;
}

const uint32_t *passing_order(const Passing *passing, SymbolId token) {
  if (!passing->orders[token]) {
    Ordering ordering = {passing, token, ids_unset(passing->arena, passing->calls->node_count), 0};
    graph_settle(passing->calls, update_order, &ordering);
    passing->orders[token] = ordering.order;
  }
  return passing->orders[token];
}
