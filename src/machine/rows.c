#include "machine/rows.h"

/* A committed parser keeps yacc's defaults even there; see endless.h. */
RowMaker row_maker_new(Arena *arena, const Machine *machine) {
  return (RowMaker){.arena = arena,
                    .machine = machine,
                    .has_empty_loop = !machine->is_committed && automaton_has_empty_loop(machine->automaton),
                    .steps = ids_unset(arena, machine->automaton->bnf->grammar->token_count)};
}

static void set_cell(RowMaker *maker, SymbolId token, uint32_t step) {
  if (maker->steps[token] == NO_ID)
    VECTOR_PUSH(maker->arena, maker->tokens, token);
  maker->steps[token] = step;
}

static uint32_t step_of_choice(const Machine *machine, const Choice *choice) {
  if (!machine->is_committed && (choice->steps.count > 1 || choice->is_tie))
    return STEP_FORK;
  return choice->steps.count && !choice->is_tie ? choice->steps.items[0] : STEP_ERROR;
}

static void fill_cells(RowMaker *maker, uint32_t id) {
  const Machine *machine = maker->machine;
  const State *state = &machine->automaton->states.items[id];
  const Choices choices = choices_of_state(&machine->choices, id);
  for (uint32_t i = 0; i < state->reductions.count; i++) {
    const BitSet *tokens = reduction_tokens(&machine->lookaheads, state, state->reductions.items[i]);
    BIT_SET_EACH (token, tokens)
      set_cell(maker, token, state->reductions.items[i]);
  }
  for (uint32_t i = 0; i < state->shift_count; i++)
    set_cell(maker, state->transitions[i].symbol, STEP_SHIFT);
  for (uint32_t i = 0; i < choices.count; i++)
    set_cell(maker, choices.items[i].token, step_of_choice(machine, &choices.items[i]));
}

/* As in yacc, a token that has no step gets the commonest reduction, and of those the earliest rule. */
static uint32_t commonest_reduction(const RowMaker *maker, const State *state) {
  const Bnf *bnf = maker->machine->automaton->bnf;
  uint32_t best = STEP_ERROR, best_count = 0, best_rank = 0;
  for (uint32_t i = 0; i < state->reductions.count; i++) {
    const uint32_t step = state->reductions.items[i];
    const Production *production = &bnf->productions.items[step];
    const uint32_t rank = production->marker == NO_ID ? 0 : production_marker(bnf, production)->rank;
    /* Defaults alone could go round a loop of empty rules. */
    if (maker->has_empty_loop && bnf->items.items[production->first_item].onwards.pass)
      continue;
    uint32_t count = 0;
    for (uint32_t at = 0; at < maker->tokens.count; at++)
      count += maker->steps[maker->tokens.items[at]] == step;
    if (count > best_count || (count == best_count && rank < best_rank)) {
      best = step;
      best_count = count;
      best_rank = rank;
    }
  }
  return best;
}

static uint32_t default_step(const RowMaker *maker, const State *state) {
  const Machine *machine = maker->machine;
  const bool catches_errors = machine->is_committed ? maker->steps[TOKEN_ERROR] == STEP_SHIFT
                                                    : state_after(state, TOKEN_ERROR) != NO_ID;
  return catches_errors || machine->method.defaults != DEFAULTS_MOST ? STEP_ERROR
                                                                     : commonest_reduction(maker, state);
}

Row row_make(RowMaker *maker, uint32_t id) {
  const Automaton *automaton = maker->machine->automaton;
  const State *state = &automaton->states.items[id];
  Row *row = &maker->row;
  if (state_is_final(automaton, state))
    return (Row){.otherwise = STEP_ERROR};
  if (state_is_eager(automaton, state) && maker->machine->method.defaults != DEFAULTS_ACCEPTING)
    return (Row){.otherwise = state->reductions.items[0]};
  fill_cells(maker, id);
  row->otherwise = default_step(maker, state);
  if (row->otherwise != STEP_ERROR)
    BIT_SET_EACH (token, automaton->bnf->productions.items[row->otherwise].forbidden)
      if (maker->steps[token] == NO_ID)
        set_cell(maker, token, STEP_ERROR);
  ids_sort(maker->tokens.items, maker->tokens.count);
  row->cells.count = 0;
  for (uint32_t i = 0; i < maker->tokens.count; i++) {
    const SymbolId token = maker->tokens.items[i];
    if (maker->steps[token] != row->otherwise)
      VECTOR_PUSH(maker->arena, row->cells, (Cell){token, maker->steps[token]});
    maker->steps[token] = NO_ID;
  }
  maker->tokens.count = 0;
  return *row;
}

static bool yacc_reduces(const Bnf *bnf, const Choice *choice, uint32_t production) {
  const bool has_shift = choice->steps.items[0] == STEP_SHIFT;
  const Marker *marker = production_marker(bnf, &bnf->productions.items[production]);
  const gramc_terminal token = terminal_precedence(bnf->grammar->symbols[choice->token].precedence);
  return !choice->is_tie && choice->steps.items[has_shift] == production &&
         (!has_shift || (marker && gramc_contest(marker->precedence.level, &token) == GRAMC_ASSOCIATE_LEFT));
}

bool row_is_blind(const Machine *machine, uint32_t id, const Row *row) {
  bool is_blind = row->otherwise != STEP_ERROR;
  for (uint32_t i = 0; is_blind && i < row->cells.count; i++)
    is_blind = row->cells.items[i].step == STEP_FORK &&
               yacc_reduces(machine->automaton->bnf,
                            choice_at(&machine->choices, id, row->cells.items[i].token), row->otherwise);
  return is_blind;
}

uint32_t row_step(const Row *row, SymbolId token) {
  uint32_t low = 0;
  for (uint32_t high = row->cells.count; low < high;) {
    const uint32_t middle = low + (high - low) / 2;
    if (row->cells.items[middle].token < token)
      low = middle + 1;
    else
      high = middle;
  }
  return low < row->cells.count && row->cells.items[low].token == token ? row->cells.items[low].step
                                                                        : row->otherwise;
}

void report_table_limit(Diagnostics *diagnostics, const Grammar *grammar) {
  report_limit(diagnostics, grammar->symbols[grammar->start].location,
               "the parser's table would have more than %d entries", MOST_TABLE_ENTRIES);
}
