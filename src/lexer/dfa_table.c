#include "lexer/dfa_table.h"

#include "lexer/minimize.h"

typedef struct {
  const Subsets *subsets;
  const uint32_t *block_of;
  uint32_t *state_of_block;
  IdVector samples; /* for each state but the dead one, a subset that it stands for */
} Numbering;

static uint32_t state_of(const Numbering *numbering, uint32_t subset) {
  return subset == NO_ID ? DEAD_STATE : numbering->state_of_block[numbering->block_of[subset]];
}

static Numbering number_states(Arena *scratch, const Subsets *subsets) {
  Numbering numbering = {subsets,
                         equivalent_states(scratch, subsets),
                         ARENA_ARRAY(scratch, uint32_t, subsets->states.count),
                         {0}};
  VECTOR_PUSH(scratch, numbering.samples, NO_ID);
  for (uint32_t subset = 0; subset < subsets->states.count; subset++)
    if (state_of(&numbering, subset) == DEAD_STATE) {
      numbering.state_of_block[numbering.block_of[subset]] = numbering.samples.count;
      VECTOR_PUSH(scratch, numbering.samples, subset);
    }
  return numbering;
}

static void spell_out_row(const Numbering *numbering, uint32_t state, uint32_t row[BYTE_COUNT]) {
  const Subset *subset = &numbering->subsets->states.items[numbering->samples.items[state]];
  for (uint32_t byte = 0; byte < BYTE_COUNT; byte++)
    row[byte] = DEAD_STATE;
  for (uint32_t i = 0; i < subset->edge_count; i++) {
    const uint32_t target = state_of(numbering, subset->edges[i].target);
    for (uint32_t byte = subset->edges[i].first; byte <= subset->edges[i].last; byte++)
      row[byte] = target;
  }
}

/* Each byte has the least byte of its class for a leader. Parts the bytes that this row tells apart. */
static void refine_classes(uint8_t leaders[BYTE_COUNT], const uint32_t row[BYTE_COUNT]) {
  for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
    const uint8_t leader = leaders[byte];
    if (row[byte] == row[leader])
      continue;
    for (uint32_t other = byte; other < BYTE_COUNT; other++)
      if (leaders[other] == leader && row[other] == row[byte])
        leaders[other] = (uint8_t)byte;
  }
}

static void find_classes(Dfa *dfa, const Numbering *numbering) {
  uint8_t leaders[BYTE_COUNT] = {0};
  uint32_t row[BYTE_COUNT];
  for (uint32_t state = 1; state < dfa->state_count; state++) {
    spell_out_row(numbering, state, row);
    refine_classes(leaders, row);
  }
  for (uint32_t byte = 0; byte < BYTE_COUNT; byte++)
    dfa->class_of[byte] = leaders[byte] == byte ? (uint8_t)dfa->class_count++ : dfa->class_of[leaders[byte]];
}

static void fill_states(Arena *arena, Dfa *dfa, const Numbering *numbering) {
  uint32_t *transitions = ARENA_ARRAY(arena, uint32_t, (size_t)dfa->state_count * dfa->class_count);
  uint32_t *outcome_of = ids_unset(arena, dfa->state_count);
  bool *is_deep = ARENA_ARRAY(arena, bool, dfa->state_count);
  uint32_t *at_end = ARENA_ARRAY(arena, uint32_t, dfa->state_count);
  uint32_t row[BYTE_COUNT];
  for (uint32_t state = 1; state < dfa->state_count; state++) {
    const Subset *subset = &numbering->subsets->states.items[numbering->samples.items[state]];
    outcome_of[state] = subset->outcome;
    is_deep[state] = subset->is_deep;
    at_end[state] = state_of(numbering, subset->at_end);
    spell_out_row(numbering, state, row);
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++)
      transitions[(size_t)state * dfa->class_count + dfa->class_of[byte]] = row[byte];
  }
  dfa->transitions = transitions;
  dfa->outcome_of = outcome_of;
  dfa->is_deep = is_deep;
  dfa->at_end = at_end;
}

static void fill_outcomes(Arena *arena, Dfa *dfa, const Subsets *subsets) {
  IdVector *outcomes = arena_copy(arena, subsets->outcomes.items, subsets->outcomes.count, sizeof *outcomes);
  for (uint32_t i = 0; i < subsets->outcomes.count; i++)
    outcomes[i].items = arena_copy(arena, outcomes[i].items, outcomes[i].count, sizeof(uint32_t));
  uint32_t *accepted = ids_unset(arena, dfa->state_count);
  for (uint32_t state = 0; state < dfa->state_count; state++)
    if (dfa->outcome_of[state] != NO_ID)
      accepted[state] = outcomes[dfa->outcome_of[state]].items[0];
  dfa->outcomes = outcomes;
  dfa->outcome_count = subsets->outcomes.count;
  dfa->accepted = accepted;
}

static void fill_starts(Arena *arena, Dfa *dfa, const Numbering *numbering, const Lexicon *lexicon,
                        const bool *omitted) {
  const uint32_t *entry = numbering->subsets->starts.items;
  uint32_t *starts = ARENA_ARRAY(arena, uint32_t, lexicon->modes.count);
  for (uint32_t mode = 0; mode < lexicon->modes.count; mode++)
    starts[mode] = state_of(numbering, *entry++);
  DfaCapture *captures = ARENA_ARRAY(arena, DfaCapture, lexicon->lexemes.count);
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const Pattern *pattern = lexicon->lexemes.items[i].pattern;
    if (pattern && pattern->has_capture && !(omitted && omitted[i]))
      for (uint32_t part = 0; part < CAPTURE_PART_COUNT; part++)
        captures[i].starts[part] = state_of(numbering, *entry++);
  }
  dfa->starts = starts;
  dfa->captures = captures;
}

Dfa *dfa_tabulate(Arena *arena, Arena *scratch, const Subsets *subsets, const Lexicon *lexicon,
                  const bool *omitted) {
  const Numbering numbering = number_states(scratch, subsets);
  Dfa *dfa = ARENA_NEW(arena, Dfa);
  dfa->state_count = numbering.samples.count;
  find_classes(dfa, &numbering);
  fill_states(arena, dfa, &numbering);
  fill_outcomes(arena, dfa, subsets);
  fill_starts(arena, dfa, &numbering, lexicon, omitted);
  return dfa;
}
