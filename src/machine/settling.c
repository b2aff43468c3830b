/* Only the steps that lead to a complete parse compete. So a step can go where another gets through wherever
   it does and beats it, unless it would itself have put a third step out of the running. */
#include "machine/settling.h"

#include "machine/proofs.h"

/* How the steps that a reduction starts with fare against the shift: a set of these. */
enum {
  UNDECIDED = 1U << GRAMC_ASSOCIATE_UNDECIDED,
  WINS = 1U << GRAMC_ASSOCIATE_LEFT,
  LOSES = 1U << GRAMC_ASSOCIATE_RIGHT,
  TIES = 1U << GRAMC_ASSOCIATE_NEVER,
  SHIFTS_TOO = TIES << 1
};

typedef struct {
  Arena *arena;
  const Automaton *automaton;
  Prover *prover;
  const BitSet *tangled; /* the tokens on which a move of EBNF competes with another reduction */
} Settler;

static const Production *production_at(const Settler *settler, uint32_t step) {
  return &settler->automaton->bnf->productions.items[step];
}

static unsigned fortunes_of(const Settler *settler, const Choice *choice, uint32_t production) {
  const Bnf *bnf = settler->automaton->bnf;
  const gramc_terminal token = terminal_precedence(bnf->grammar->symbols[choice->token].precedence);
  const IdVector steps = first_steps(settler->prover, choice, production);
  unsigned fortunes = 0;
  for (uint32_t i = 0; i < steps.count; i++)
    fortunes |=
        steps.items[i] == STEP_SHIFT
            ? SHIFTS_TOO
            : 1U << gramc_contest(
                  production_marker(bnf, production_at(settler, steps.items[i]))->precedence.level, &token);
  return fortunes;
}

/* Moves of EBNF are no steps, so after one, the steps of the cell before it are still in the running. */
static bool may_have_unseen_rivals(const Settler *settler, const Choice *choice) {
  const Bnf *bnf = settler->automaton->bnf;
  const uint32_t symbol = settler->automaton->states.items[choice->state].symbol;
  if (symbol == NO_ID || !bnf->grammar->symbols[choice->token].precedence.level ||
      !bit_set_has(settler->tangled, choice->token))
    return false;
  const IdVector productions = bnf->symbols.items[symbol].productions;
  for (uint32_t i = 0; i < productions.count; i++)
    if (!production_is_step(bnf, production_at(settler, productions.items[i])))
      return true;
  return false;
}

static void remove_step(const Settler *settler, Choice *choice, uint32_t index, Defeat defeat) {
  VECTOR_PUSH(settler->arena, choice->defeats, defeat);
  for (choice->steps.count--; index < choice->steps.count; index++)
    choice->steps.items[index] = choice->steps.items[index + 1];
}

static void prefer_shift(const Settler *settler, Choice *choice, Readers rivals, Cause cause) {
  VECTOR_PUSH(settler->arena, choice->defeats, (Defeat){choice->steps.items[1], STEP_SHIFT, cause});
  for (uint32_t i = 0; i < rivals.count; i++)
    VECTOR_PUSH(settler->arena, choice->rivals, rivals.items[i]);
}

/* A reduction that precedence leaves in the running wins where another puts the shift out. */
static void remove_losing_reductions(const Settler *settler, Choice *choice, bool shift_may_lose) {
  for (uint32_t i = choice->steps.count - 1; i; i--) {
    const uint32_t step = choice->steps.items[i];
    const unsigned fortunes = fortunes_of(settler, choice, step);
    if (fortunes & ~(unsigned)(shift_may_lose ? LOSES : LOSES | UNDECIDED))
      continue;
    const Coverage coverage = shift_covers_reduction(settler->prover, choice, step);
    const Cause cause = fortunes == LOSES ? BY_PRECEDENCE : BY_DEFAULT;
    if (coverage.covers_some && !coverage.uncovered.count)
      remove_step(settler, choice, i, (Defeat){step, STEP_SHIFT, cause});
    else if (coverage.covers_some && choice->steps.count == 2)
      prefer_shift(settler, choice, coverage.uncovered, cause);
  }
}

static void remove_losing_shift(const Settler *settler, Choice *choice) {
  uint32_t winner = NO_ID;
  for (uint32_t i = 1; i < choice->steps.count; i++) {
    const uint32_t step = choice->steps.items[i];
    const unsigned fortunes = fortunes_of(settler, choice, step);
    if (fortunes & ~(unsigned)(WINS | UNDECIDED))
      return;
    if (fortunes == WINS && reduction_covers_shift(settler->prover, choice, step))
      winner = step;
  }
  if (winner != NO_ID)
    remove_step(settler, choice, 0, (Defeat){STEP_SHIFT, winner, BY_PRECEDENCE});
}

/* %nonassoc is an error only where both steps get through. */
static void settle_tie(const Settler *settler, Choice *choice) {
  const uint32_t step = choice->steps.items[1];
  if (!reduction_covers_shift(settler->prover, choice, step))
    return;
  const Coverage coverage = shift_covers_reduction(settler->prover, choice, step);
  choice->is_tie = coverage.covers_some;
  if (choice->is_tie && coverage.uncovered.count)
    prefer_shift(settler, choice, coverage.uncovered, BY_PRECEDENCE);
  else if (choice->is_tie)
    remove_step(settler, choice, 0, (Defeat){STEP_SHIFT, step, BY_PRECEDENCE});
}

static void settle(const Settler *settler, Choice *choice) {
  const bool has_unseen_rivals = may_have_unseen_rivals(settler, choice);
  unsigned fortunes = 0;
  for (uint32_t i = 1; i < choice->steps.count; i++)
    fortunes |= fortunes_of(settler, choice, choice->steps.items[i]);
  remove_losing_reductions(settler, choice, has_unseen_rivals || fortunes & (WINS | TIES));
  if (has_unseen_rivals)
    return;
  if (choice->steps.count == 2 && fortunes == TIES)
    settle_tie(settler, choice);
  else if (!(fortunes & LOSES))
    remove_losing_shift(settler, choice);
}

static const BitSet *tangled_tokens(const Automaton *automaton, const Choices *choices) {
  const Bnf *bnf = automaton->bnf;
  const BitSet *tokens = NULL;
  for (uint32_t id = 0; id < choices->count; id++) {
    const IdVector steps = choices->items[id].steps;
    const uint32_t first = steps.count && steps.items[0] == STEP_SHIFT;
    /* The moves of EBNF come first among the reductions. */
    if (steps.count - first > 1 && !production_is_step(bnf, &bnf->productions.items[steps.items[first]]))
      tokens = bit_set_union(automaton->sets, tokens, bit_set_of(automaton->sets, choices->items[id].token));
  }
  return tokens;
}

void choices_settle(Arena *arena, const Lookaheads *lookaheads, const Choices *choices) {
  Arena scratch = {0};
  const Settler settler = {arena, lookaheads->automaton, prover_new(&scratch, lookaheads),
                           tangled_tokens(lookaheads->automaton, choices)};
  for (uint32_t i = 0; i < choices->count; i++)
    if (choices->items[i].steps.count > 1 && choices->items[i].steps.items[0] == STEP_SHIFT)
      settle(&settler, &choices->items[i]);
  arena_free(&scratch);
}
