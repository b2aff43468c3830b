#include "lower/cells.h"

/* Fusing copies the cells of a state into those of all that lead to it, so it has limits. */
enum {
  MOST_EDGES = 400,
  MOST_CALLS = 16,
  WIDEST_FUSED = 8, /* each copy is code to compile, where the table is written out as jumps */
  LARGE_AUTOMATON = 8000,
  WIDEST_FUSED_WHEN_LARGE = 3,
};

#define NO_TOKEN NO_ID

static const State *state_at(const Cells *cells, uint32_t state) {
  return &cells->lowered->automaton->states[state];
}

/* Adds a cell, whose marks are those of the draft from `first_mark` on. */
static uint32_t finish_cell(Cells *cells, gramc_cell cell, uint32_t first_mark) {
  cell.mark_count = (uint16_t)(cells->draft.count - first_mark);
  if (cell.mark_count)
    cell.marks =
        list_pool_add(&cells->marks, &(IdVector){cells->draft.items + first_mark, cell.mark_count, 0});
  cells->draft.count = first_mark;
  const uint32_t index = key_table_add(&cells->known_cells, &cell, sizeof cell, NULL);
  if (index == cells->cells.count)
    VECTOR_PUSH(cells->arena, cells->cells, cell);
  return index;
}

static const gramc_cell exit_cell = {.operation = GRAMC_OP_EXIT, .flags = GRAMC_MAY_EXIT};

Cells *cells_new(Arena *arena, const Lowered *lowered) {
  const Automaton *automaton = lowered->automaton;
  Cells *cells = ARENA_NEW(arena, Cells);
  *cells = (Cells){.arena = arena,
                   .lowered = lowered,
                   .widest_fused =
                       automaton->state_count < LARGE_AUTOMATON ? WIDEST_FUSED : WIDEST_FUSED_WHEN_LARGE,
                   .number_of_state = ids_unset(arena, automaton->state_count),
                   .number_of_callee = ids_unset(arena, automaton->state_count),
                   .exit_state = NO_ID,
                   .known_cells = {.arena = arena},
                   .marks = list_pool_new(arena),
                   .choices = list_pool_new(arena)};
  for (uint32_t state = 0; state < automaton->state_count; state++)
    cells->has_error_rules |= bit_set_has(automaton->states[state].first, TOKEN_ERROR);
  cells->is_stepwise = cells->has_error_rules || lowered->analysis->grammar->yacc;
  finish_cell(cells, (gramc_cell){.operation = GRAMC_OP_ERROR}, 0);
  finish_cell(cells, exit_cell, 0);
  return cells;
}

static bool only_does(const State *state, EdgeKind kind) {
  return state->edge_count == 1 && !state->has_guard && state->edges[0].kind == kind;
}

uint32_t cells_number_state(Cells *cells, uint32_t state) {
  for (unsigned i = 0; i < MOST_CALLS && only_does(state_at(cells, state), EDGE_GO); i++)
    state = state_at(cells, state)->edges[0].next;
  uint32_t *number =
      only_does(state_at(cells, state), EDGE_EXIT) ? &cells->exit_state : &cells->number_of_state[state];
  if (*number == NO_ID) {
    *number = cells->states.count;
    VECTOR_PUSH(cells->arena, cells->states, state);
  }
  return *number;
}

/* The one edge that takes the token, or that needs none; else NULL. */
static const Edge *sole_edge(const State *state, SymbolId token) {
  if (token == NO_TOKEN)
    return state->edge_count == 1 && !state->has_guard && state->edges[0].kind != EDGE_SHIFT ? state->edges
                                                                                             : NULL;
  const Edge *found = NULL;
  for (uint32_t i = 0; i < state->edge_count; i++) {
    if (!bit_set_has(state->edges[i].tokens, token))
      continue;
    if (found)
      return NULL;
    found = &state->edges[i];
  }
  return found;
}

/* One cell in the making. */
typedef struct {
  Cells *cells;
  SymbolId token;
  unsigned edges_left, calls_left;
} Chain;

/* Where each reduction is a step of its own, only an exit that no token decides can follow it in its cell. */
static bool rests_at(const Cells *cells, const State *state, uint32_t first_mark) {
  return cells->is_stepwise && cells->draft.count > first_mark && !only_does(state, EDGE_EXIT);
}

/* The edge by which the chain goes on from a state, or NULL where it ends in a look-up. */
static const Edge *next_edge(Chain *chain, uint32_t id, uint32_t first_mark) {
  const Cells *cells = chain->cells;
  const State *state = state_at(cells, id);
  if (!chain->edges_left || rests_at(cells, state, first_mark))
    return NULL;
  if (chain->token != NO_TOKEN && bit_set_has(state->first, chain->token) &&
      bit_set_count(state->first) > cells->widest_fused)
    return NULL;
  chain->edges_left--;
  return sole_edge(state, chain->token);
}

/* Adds the marks of a call that matches nothing, which then needs no frame. False where it needs one. */
static bool pass_call(Chain *chain, uint32_t state, uint32_t first_mark) {
  Cells *cells = chain->cells;
  const uint32_t marks_before = cells->draft.count;
  for (const Edge *edge; (edge = next_edge(chain, state, first_mark)) != NULL; state = edge->next) {
    if (edge->kind == EDGE_EXIT)
      return true;
    if (edge->kind == EDGE_SHIFT || (edge->kind == EDGE_CALL && !pass_call(chain, edge->operand, first_mark)))
      break;
    if (edge->kind == EDGE_MARK)
      VECTOR_PUSH(cells->arena, cells->draft, edge->operand);
  }
  cells->draft.count = marks_before;
  return false;
}

static uint32_t fuse(Chain *chain, uint32_t state, const Edge *edge);

static uint8_t flags_of(bool may_shift, bool may_exit) {
  return (uint8_t)((may_shift ? GRAMC_MAY_SHIFT : 0) | (may_exit ? GRAMC_MAY_EXIT : 0));
}

static gramc_cell call_cell(Chain *chain, const Edge *edge) {
  Cells *cells = chain->cells;
  const State *callee = state_at(cells, edge->operand), *after = state_at(cells, edge->next);
  if (cells->number_of_callee[edge->operand] == NO_ID)
    cells->number_of_callee[edge->operand] = cells->callee_count++;
  const Edge *first = chain->calls_left ? next_edge(chain, edge->operand, cells->draft.count) : NULL;
  chain->calls_left -= first != NULL;
  return (gramc_cell){
      .operation = GRAMC_OP_CALL,
      .flags = flags_of(bit_set_has(callee->first, chain->token) || bit_set_has(after->first, chain->token),
                        bit_set_has(callee->pass, chain->token) && bit_set_has(after->pass, chain->token)),
      .next = fuse(chain, edge->operand, first),
      .detail = cells->number_of_callee[edge->operand]};
}

/* Whether a reduction comes first, whatever the token. */
static bool reduces_at_once(const Cells *cells, uint32_t state) {
  for (unsigned i = 0; i < MOST_EDGES; i++) {
    const Edge *edge = sole_edge(state_at(cells, state), NO_TOKEN);
    if (!edge || edge->kind == EDGE_EXIT || edge->kind == EDGE_MARK)
      return edge && edge->kind == EDGE_MARK;
    state = edge->kind == EDGE_CALL ? edge->operand : edge->next;
  }
  return false;
}

static uint32_t fuse(Chain *chain, uint32_t state, const Edge *edge) {
  Cells *cells = chain->cells;
  const uint32_t first_mark = cells->draft.count;
  for (; edge; state = edge->next, edge = next_edge(chain, state, first_mark)) {
    if (edge->kind == EDGE_EXIT)
      return finish_cell(cells, exit_cell, first_mark);
    if (edge->kind == EDGE_MARK)
      VECTOR_PUSH(cells->arena, cells->draft, edge->operand);
    if (edge->kind == EDGE_MARK || edge->kind == EDGE_GO)
      continue;
    gramc_cell cell = {.operation = GRAMC_OP_SHIFT, .flags = GRAMC_MAY_SHIFT};
    if (edge->kind == EDGE_CALL) {
      if (!cells->lowered->keeps_calls && !bit_set_has(state_at(cells, edge->operand)->first, chain->token) &&
          pass_call(chain, edge->operand, first_mark))
        continue;
      if (chain->token == NO_TOKEN &&
          (cells->draft.count > first_mark || !reduces_at_once(cells, edge->operand)))
        break;
      cell = call_cell(chain, edge);
    }
    cell.target = cells_number_state(cells, edge->next);
    return finish_cell(cells, cell, first_mark);
  }
  return finish_cell(cells,
                     (gramc_cell){.operation = GRAMC_OP_LOOKUP, .target = cells_number_state(cells, state)},
                     first_mark);
}

uint32_t cell_for_edge(Cells *cells, uint32_t state, const Edge *edge, SymbolId token) {
  Chain chain = {cells, token, MOST_EDGES, MOST_CALLS};
  return fuse(&chain, state, edge);
}

uint32_t cell_for_no_token(Cells *cells, uint32_t state) {
  const State *at = state_at(cells, state);
  if (!only_does(at, EDGE_EXIT) && !reduces_at_once(cells, state))
    return GRAMC_ERROR_CELL;
  return cell_for_edge(cells, state, at->edges, NO_TOKEN);
}

uint32_t cell_for_fork(Cells *cells, uint32_t state, SymbolId token) {
  const State *at = state_at(cells, state);
  Arena scratch = {0};
  IdVector branches = {0};
  for (uint32_t i = 0; i < at->edge_count; i++)
    if (bit_set_has(at->edges[i].tokens, token))
      VECTOR_PUSH(&scratch, branches, cell_for_edge(cells, state, &at->edges[i], token));
  ids_sort_unique(&branches);
  uint32_t cell = branches.items[0];
  if (branches.count > 1) {
    const uint8_t peek =
        bit_set_has(cells->lowered->forks.of_state[state].peeking, token) ? GRAMC_MAY_PEEK : 0;
    const gramc_cell fork = {.operation = GRAMC_OP_FORK,
                             .flags =
                                 flags_of(bit_set_has(at->first, token), bit_set_has(at->pass, token)) | peek,
                             .next = branches.count,
                             .detail = list_pool_add(&cells->choices, &branches)};
    cell = finish_cell(cells, fork, cells->draft.count);
  }
  arena_free(&scratch);
  return cell;
}
