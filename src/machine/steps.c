#include "machine/steps.h"

#include "machine/forks.h"

typedef struct {
  Arena *arena;
  Steps *steps;
  const Automaton *automaton;
  const Choice *next_choice, *choices_end;
  bool forks_all, has_empty_loop;
  KeyTable known_forks;
  uint32_t *cells; /* for each token, its step in the state in hand; or 0 */
  IdVector tokens; /* those that have one */
  IdVector list;
  SparseEntries entries;
} Builder;

static void number_states(Arena *arena, Steps *steps) {
  const Automaton *automaton = steps->machine->automaton;
  uint32_t *number_of = ARENA_ARRAY(arena, uint32_t, automaton->states.count);
  VECTOR_PUSH(arena, steps->states, NO_ID);
  for (int is_eager = 0; is_eager < 2; is_eager++) {
    steps->first_eager = steps->states.count;
    for (uint32_t id = 0; id < automaton->states.count; id++)
      if (state_is_eager(automaton, &automaton->states.items[id]) == is_eager) {
        number_of[id] = steps->states.count;
        VECTOR_PUSH(arena, steps->states, id);
      }
  }
  steps->number_of = number_of;
  steps->first_reduction = steps->states.count;
  steps->error_step = steps->first_reduction + automaton->bnf->productions.count;
}

static void set_cell(Builder *builder, SymbolId token, uint32_t step) {
  if (!builder->cells[token])
    VECTOR_PUSH(builder->arena, builder->tokens, token);
  builder->cells[token] = step;
}

/* Its steps are those in the builder's list. */
static uint32_t fork_step(Builder *builder, uint32_t otherwise, uint8_t flags, const BitSet *rivals) {
  Steps *steps = builder->steps;
  gramc_fork fork = {
      list_pool_add(&steps->lists, &builder->list), builder->list.count, 0, 0, otherwise, flags};
  builder->list.count = 0;
  BIT_SET_EACH (token, rivals)
    VECTOR_PUSH(builder->arena, builder->list, token);
  fork.rival_count = builder->list.count;
  fork.rivals = rivals ? list_pool_add(&steps->lists, &builder->list) : 0;
  const uint32_t key[] = {fork.steps, fork.step_count, fork.rivals, fork.rival_count, otherwise, flags};
  const uint32_t id = key_table_add(&builder->known_forks, key, sizeof key, NULL);
  if (id == steps->forks.count)
    VECTOR_PUSH(builder->arena, steps->forks, fork);
  builder->list.count = 0;
  return steps->error_step + 1 + id;
}

static uint32_t lone_fork(Builder *builder, uint32_t step, uint32_t otherwise) {
  VECTOR_PUSH(builder->arena, builder->list, step);
  return fork_step(builder, otherwise, 0, NULL);
}

static uint32_t number_of_step(const Builder *builder, const Choice *choice, uint32_t index) {
  const uint32_t step = choice->steps.items[index];
  return step == STEP_SHIFT
             ? builder->steps
                   ->number_of[state_after(&builder->automaton->states.items[choice->state], choice->token)]
             : builder->steps->first_reduction + step;
}

static bool is_fork(const Choice *choice) {
  return choice->steps.count > 1 || choice->is_tie;
}

static uint32_t fork_of_choice(Builder *builder, const Choice *choice, uint32_t otherwise) {
  for (uint32_t i = 0; i < choice->steps.count; i++)
    VECTOR_PUSH(builder->arena, builder->list, number_of_step(builder, choice, i));
  builder->steps->has_fallback |= choice->need == NEEDS_EARLEY;
  const unsigned flags = (choice->need != NEEDS_EARLEY ? GRAMC_PEEKS : 0U) |
                         (choice->is_tie ? GRAMC_IS_TIE : 0U) |
                         (choice->rivals.count ? GRAMC_PREFERS_FIRST : 0U);
  return fork_step(builder, otherwise, (uint8_t)flags, choice->rival_tokens);
}

/* Fills in the cells that are no forks; those of forks are errors for now. Returns the end of its choices. */
static const Choice *fill_cells(Builder *builder, uint32_t id) {
  const Steps *steps = builder->steps;
  const State *state = &builder->automaton->states.items[id];
  const Choice *choice = builder->next_choice;
  for (uint32_t i = 0; state->symbol != TOKEN_END && i < state->reductions.count; i++) {
    const BitSet *tokens = reduction_tokens(&steps->machine->lookaheads, state, state->reductions.items[i]);
    BIT_SET_EACH (token, tokens)
      set_cell(builder, token, steps->first_reduction + state->reductions.items[i]);
  }
  for (uint32_t i = 0; i < state->shift_count; i++)
    set_cell(builder, state->transitions[i].symbol, steps->number_of[state->transitions[i].target]);
  for (; choice != builder->choices_end && choice->state == id; choice++)
    set_cell(builder, choice->token,
             choice->steps.count && !is_fork(choice) ? number_of_step(builder, choice, 0)
                                                     : steps->error_step);
  return choice;
}

/* As in yacc, a token that has no step gets the commonest reduction, and of those the earliest rule. */
static uint32_t default_step(const Builder *builder, const State *state) {
  const Bnf *bnf = builder->automaton->bnf;
  uint32_t best = builder->steps->error_step, best_count = 0, best_rank = 0;
  for (uint32_t i = 0; i < state->reductions.count; i++) {
    const Production *production = &bnf->productions.items[state->reductions.items[i]];
    const uint32_t step = builder->steps->first_reduction + state->reductions.items[i];
    const uint32_t rank = production->marker == NO_ID ? 0 : production_marker(bnf, production)->rank;
    /* Defaults alone could go round a loop of empty rules. */
    if (builder->has_empty_loop && bnf->items.items[production->first_item].onwards.pass)
      continue;
    uint32_t count = 0;
    for (uint32_t at = 0; at < builder->tokens.count; at++)
      count += builder->cells[builder->tokens.items[at]] == step;
    if (count > best_count || (count == best_count && rank < best_rank)) {
      best = step;
      best_count = count;
      best_rank = rank;
    }
  }
  return best;
}

/* A merged state has tokens that cannot follow on this stack. Where `error` can be shifted, a reduction
   before one would take that chance away, so it first asks whether the token fits. */
static uint32_t checked_step(Builder *builder, SymbolId token, uint32_t step, bool catches_errors) {
  const Steps *steps = builder->steps;
  if (step >= steps->error_step)
    return step;
  if (catches_errors && step >= steps->first_reduction)
    return lone_fork(builder, step, steps->error_step);
  const bool may_tie = step < steps->first_reduction && bit_set_has(steps->machine->open_ties, token);
  return builder->forks_all || may_tie ? lone_fork(builder, step, may_tie ? steps->error_step : step) : step;
}

static void add_reading_row(Builder *builder, uint32_t id) {
  Steps *steps = builder->steps;
  const State *state = &builder->automaton->states.items[id];
  const bool catches_errors = state_after(state, TOKEN_ERROR) != NO_ID;
  const Choice *end = fill_cells(builder, id);
  const uint32_t otherwise = catches_errors ? steps->error_step : default_step(builder, state);
  for (; builder->next_choice != end; builder->next_choice++)
    if (is_fork(builder->next_choice))
      set_cell(builder, builder->next_choice->token,
               fork_of_choice(builder, builder->next_choice, otherwise));
  if (otherwise != steps->error_step)
    BIT_SET_EACH (token,
                  builder->automaton->bnf->productions.items[otherwise - steps->first_reduction].forbidden)
      if (!builder->cells[token])
        set_cell(builder, token, steps->error_step);
  ids_sort(builder->tokens.items, builder->tokens.count);
  builder->entries.count = 0;
  for (uint32_t i = 0; i < builder->tokens.count; i++) {
    const SymbolId token = builder->tokens.items[i];
    const SparseEntry entry = {token, checked_step(builder, token, builder->cells[token], catches_errors)};
    VECTOR_PUSH(builder->arena, builder->entries, entry);
    builder->cells[token] = 0;
  }
  builder->tokens.count = 0;
  sparse_add_row(&steps->actions, &builder->entries, checked_step(builder, TOKEN_END, otherwise, false));
}

static bool is_too_large(const Sparse *sparse) {
  return (uint64_t)sparse->lists.all.count + sparse->blocks.all.count > MOST_TABLE_ENTRIES;
}

static void add_actions(Builder *builder) {
  static const SparseEntries none = {0};
  Steps *steps = builder->steps;
  sparse_add_row(&steps->actions, &none, steps->error_step);
  for (uint32_t number = 1; number < steps->states.count && !is_too_large(&steps->actions); number++) {
    const uint32_t id = steps->states.items[number];
    if (number < steps->first_eager)
      add_reading_row(builder, id);
    else
      sparse_add_row(&steps->actions, &none,
                     steps->first_reduction + builder->automaton->states.items[id].reductions.items[0]);
  }
}

static void add_gotos(const Builder *builder) {
  Steps *steps = builder->steps;
  const Bnf *bnf = builder->automaton->bnf;
  Arena scratch = {0};
  SparseEntries *rows = ARENA_ARRAY(&scratch, SparseEntries, bnf->symbols.count);
  for (uint32_t number = 1; number < steps->states.count; number++) {
    const State *state = &builder->automaton->states.items[steps->states.items[number]];
    for (uint32_t i = state->shift_count; i < state->transition_count; i++)
      VECTOR_PUSH(&scratch, rows[state->transitions[i].symbol],
                  (SparseEntry){number, steps->number_of[state->transitions[i].target]});
  }
  for (uint32_t symbol = bnf->grammar->token_count;
       symbol < bnf->symbols.count && !is_too_large(&steps->gotos); symbol++)
    sparse_add_row(&steps->gotos, &rows[symbol], sparse_commonest(&rows[symbol]));
  arena_free(&scratch);
}

const Steps *steps_build(Arena *arena, const Machine *machine, bool forks_all) {
  const Choices *choices = &machine->choices;
  Steps *steps = ARENA_NEW(arena, Steps);
  *steps = (Steps){.machine = machine,
                   .actions = sparse_new(arena),
                   .gotos = sparse_new(arena),
                   .lists = list_pool_new(arena),
                   .has_fallback = forks_all};
  number_states(arena, steps);
  Builder builder = {.arena = arena,
                     .steps = steps,
                     .automaton = machine->automaton,
                     .next_choice = choices->items,
                     .choices_end = choices->count ? choices->items + choices->count : choices->items,
                     .forks_all = forks_all,
                     .has_empty_loop = automaton_has_empty_loop(machine->automaton),
                     .known_forks = {.arena = arena},
                     .cells = ARENA_ARRAY(arena, uint32_t, machine->automaton->bnf->grammar->token_count)};
  add_actions(&builder);
  add_gotos(&builder);
  return is_too_large(&steps->actions) || is_too_large(&steps->gotos) ? NULL : steps;
}
