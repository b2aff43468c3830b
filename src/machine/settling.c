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
  const Lookaheads *lookaheads;
  const Automaton *automaton;
  Prover *prover;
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

/* A reduction that precedence leaves in the running wins where another puts the shift out. */
static void remove_losing_reductions(const Settler *settler, Choice *choice, bool shift_may_lose) {
  for (uint32_t i = choice->steps.count - 1; i; i--) {
    const uint32_t step = choice->steps.items[i];
    const unsigned fortunes = fortunes_of(settler, choice, step);
    if (fortunes & ~(unsigned)(shift_may_lose ? LOSES : LOSES | UNDECIDED))
      continue;
    const Coverage coverage = shift_covers_reduction(settler->prover, choice, step);
    const Cause cause = fortunes == LOSES ? BY_PRECEDENCE : BY_DEFAULT;
    if (coverage_is_whole(coverage))
      choice_remove_step(settler->arena, choice, i, (Defeat){step, STEP_SHIFT, cause});
    else if (coverage.covers_some && choice->steps.count == 2)
      choice_prefer_shift(settler->arena, choice, coverage.uncovered, cause);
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
    choice_remove_step(settler->arena, choice, 0, (Defeat){STEP_SHIFT, winner, BY_PRECEDENCE});
}

/* %nonassoc is an error only where both steps get through. */
static void settle_tie(const Settler *settler, Choice *choice) {
  const uint32_t step = choice->steps.items[1];
  if (!reduction_covers_shift(settler->prover, choice, step))
    return;
  const Coverage coverage = shift_covers_reduction(settler->prover, choice, step);
  choice->is_tie = coverage.covers_some;
  if (choice->is_tie && coverage.uncovered.count)
    choice_prefer_shift(settler->arena, choice, coverage.uncovered, BY_PRECEDENCE);
  else if (choice->is_tie)
    choice_remove_step(settler->arena, choice, 0, (Defeat){STEP_SHIFT, step, BY_PRECEDENCE});
}

/* `of_twins` are the fortunes of the reductions that may compete from other stacks. */
static void settle(const Settler *settler, Choice *choice, unsigned of_twins) {
  if (choice->steps.count < 2 || choice->steps.items[0] != STEP_SHIFT)
    return;
  unsigned fortunes = of_twins & (WINS | LOSES | TIES);
  for (uint32_t i = 1; i < choice->steps.count; i++)
    fortunes |= fortunes_of(settler, choice, choice->steps.items[i]);
  remove_losing_reductions(settler, choice, fortunes & (WINS | TIES));
  if (of_twins & TIES)
    return;
  if (choice->steps.count == 2 && fortunes == TIES)
    settle_tie(settler, choice);
  else if (!(fortunes & LOSES))
    remove_losing_shift(settler, choice);
}

static Settler settler_new(Arena *arena, Arena *scratch, const Lookaheads *lookaheads) {
  return (Settler){arena, lookaheads, lookaheads->automaton, prover_new(scratch, lookaheads)};
}

void choices_settle(Arena *arena, const Lookaheads *lookaheads, const Choices *choices) {
  Arena scratch = {0};
  const Settler settler = settler_new(arena, &scratch, lookaheads);
  for (uint32_t i = 0; i < choices->count; i++)
    settle(&settler, &choices->items[i], 0);
  arena_free(&scratch);
}

static bool starts_twins(const Settler *settler, const Choice *choice) {
  const uint32_t *steps = choice->steps.items, first = steps[0] == STEP_SHIFT;
  for (uint32_t i = first; i < choice->steps.count; i++) {
    const Production *production = production_at(settler, steps[i]);
    const bool is_move = !production_is_step(settler->automaton->bnf, production);
    const bool has_rival = choice->steps.count - first > 1;
    if (is_move && (has_rival || fortunes_of(settler, choice, steps[i]) & SHIFTS_TOO))
      return true;
    /* One rule can end at two lengths. */
    if (!is_move && i > first && production_at(settler, steps[i - 1])->marker == production->marker)
      return true;
  }
  return false;
}

bool choices_start_twins(const Lookaheads *lookaheads, const Choices *choices) {
  Arena scratch = {0};
  const Settler settler = settler_new(&scratch, &scratch, lookaheads);
  bool starts = false;
  for (uint32_t i = 0; !starts && i < choices->count; i++)
    starts = choices->items[i].need == NEEDS_EARLEY && starts_twins(&settler, &choices->items[i]);
  arena_free(&scratch);
  return starts;
}

/* A reduction that loses to a shift of its own cell is out, whatever becomes of other shifts. */
static unsigned fortunes_in_state(const Settler *settler, const Choice *cell) {
  const State *state = &settler->automaton->states.items[cell->state];
  unsigned all = 0;
  for (uint32_t i = 0; i < state->reductions.count; i++) {
    const uint32_t step = state->reductions.items[i];
    if (!bit_set_has(reduction_tokens(settler->lookaheads, state, step), cell->token))
      continue;
    const unsigned fortunes = fortunes_of(settler, cell, step);
    const bool is_out = fortunes & LOSES && state_after(state, cell->token) != NO_ID &&
                        coverage_is_whole(shift_covers_reduction(settler->prover, cell, step));
    all |= is_out ? fortunes & ~(unsigned)LOSES : fortunes;
  }
  return all;
}

/* Twins have just taken the same step, so their states are behind one symbol; or, for NO_ID, behind any. */
static unsigned fortunes_behind(const Settler *settler, uint32_t symbol, SymbolId token) {
  unsigned fortunes = 0;
  for (uint32_t id = 0; id < settler->automaton->states.count; id++)
    if (symbol == NO_ID || settler->automaton->states.items[id].symbol == symbol)
      fortunes |= fortunes_in_state(settler, &(Choice){.state = id, .token = token});
  return fortunes;
}

const BitSet *choices_settle_among_twins(Arena *arena, const Lookaheads *lookaheads, const Choices *choices) {
  Arena scratch = {0};
  const Settler settler = settler_new(arena, &scratch, lookaheads);
  const Automaton *automaton = lookaheads->automaton;
  const Grammar *grammar = automaton->bnf->grammar;
  KeyTable known = {.arena = &scratch};
  unsigned *fortunes = ARENA_ARRAY(&scratch, unsigned, choices->count);
  for (uint32_t i = 0; i < choices->count; i++) {
    const uint32_t symbol = automaton->states.items[choices->items[i].state].symbol;
    const uint32_t key[] = {symbol < grammar->user_symbol_count ? symbol : NO_ID, choices->items[i].token};
    bool is_new = false;
    const uint32_t id = key_table_add(&known, key, sizeof key, &is_new);
    if (is_new && grammar->symbols[key[1]].precedence.level)
      fortunes[id] = fortunes_behind(&settler, key[0], key[1]);
    settle(&settler, &choices->items[i], fortunes[id]);
  }
  const BitSet *ties = NULL;
  for (SymbolId token = 0; token < grammar->token_count; token++)
    if (grammar->symbols[token].precedence.associativity == ASSOCIATE_NEVER &&
        fortunes_behind(&settler, NO_ID, token) & TIES)
      ties = bit_set_union(automaton->sets, ties, bit_set_of(automaton->sets, token));
  arena_free(&scratch);
  return ties;
}
