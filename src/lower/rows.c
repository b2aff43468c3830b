#include "lower/rows.h"

typedef struct {
  SymbolId token;
  uint32_t cell;
} Entry;

/* The row of one state, in the making. */
typedef struct {
  Cells *cells;
  ListPool *pool;
  size_t work;
  Arena scratch;
  VECTOR(Entry) entries;
  IdVector choices;
} Builder;

static void add_entry(Builder *builder, SymbolId token, uint32_t cell) {
  VECTOR_PUSH(&builder->scratch, builder->entries, (Entry){token, cell});
}

static void find_entries(Builder *builder, uint32_t id) {
  const Lowered *lowered = builder->cells->lowered;
  const State *state = &lowered->automaton->states[id];
  const Fork fork = lowered->forks.of_state[id];
  const BitSet *contested = bit_set_union(lowered->automaton->sets, fork.peeking, fork.falling);
  for (uint32_t i = 0; i < state->edge_count; i++)
    BIT_SET_EACH (token, state->edges[i].tokens)
      if (!bit_set_has(contested, token))
        add_entry(builder, token, cell_for_edge(builder->cells, id, &state->edges[i], token));
  BIT_SET_EACH (token, contested)
    add_entry(builder, token, cell_for_fork(builder->cells, id, token));
}

/* A default has to leave a token that does not fit to the states below, and raise no error of its own. */
static bool can_be_default(const Cells *cells, uint32_t index) {
  const gramc_cell *cell = &cells->cells.items[index];
  const Markers *markers = cells->lowered->automaton->markers;
  for (uint32_t i = 0; i < cell->mark_count; i++)
    if (markers->all.items[cells->marks.all.items[cell->marks + i]].kind == MARKER_NONASSOCIATIVE)
      return false;
  return cell->operation == GRAMC_OP_EXIT;
}

/* As in yacc, the commonest exit also serves the tokens that cannot come here at all. */
static uint32_t find_default(Builder *builder) {
  KeyTable exits = {.arena = &builder->scratch};
  IdVector counts = {0};
  uint32_t best = GRAMC_ERROR_CELL, best_count = 0;
  for (uint32_t i = 0; i < builder->entries.count; i++) {
    const uint32_t cell = builder->entries.items[i].cell;
    if (!can_be_default(builder->cells, cell))
      continue;
    const uint32_t index = key_table_add(&exits, &cell, sizeof cell, NULL);
    if (index >= counts.count)
      VECTOR_PUSH(&builder->scratch, counts, 0);
    if (++counts.items[index] > best_count) {
      best_count = counts.items[index];
      best = cell;
    }
  }
  return best;
}

/* A token that can follow, but that a guard forbids, must not get the default. */
static void add_forbidden(Builder *builder, const State *state) {
  SetPool *sets = builder->cells->lowered->automaton->sets;
  const BitSet *forbidden =
      bit_set_difference(sets, bit_set_difference(sets, state->follow, state->pass), state->first);
  BIT_SET_EACH (token, forbidden)
    add_entry(builder, token, GRAMC_ERROR_CELL);
}

/* Choices are numbered from left to right, so that states which part the tokens alike get the same row. */
static void pack_row(Builder *builder, gramc_state *state) {
  const uint32_t usual = builder->choices.items[0];
  uint32_t low = UINT32_MAX, end = 0;
  for (uint32_t i = 0; i < builder->entries.count; i++) {
    const Entry entry = builder->entries.items[i];
    low = entry.cell != usual && entry.token < low ? entry.token : low;
    end = entry.cell != usual && entry.token >= end ? entry.token + 1 : end;
  }
  if (!end)
    return;
  IdVector row = {ids_unset(&builder->scratch, end - low), end - low, end - low};
  for (uint32_t i = 0; i < builder->entries.count; i++)
    if (builder->entries.items[i].cell != usual)
      row.items[builder->entries.items[i].token - low] = builder->entries.items[i].cell;
  KeyTable numbers = {.arena = &builder->scratch};
  for (uint32_t i = 0; i < row.count; i++) {
    const uint32_t cell = row.items[i];
    row.items[i] = cell == NO_ID ? 0 : key_table_add(&numbers, &cell, sizeof cell, NULL) + 1;
    if (row.items[i] == builder->choices.count)
      VECTOR_PUSH(&builder->scratch, builder->choices, cell);
  }
  builder->work += row.count;
  state->low = low;
  state->width = row.count;
  state->row = list_pool_add(builder->pool, &row);
}

static gramc_state build_state(Builder *builder, uint32_t id) {
  Cells *cells = builder->cells;
  gramc_state state = {.eager = cell_for_no_token(cells, id)};
  uint32_t usual = state.eager;
  /* A call is made only for a token that fits, so with a token in hand, it needs a row. */
  if (!state.eager || cells->cells.items[state.eager].operation == GRAMC_OP_CALL) {
    find_entries(builder, id);
    usual = find_default(builder);
    if (usual != GRAMC_ERROR_CELL)
      add_forbidden(builder, &cells->lowered->automaton->states[id]);
  }
  builder->work += builder->entries.count;
  VECTOR_PUSH(&builder->scratch, builder->choices, usual);
  pack_row(builder, &state);
  state.choices = list_pool_add(&cells->choices, &builder->choices);
  return state;
}

Rows rows_build(Cells *cells) {
  Rows rows = {0};
  ListPool pool = list_pool_new(cells->arena);
  size_t work = 0;
  for (uint32_t number = 0; number < cells->states.count && work <= MOST_TABLE_ENTRIES; number++) {
    Builder builder = {.cells = cells, .pool = &pool};
    const gramc_state state = build_state(&builder, cells->states.items[number]);
    VECTOR_PUSH(cells->arena, rows.states, state);
    work += builder.work;
    arena_free(&builder.scratch);
  }
  rows.rows = pool.all;
  rows.fits = work <= MOST_TABLE_ENTRIES;
  return rows;
}
