#include "machine/contests.h"

#include "machine/order_settling.h"
#include "machine/proofs.h"

#include <stdlib.h>

static int compare_contenders(const void *left, const void *right) {
  const Contender *a = left, *b = right;
  if (a->rank != b->rank)
    return a->rank < b->rank ? -1 : 1;
  if (a->reach != b->reach)
    return a->reach > b->reach ? -1 : 1;
  return (a->production > b->production) - (a->production < b->production);
}

static gramc_associativity fortune_of(const Automaton *automaton, const Choice *choice,
                                      const Marker *marker) {
  const Grammar *grammar = automaton->bnf->grammar;
  const gramc_terminal token = terminal_precedence(grammar->symbols[choice->token].precedence);
  if (!choice_has_shift(choice))
    return GRAMC_ASSOCIATE_UNDECIDED;
  return marker->order.level ? order_contest(automaton, choice, marker->order.level)
                             : gramc_contest(marker->precedence.level, &token);
}

static Contender contender_of(Prover *prover, const Automaton *automaton, const Choice *choice,
                              uint32_t production) {
  const Bnf *bnf = automaton->bnf;
  const IdVector steps = first_steps(prover, choice, production);
  const Production *own = &bnf->productions.items[production];
  const uint32_t reach = production_is_step(bnf, own) ? 0 : 1 + own->length;
  Contender best = {production, NO_ID, .reach = reach};
  for (uint32_t i = 0; i < steps.count; i++) {
    const Marker *marker =
        steps.items[i] == STEP_SHIFT ? NULL : production_marker(bnf, &bnf->productions.items[steps.items[i]]);
    if (!marker)
      return (Contender){production, GRAMC_RANK_SHIFT, .reach = reach};
    if (marker->rank < best.rank)
      best = (Contender){production, marker->rank, reach, marker->precedence,
                         fortune_of(automaton, choice, marker)};
  }
  return best;
}

const Contenders *contenders_find(Arena *arena, const Lookaheads *lookaheads, const Choices *choices) {
  Arena scratch = {0};
  Prover *prover = prover_new(&scratch, lookaheads);
  Contenders *all = ARENA_ARRAY(arena, Contenders, choices->count);
  for (uint32_t id = 0; id < choices->count; id++) {
    const Choice *choice = &choices->items[id];
    for (uint32_t i = choice_has_shift(choice); i < choice->steps.count; i++)
      VECTOR_PUSH(arena, all[id],
                  contender_of(prover, lookaheads->automaton, choice, choice->steps.items[i]));
    if (all[id].count > 1)
      qsort(all[id].items, all[id].count, sizeof(Contender), compare_contenders);
  }
  arena_free(&scratch);
  return all;
}

/* The reductions meet the shift in turn. Once one has put it out, those behind stay, whatever they rank. */
void choice_commit(Arena *arena, Choice *choice, const Contenders *contenders) {
  bool has_shift = choice_has_shift(choice);
  IdVector left = {0};
  VECTOR_PUSH(arena, left, STEP_SHIFT);
  for (uint32_t i = 0; i < contenders->count; i++) {
    const uint32_t step = contenders->items[i].production;
    const gramc_associativity fortune = has_shift ? contenders->items[i].fortune : GRAMC_ASSOCIATE_UNDECIDED;
    if (!choice_has_step(choice, step))
      continue;
    if (fortune == GRAMC_ASSOCIATE_LEFT)
      VECTOR_PUSH(arena, choice->defeats, (Defeat){STEP_SHIFT, step, BY_PRECEDENCE});
    if (fortune == GRAMC_ASSOCIATE_RIGHT || fortune == GRAMC_ASSOCIATE_NEVER)
      VECTOR_PUSH(arena, choice->defeats, (Defeat){step, STEP_SHIFT, BY_PRECEDENCE});
    else
      VECTOR_PUSH(arena, left, step);
    choice->is_tie |= fortune == GRAMC_ASSOCIATE_NEVER;
    has_shift &= fortune != GRAMC_ASSOCIATE_LEFT && fortune != GRAMC_ASSOCIATE_NEVER;
  }
  choice->steps = (IdVector){left.items + !has_shift, left.count - !has_shift, 0};
  for (uint32_t i = 1; i < choice->steps.count; i++)
    VECTOR_PUSH(arena, choice->defeats,
                (Defeat){choice->steps.items[i], choice->steps.items[0], BY_COMMITMENT});
}
