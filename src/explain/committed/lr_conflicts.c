#include "explain/committed/lr_conflicts.h"

#include <stdlib.h>

RuleId rule_of_production(const Bnf *bnf, uint32_t id) {
  const Production *production = &bnf->productions.items[id];
  const Marker *marker = production_marker(bnf, production);
  if (marker || production->choice != NO_ID)
    return marker ? marker->rule : production->choice;
  return bnf->grammar->symbols[bnf->symbols.items[production->head].origin].rules.items[0];
}

static int compare_conflicts(const void *left, const void *right) {
  const LrConflict *a = left, *b = right;
  if (a->loser != b->loser)
    return a->loser < b->loser ? -1 : 1;
  return (a->winner > b->winner) - (a->winner < b->winner);
}

static void add_rivalry(LrConflicts *conflicts, KeyTable *known, const Automaton *automaton,
                        Rivalry rivalry) {
  const RuleId rules[] = {
      rivalry.steps[0] == STEP_SHIFT ? NO_ID : rule_of_production(automaton->bnf, rivalry.steps[0]),
      rule_of_production(automaton->bnf, rivalry.steps[1])};
  const uint32_t id = key_table_add(known, rules, sizeof rules, NULL);
  if (id >= conflicts->count)
    VECTOR_PUSH(known->arena, *conflicts, (LrConflict){.winner = rules[0], .loser = rules[1]});
  LrConflict *conflict = &conflicts->items[id];
  conflict->tokens =
      bit_set_union(automaton->sets, conflict->tokens, bit_set_of(automaton->sets, rivalry.choice->token));
  VECTOR_PUSH(known->arena, conflict->cells, rivalry);
}

/* As in Bison's counts, the shift meets the first reduction, and that meets the others. */
LrConflicts lr_conflicts_find(Arena *arena, const Machine *machine) {
  LrConflicts conflicts = {0};
  KeyTable known = {.arena = arena};
  for (uint32_t id = 0; id < machine->choices.count; id++) {
    const Choice *choice = &machine->choices.items[id];
    const uint32_t *steps = choice->steps.items;
    for (uint32_t i = 1; i < choice->steps.count; i++)
      add_rivalry(&conflicts, &known, machine->automaton,
                  (Rivalry){choice, {steps[i > 1 && choice_has_shift(choice)], steps[i]}});
  }
  if (conflicts.count > 1)
    qsort(conflicts.items, conflicts.count, sizeof(LrConflict), compare_conflicts);
  return conflicts;
}
