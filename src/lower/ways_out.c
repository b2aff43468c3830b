/* Knuth's generalization of Dijkstra's algorithm: a cell is as long as its parts together, and a state as its
   shortest cell. */
#include "lower/ways_out.h"

#include "base/graph.h"
#include "base/heap.h"

/* A cell that a state can take, and the first token for which it does. */
typedef struct {
  uint32_t state;
  gramc_way_out way;
} Option;

/* Cells are numbered first, and states after them. */
typedef struct {
  Arena *arena;
  const gramc_machine *machine;
  uint32_t cell_count;
  VECTOR(Option) options;
  ArcVector takers, wholes; /* from a cell to its options; from a cell or state to the cells it is part of */
  uint32_t *last_taker;     /* for each cell */
  uint32_t *unknown_parts, *lengths;
  Heap heap;
} Search;

enum { LONGEST = UINT32_MAX / 4 };

static void add_option(Search *search, uint32_t state, uint32_t cell, uint32_t token) {
  VECTOR_PUSH(search->arena, search->takers, (Arc){cell, search->options.count});
  VECTOR_PUSH(search->arena, search->options, (Option){state, {cell, token}});
}

static void add_choice(Search *search, uint32_t state, uint32_t cell, uint32_t token) {
  const gramc_cell *at = &search->machine->cells[cell];
  if (search->last_taker[cell] == state)
    return;
  search->last_taker[cell] = state;
  if (at->operation != GRAMC_OP_FORK)
    add_option(search, state, cell, token);
  for (uint32_t i = 0; at->operation == GRAMC_OP_FORK && i < at->next; i++)
    add_option(search, state, search->machine->choices[at->detail + i], token);
}

static void add_state(Search *search, uint32_t state) {
  const gramc_state *row = &search->machine->states[state];
  add_choice(search, state, search->machine->choices[row->choices], GRAMC_END_SYMBOL);
  for (uint32_t token = row->low; token < row->low + row->width; token++)
    if (token != GRAMC_ERROR_SYMBOL)
      add_choice(search, state, gramc_cell_at(search->machine, state, token), token);
}

static void add_part(Search *search, uint32_t cell, uint32_t part) {
  VECTOR_PUSH(search->arena, search->wholes, (Arc){part, cell});
  search->unknown_parts[cell]++;
}

static void add_cell(Search *search, uint32_t cell, bool ends_input) {
  const gramc_cell *at = &search->machine->cells[cell];
  if (at->operation == GRAMC_OP_ERROR || at->operation == GRAMC_OP_FORK)
    return;
  if (at->operation == GRAMC_OP_EXIT || ends_input) {
    heap_add(&search->heap, 0, cell);
    return;
  }
  search->lengths[cell] = at->operation == GRAMC_OP_SHIFT;
  add_part(search, cell, search->cell_count + at->target);
  if (at->operation == GRAMC_OP_CALL)
    add_part(search, cell, at->next);
}

static void add_cells(Search *search) {
  bool *ends_input = ARENA_ARRAY(search->arena, bool, search->cell_count);
  for (uint32_t i = 0; i < search->options.count; i++) {
    const gramc_way_out way = search->options.items[i].way;
    ends_input[way.cell] |=
        way.token == GRAMC_END_SYMBOL && search->machine->cells[way.cell].operation == GRAMC_OP_SHIFT;
  }
  for (uint32_t cell = 0; cell < search->cell_count; cell++)
    add_cell(search, cell, ends_input[cell]);
}

static void pass_length_on(Search *search, const Graph *wholes, uint32_t part, uint32_t length) {
  GRAPH_EACH_SUCCESSOR (cell, wholes, part) {
    const uint32_t sum = search->lengths[cell] + length;
    search->lengths[cell] = sum < LONGEST ? sum : LONGEST;
    if (!--search->unknown_parts[cell])
      heap_add(&search->heap, search->lengths[cell], cell);
  }
}

const gramc_way_out *ways_out_find(Arena *arena, const Tables *tables) {
  Arena scratch = {0};
  const uint32_t cell_count = tables->cell_count;
  gramc_way_out *ways = ARENA_ARRAY(arena, gramc_way_out, tables->state_count);
  Search search = {.arena = &scratch,
                   .machine = &tables->machine,
                   .cell_count = cell_count,
                   .last_taker = ids_unset(&scratch, cell_count),
                   .unknown_parts = ARENA_ARRAY(&scratch, uint32_t, cell_count),
                   .lengths = ARENA_ARRAY(&scratch, uint32_t, cell_count),
                   .heap = {.arena = &scratch}};
  for (uint32_t state = 0; state < tables->state_count; state++)
    add_state(&search, state);
  add_cells(&search);
  const Graph takers = graph_from_arcs(&scratch, cell_count, &search.takers);
  const Graph wholes = graph_from_arcs(&scratch, cell_count + tables->state_count, &search.wholes);
  for (uint32_t cell; (cell = heap_take(&search.heap)) != NO_ID;) {
    pass_length_on(&search, &wholes, cell, search.lengths[cell]);
    GRAPH_EACH_SUCCESSOR (number, &takers, cell) {
      const Option *option = &search.options.items[number];
      if (ways[option->state].cell != GRAMC_ERROR_CELL)
        continue;
      ways[option->state] = option->way;
      pass_length_on(&search, &wholes, cell_count + option->state, search.lengths[cell]);
    }
  }
  arena_free(&scratch);
  return ways;
}
