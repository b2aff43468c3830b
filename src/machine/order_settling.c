#include "machine/order_settling.h"

#include "base/budget.h"
#include "machine/absorption.h"
#include "machine/proofs.h"
#include "machine/thresholds.h"

typedef struct {
  Arena *arena;
  const Automaton *automaton;
  const Bnf *bnf;
  Prover *prover;
  Absorption absorption;
  Budget *absorption_budget;
} Settler;

typedef struct {
  uint32_t least, most;
} Levels;

static const Marker *marker_at(const Bnf *bnf, uint32_t id) {
  return &bnf->source->markers->all.items[id];
}

/* For an item X : X • ω of a nonterminal as written, the level of that alternative; else 0. */
static uint32_t operator_level(const Bnf *bnf, uint32_t item, uint32_t operand) {
  const IdVector marks = bnf->items.items[item].marks;
  const Marker *marker = marks.count ? marker_at(bnf, marks.items[0]) : NULL;
  const bool is_operator = marker && marker->kind == MARKER_ORDER &&
                           !symbol_is_helper(bnf->grammar, operand) && item_dot(bnf, item) == 1 &&
                           production_of_item(bnf, item)->head == operand && marker->result == operand &&
                           bnf->items.items[item - 1].symbol == operand;
  return is_operator ? marker->order.level : 0;
}

gramc_associativity order_contest(const Automaton *automaton, const Choice *choice, uint32_t level) {
  const Bnf *bnf = automaton->bnf;
  const State *state = &automaton->states.items[choice->state];
  Levels levels = {NO_ID, 0};
  for (uint32_t i = 0; i < state->kernel_count; i++) {
    if (!bit_set_has(bnf->items.items[state->kernel[i]].onwards.first, choice->token))
      continue;
    const uint32_t own = operator_level(bnf, state->kernel[i], state->symbol);
    if (!own)
      return GRAMC_ASSOCIATE_UNDECIDED;
    levels = (Levels){own < levels.least ? own : levels.least, own > levels.most ? own : levels.most};
  }
  return levels.most < level     ? GRAMC_ASSOCIATE_LEFT
         : levels.least >= level ? GRAMC_ASSOCIATE_RIGHT
                                 : GRAMC_ASSOCIATE_UNDECIDED;
}

/* Those that the rules which a reduction ends first set for their last operand. */
static Levels operand_levels(const Settler *settler, const Choice *choice, uint32_t production) {
  const Bnf *bnf = settler->bnf;
  const IdVector steps = first_steps(settler->prover, choice, production);
  Levels levels = {NO_ID, 0};
  for (uint32_t i = 0; i < steps.count; i++) {
    const uint32_t own = steps.items[i] == STEP_SHIFT
                             ? 0
                             : production_marker(bnf, &bnf->productions.items[steps.items[i]])->order.level;
    levels = (Levels){own < levels.least ? own : levels.least, own > levels.most ? own : levels.most};
  }
  return levels;
}

/* An operator that an outer X reads can move in to the X on top of the stack, if its level may go on there.
   That tree has the same decisions up to here, and then the better one. */
static Coverage shift_beats_reduction(const Settler *settler, const Choice *choice, uint32_t production) {
  const uint32_t operand = settler->automaton->states.items[choice->state].symbol;
  const Readers readers = readers_after(settler->prover, choice, production);
  const uint32_t needed = operand_levels(settler, choice, production).most;
  Coverage coverage = {0};
  for (uint32_t i = 0; i < readers.count; i++) {
    const uint32_t level = operator_level(settler->bnf, readers.items[i].item, operand);
    if (level && level >= needed)
      coverage.covers_some = true;
    else
      VECTOR_PUSH(settler->arena, coverage.uncovered, readers.items[i]);
  }
  return coverage;
}

/* Whether the X on top of the stack is, on every stack, an operand that no operator of this cell may extend.
 */
static bool forbids_shift(const Settler *settler, const Choice *choice) {
  const Bnf *bnf = settler->bnf;
  const State *state = &settler->automaton->states.items[choice->state];
  uint32_t least = NO_ID;
  for (uint32_t i = 0; i < state->kernel_count; i++) {
    const Item *item = &bnf->items.items[state->kernel[i]];
    if (operator_level(bnf, state->kernel[i], state->symbol))
      continue;
    if (item->symbol != NO_ID || !choice_has_step(choice, item->production))
      return false;
    const uint32_t own = operand_levels(settler, choice, item->production).least;
    least = own < least ? own : least;
  }
  return least != NO_ID && order_contest(settler->automaton, choice, least) == GRAMC_ASSOCIATE_LEFT;
}

static bool shifts_operator(const Settler *settler, const Choice *choice) {
  const State *state = &settler->automaton->states.items[choice->state];
  for (uint32_t i = 0; i < state->kernel_count; i++)
    if (operator_level(settler->bnf, state->kernel[i], state->symbol) &&
        bit_set_has(settler->bnf->items.items[state->kernel[i]].onwards.first, choice->token))
      return true;
  return false;
}

static void settle_operator(const Settler *settler, Choice *choice) {
  if (forbids_shift(settler, choice)) {
    choice_remove_step(settler->arena, choice, 0,
                       (Defeat){STEP_SHIFT, choice->steps.items[1], BY_PRECEDENCE});
    return;
  }
  for (uint32_t i = choice->steps.count - 1; i; i--) {
    const uint32_t step = choice->steps.items[i];
    const Coverage coverage = shift_beats_reduction(settler, choice, step);
    if (coverage_is_whole(coverage))
      choice_remove_step(settler->arena, choice, i, (Defeat){step, STEP_SHIFT, BY_PRECEDENCE});
    else if (coverage.covers_some && choice->steps.count == 2)
      choice_prefer_shift(settler->arena, choice, coverage.uncovered, BY_PRECEDENCE);
  }
}

static bool leaves_spare_token(const Settler *settler, const Choice *choice, uint32_t production) {
  if (!settler->absorption_budget->left ||
      !production_could_absorb(&settler->absorption, production, choice->token))
    return false;
  const Readers readers = readers_after(settler->prover, choice, production);
  budget_spend(settler->absorption_budget, readers.count);
  for (uint32_t i = 0; i < readers.count; i++)
    if (!item_can_spare(&settler->absorption, readers.items[i].item, choice->token))
      return false;
  return true;
}

static void settle_repetitions(const Settler *settler, Choice *choice) {
  for (uint32_t i = choice->steps.count - 1; i; i--)
    if (leaves_spare_token(settler, choice, choice->steps.items[i]))
      choice_remove_step(settler->arena, choice, i, (Defeat){choice->steps.items[i], STEP_SHIFT, BY_DEFAULT});
}

static bool has_cycle(const Analysis *analysis) {
  for (SymbolId symbol = 0; symbol < analysis->grammar->symbol_count; symbol++)
    if (analysis->cyclic[symbol] && analysis->useful[symbol])
      return true;
  return false;
}

/* Each proof makes a better tree of another by moving the ends of some rules. A restriction may forbid that
   tree, and so may a cycle that it has. */
void choices_settle_by_order(Arena *arena, const Lookaheads *lookaheads, const Choices *choices) {
  const Automaton *automaton = lookaheads->automaton;
  const Bnf *bnf = automaton->bnf;
  const Analysis *analysis = bnf->source->markers->analysis;
  if (bnf_has_restrictions(bnf))
    return;
  Arena scratch = {0};
  const Settler settler = {arena,
                           automaton,
                           bnf,
                           prover_new(&scratch, lookaheads),
                           absorption_find(&scratch, bnf),
                           &(Budget){thresholds.absorption_work}};
  const bool is_cyclic = has_cycle(analysis);
  for (uint32_t i = 0; i < choices->count; i++) {
    Choice *choice = &choices->items[i];
    if (!choice_has_shift(choice))
      continue;
    if (shifts_operator(&settler, choice) && !analysis->cyclic[automaton->states.items[choice->state].symbol])
      settle_operator(&settler, choice);
    else if (!is_cyclic)
      settle_repetitions(&settler, choice);
  }
  arena_free(&scratch);
}
