#include "emit/sprint_returns.h"

/* An entry rises from NO_ID, by way of one state, to this. */
#define SEVERAL (NO_ID - 1)

typedef struct {
  Arena *arena;
  const gramc_machine *machine;
  uint32_t *returns;
  IdVector pending;
} Spread;

static void join(Spread *spread, uint32_t state, uint32_t top) {
  uint32_t *entry = &spread->returns[state];
  if (*entry == top || *entry == SEVERAL)
    return;
  *entry = *entry == NO_ID ? top : SEVERAL;
  VECTOR_PUSH(spread->arena, spread->pending, state);
}

/* An exit inside the chain leads to a state that it has joined already. */
static void follow_chain(Spread *spread, const gramc_cell *cell, uint32_t top) {
  for (; cell->operation == GRAMC_OP_CALL; cell = &spread->machine->cells[cell->next]) {
    join(spread, cell->target, top);
    top = cell->target;
  }
  if (cell->operation == GRAMC_OP_SHIFT || cell->operation == GRAMC_OP_LOOKUP)
    join(spread, cell->target, top);
}

static void follow_state(Spread *spread, uint32_t state) {
  const gramc_machine *machine = spread->machine;
  const uint32_t top = spread->returns[state];
  follow_chain(spread, &machine->cells[machine->states[state].eager], top);
  for (SymbolId token = 0; token <= machine->token_count; token++) {
    const gramc_cell *cell = &machine->cells[gramc_cell_at(machine, state, token)];
    follow_chain(spread, cell, top);
    for (uint32_t i = 0; cell->operation == GRAMC_OP_FORK && i < cell->next; i++)
      follow_chain(spread, &machine->cells[machine->choices[cell->detail + i]], top);
  }
}

const uint32_t *sprint_sole_returns(Arena *arena, const Tables *tables) {
  Spread spread = {arena, &tables->machine, ids_unset(arena, tables->state_count), {0}};
  for (uint32_t i = 0; i < tables->machine.start_count; i++)
    join(&spread, tables->machine.starts[i].state, SEVERAL);
  while (spread.pending.count)
    follow_state(&spread, VECTOR_POP(spread.pending));
  for (uint32_t state = 0; state < tables->state_count; state++)
    if (spread.returns[state] == SEVERAL)
      spread.returns[state] = NO_ID;
  return spread.returns;
}
