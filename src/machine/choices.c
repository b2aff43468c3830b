#include "machine/choices.h"

#include <stdlib.h>

typedef struct {
  uint32_t rank, step;
  const BitSet *tokens, *unrestricted;
} Candidate;

static int compare_candidates(const void *left, const void *right) {
  const Candidate *a = left, *b = right;
  if (a->rank != b->rank)
    return a->rank < b->rank ? -1 : 1;
  return (a->step > b->step) - (a->step < b->step);
}

static const BitSet *shifted_tokens(Arena *scratch, const Automaton *automaton, const State *state) {
  uint32_t *tokens = ARENA_ARRAY(scratch, uint32_t, state->shift_count);
  for (uint32_t i = 0; i < state->shift_count; i++)
    tokens[i] = state->transitions[i].symbol;
  return bit_set_from(automaton->sets, tokens, state->shift_count);
}

static Choice choice_on(Arena *arena, const Candidate *candidates, uint32_t count, Choice choice) {
  uint32_t first = NO_ID;
  for (const Candidate *candidate = candidates; candidate < candidates + count; candidate++)
    if (bit_set_has(candidate->tokens, choice.token))
      VECTOR_PUSH(arena, choice.steps, candidate->step);
  if (choice.steps.count)
    first = choice.steps.items[0];
  for (const Candidate *candidate = candidates; candidate < candidates + count; candidate++) {
    if (!bit_set_has(candidate->unrestricted, choice.token) || bit_set_has(candidate->tokens, choice.token))
      continue;
    if (first == NO_ID)
      first = candidate->step;
    else
      VECTOR_PUSH(arena, choice.defeats, (Defeat){candidate->step, first, BY_RESTRICTION});
  }
  return choice;
}

static void add_choices(Arena *arena, Choices *choices, const Lookaheads *const lookaheads[2], uint32_t id) {
  const Automaton *automaton = lookaheads[0]->automaton;
  const Bnf *bnf = automaton->bnf;
  const State *state = &automaton->states.items[id];
  const uint32_t count = state->reductions.count + 1;
  Arena scratch = {0};
  Candidate *candidates = ARENA_ARRAY(&scratch, Candidate, count);
  const BitSet **sets = ARENA_ARRAY(&scratch, const BitSet *, count);
  sets[0] = shifted_tokens(&scratch, automaton, state);
  candidates[0] = (Candidate){0, STEP_SHIFT, sets[0], sets[0]};
  for (uint32_t i = 1; i < count; i++) {
    const uint32_t step = state->reductions.items[i - 1];
    const Production *production = &bnf->productions.items[step];
    sets[i] = reduction_lookahead(lookaheads[1], state, step);
    candidates[i] =
        (Candidate){production_is_step(bnf, production) ? production_marker(bnf, production)->rank : 1, step,
                    reduction_tokens(lookaheads[0], state, step), sets[i]};
  }
  qsort(candidates, count, sizeof *candidates, compare_candidates);
  const BitSet *contested = bit_set_repeated(automaton->sets, sets, count);
  BIT_SET_EACH (token, contested) {
    const Choice choice = choice_on(arena, candidates, count, (Choice){.state = id, .token = token});
    VECTOR_PUSH(arena, *choices, choice);
  }
  arena_free(&scratch);
}

Choices choices_find(Arena *arena, const Lookaheads *lookaheads) {
  const Automaton *automaton = lookaheads->automaton;
  Arena scratch = {0};
  const Lookaheads unrestricted = bnf_has_restrictions(automaton->bnf)
                                      ? lookaheads_find(&scratch, automaton, LOOKAHEADS_UNRESTRICTED)
                                      : *lookaheads;
  Choices choices = {0};
  for (uint32_t id = 0; id < automaton->states.count; id++) {
    const State *state = &automaton->states.items[id];
    if (state->reductions.count + (state->shift_count > 0) > 1)
      add_choices(arena, &choices, (const Lookaheads *const[]){lookaheads, &unrestricted}, id);
  }
  arena_free(&scratch);
  return choices;
}

static uint32_t choices_before(const Choices *choices, uint32_t state, SymbolId token) {
  uint32_t low = 0;
  for (uint32_t high = choices->count; low < high;) {
    const uint32_t middle = low + (high - low) / 2;
    const Choice *choice = &choices->items[middle];
    if (choice->state < state || (choice->state == state && choice->token < token))
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

Choices choices_of_state(const Choices *choices, uint32_t state) {
  const uint32_t first = choices_before(choices, state, 0),
                 count = choices_before(choices, state + 1, 0) - first;
  return (Choices){count ? choices->items + first : NULL, count, 0};
}

const Choice *choice_at(const Choices *choices, uint32_t state, SymbolId token) {
  const uint32_t at = choices_before(choices, state, token);
  const Choice *choice = at < choices->count ? &choices->items[at] : NULL;
  return choice && choice->state == state && choice->token == token ? choice : NULL;
}

bool choice_has_step(const Choice *choice, uint32_t step) {
  for (uint32_t i = 0; i < choice->steps.count; i++)
    if (choice->steps.items[i] == step)
      return true;
  return false;
}

void choice_remove_step(Arena *arena, Choice *choice, uint32_t index, Defeat defeat) {
  VECTOR_PUSH(arena, choice->defeats, defeat);
  for (choice->steps.count--; index < choice->steps.count; index++)
    choice->steps.items[index] = choice->steps.items[index + 1];
}

void choice_prefer_shift(Arena *arena, Choice *choice, Readers rivals, Cause cause) {
  VECTOR_PUSH(arena, choice->defeats, (Defeat){choice->steps.items[1], STEP_SHIFT, cause});
  for (uint32_t i = 0; i < rivals.count; i++)
    VECTOR_PUSH(arena, choice->rivals, rivals.items[i]);
}
