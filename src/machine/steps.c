#include "machine/steps.h"

typedef struct {
  Arena *arena;
  Steps *steps;
  const Automaton *automaton;
  const Row *rows; /* NULL unless the machine is committed */
  RowMaker maker;
  TableUse use;
  bool has_conditions; /* an %if must not be asked before Bison would read its token */
  uint8_t row_flags;   /* for each fork of the row in hand */
  KeyTable known_forks;
  IdVector list;
  SparseEntries entries;
} Builder;

/* States are numbered in this order. */
typedef enum { STATE_FINAL, STATE_READING, STATE_EAGER, STATE_CLASS_COUNT } StateClass;

static Row row_of(Builder *builder, uint32_t id) {
  return builder->rows ? builder->rows[id] : row_make(&builder->maker, id);
}

/* Where no token has a step, yyparse fails without reading one. */
static StateClass class_of(Builder *builder, uint32_t id) {
  const State *state = &builder->automaton->states.items[id];
  if (state_is_final(builder->automaton, state))
    return STATE_FINAL;
  if (!builder->rows && !builder->has_conditions)
    return state_is_eager(builder->automaton, state) ? STATE_EAGER : STATE_READING;
  const Row row = row_of(builder, id);
  const bool is_eager =
      !row.cells.count && (row.otherwise != STEP_ERROR || builder->use == TABLES_FOR_YYPARSE);
  return is_eager ? STATE_EAGER : STATE_READING;
}

static void number_states(Builder *builder) {
  Steps *steps = builder->steps;
  const Automaton *automaton = builder->automaton;
  uint32_t *number_of = ARENA_ARRAY(builder->arena, uint32_t, automaton->states.count);
  VECTOR_PUSH(builder->arena, steps->states, NO_ID);
  for (StateClass wanted = 0; wanted < STATE_CLASS_COUNT; wanted++) {
    steps->first_eager = steps->states.count;
    for (uint32_t id = 0; id < automaton->states.count; id++)
      if (class_of(builder, id) == wanted) {
        number_of[id] = steps->states.count;
        VECTOR_PUSH(builder->arena, steps->states, id);
      }
  }
  steps->number_of = number_of;
  steps->first_reduction = steps->states.count;
  steps->error_step = steps->first_reduction + automaton->bnf->productions.count;
}

/* Its steps are those in the builder's list. */
static uint32_t fork_step(Builder *builder, uint32_t otherwise, uint8_t flags, const BitSet *rivals) {
  Steps *steps = builder->steps;
  flags |= builder->row_flags;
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

uint32_t goto_symbol_of(const Automaton *automaton, uint32_t state) {
  const Bnf *bnf = automaton->bnf;
  const State *target = &automaton->states.items[state];
  if (target->symbol == TOKEN_END && bnf->end_production != NO_ID && !state_is_final(automaton, target))
    return bnf->productions.items[bnf->end_production].head;
  return bnf_is_token(bnf, target->symbol) ? NO_ID : target->symbol;
}

/* A choice, or a committed row, may still have a shift that its state has lost; see ending.h. */
static uint32_t number_of_shift(const Builder *builder, uint32_t state, SymbolId token) {
  const Automaton *automaton = builder->automaton;
  const uint32_t target = state_after(&automaton->states.items[state], token);
  if (target == NO_ID)
    return builder->steps->error_step;
  return goto_symbol_of(automaton, target) == NO_ID
             ? builder->steps->number_of[target]
             : builder->steps->first_reduction + automaton->bnf->end_production;
}

static uint32_t number_of_step(const Builder *builder, uint32_t state, Cell cell) {
  const Steps *steps = builder->steps;
  if (cell.step == STEP_SHIFT)
    return number_of_shift(builder, state, cell.token);
  return cell.step == STEP_ERROR ? steps->error_step : steps->first_reduction + cell.step;
}

static uint32_t fork_of_choice(Builder *builder, const Choice *choice, uint32_t otherwise) {
  for (uint32_t i = 0; i < choice->steps.count; i++)
    VECTOR_PUSH(builder->arena, builder->list,
                number_of_step(builder, choice->state, (Cell){choice->token, choice->steps.items[i]}));
  builder->steps->has_fallback |= choice->need == NEEDS_EARLEY;
  const unsigned flags = (choice->need != NEEDS_EARLEY ? GRAMC_PEEKS : 0U) |
                         (choice->is_tie ? GRAMC_IS_TIE : 0U) |
                         (choice->rivals.count ? GRAMC_PREFERS_FIRST : 0U);
  return fork_step(builder, otherwise, (uint8_t)flags, choice->rival_tokens);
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
  return builder->use == TABLES_ALL_FORKS || may_tie
             ? lone_fork(builder, step, may_tie ? steps->error_step : step)
             : step;
}

/* A Bison file that is committed has Bison's table, and so reduces even there. */
static bool checks_reductions(const Builder *builder, const State *state) {
  return state_after(state, TOKEN_ERROR) != NO_ID &&
         !(builder->rows && builder->automaton->bnf->grammar->yacc);
}

/* The step for a token that fits no step of its fork: the default, unless a restriction forbids that. */
static uint32_t misfit_step(const Builder *builder, uint32_t id, const Row *row, SymbolId token) {
  const bool is_forbidden =
      row->otherwise != STEP_ERROR &&
      bit_set_has(builder->automaton->bnf->productions.items[row->otherwise].forbidden, token);
  return number_of_step(builder, id, (Cell){NO_ID, is_forbidden ? STEP_ERROR : row->otherwise});
}

static void add_row(Builder *builder, uint32_t id, bool is_eager) {
  const Row row = row_of(builder, id);
  const bool is_blind =
      builder->has_conditions && !is_eager && row_is_blind(builder->steps->machine, id, &row);
  builder->row_flags = is_blind ? GRAMC_READS_EARLY : 0;
  const uint32_t otherwise = number_of_step(builder, id, (Cell){NO_ID, row.otherwise});
  const bool checks = checks_reductions(builder, &builder->automaton->states.items[id]);
  builder->entries.count = 0;
  for (uint32_t i = 0; i < row.cells.count; i++) {
    const Cell cell = row.cells.items[i];
    const uint32_t step =
        cell.step == STEP_FORK
            ? fork_of_choice(builder, choice_at(&builder->steps->machine->choices, id, cell.token),
                             misfit_step(builder, id, &row, cell.token))
            : checked_step(builder, cell.token, number_of_step(builder, id, cell), checks);
    VECTOR_PUSH(builder->arena, builder->entries, (SparseEntry){cell.token, step});
  }
  sparse_add_row(&builder->steps->actions, &builder->entries,
                 is_eager   ? otherwise
                 : is_blind ? lone_fork(builder, otherwise, otherwise)
                            : checked_step(builder, TOKEN_END, otherwise, false));
}

static bool is_too_large(const Sparse *sparse) {
  return (uint64_t)sparse->lists.all.count + sparse->blocks.all.count > MOST_TABLE_ENTRIES;
}

static void add_actions(Builder *builder) {
  static const SparseEntries none = {0};
  Steps *steps = builder->steps;
  sparse_add_row(&steps->actions, &none, steps->error_step);
  for (uint32_t number = 1; number < steps->states.count && !is_too_large(&steps->actions); number++)
    add_row(builder, steps->states.items[number], number >= steps->first_eager);
}

static void add_gotos(const Builder *builder) {
  Steps *steps = builder->steps;
  const Bnf *bnf = builder->automaton->bnf;
  Arena scratch = {0};
  SparseEntries *rows = ARENA_ARRAY(&scratch, SparseEntries, bnf->symbols.count);
  for (uint32_t number = 1; number < steps->states.count; number++) {
    const State *state = &builder->automaton->states.items[steps->states.items[number]];
    for (uint32_t i = 0; i < state->transition_count; i++) {
      const uint32_t target = state->transitions[i].target,
                     symbol = goto_symbol_of(builder->automaton, target);
      if (symbol != NO_ID)
        VECTOR_PUSH(&scratch, rows[symbol], (SparseEntry){number, steps->number_of[target]});
    }
  }
  for (uint32_t symbol = bnf->grammar->token_count;
       symbol < bnf->symbols.count && !is_too_large(&steps->gotos); symbol++)
    sparse_add_row(&steps->gotos, &rows[symbol], sparse_commonest(&rows[symbol]));
  arena_free(&scratch);
}

const Steps *steps_build(Arena *arena, const Machine *machine, const Row *rows, TableUse use) {
  Steps *steps = ARENA_NEW(arena, Steps);
  *steps = (Steps){.machine = machine,
                   .actions = sparse_new(arena),
                   .gotos = sparse_new(arena),
                   .lists = list_pool_new(arena),
                   .has_fallback = use == TABLES_ALL_FORKS};
  Builder builder = {.arena = arena,
                     .steps = steps,
                     .automaton = machine->automaton,
                     .rows = rows,
                     .maker = row_maker_new(arena, machine),
                     .use = use,
                     .has_conditions =
                         lexicon_features(&machine->automaton->bnf->grammar->lexicon).conditions,
                     .known_forks = {.arena = arena}};
  number_states(&builder);
  add_actions(&builder);
  add_gotos(&builder);
  return is_too_large(&steps->actions) || is_too_large(&steps->gotos) ? NULL : steps;
}
