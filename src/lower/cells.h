/* The cells of the fused table: for a state and a token, the whole chain of edges up to the match. */
#ifndef LOWER_CELLS_H
#define LOWER_CELLS_H

#include "base/list_pool.h"
#include "lower/lower.h"
#include "runtime/machine.h"

typedef struct {
  Arena *arena;
  const Lowered *lowered;
  bool has_error_rules;
  bool is_stepwise; /* the parser rests after each reduction, where yacc's recovery and actions step in */
  uint32_t widest_fused; /* a state that can start with more tokens than this is looked up, not fused */

  VECTOR(gramc_cell) cells;
  ListPool marks, choices;
  IdVector states; /* those of the automaton that the table needs, by their numbers in it */
  uint32_t callee_count;

  uint32_t *number_of_state, *number_of_callee;
  uint32_t exit_state;
  KeyTable known_cells;
  IdVector draft; /* the marks of the cells in the making */
} Cells;

Cells *cells_new(Arena *arena, const Lowered *lowered);

/* The number in the table of a state of the automaton, which joins `states` if it is new. */
uint32_t cells_number_state(Cells *cells, uint32_t state);

/* The cell that starts with this edge, which must take the token. */
uint32_t cell_for_edge(Cells *cells, uint32_t state, const Edge *edge, SymbolId token);
/* The cell for a token that several edges take. */
uint32_t cell_for_fork(Cells *cells, uint32_t state, SymbolId token);
/* The cell for the reductions and exits that need no token, or else the error cell. */
uint32_t cell_for_no_token(Cells *cells, uint32_t state);

#endif
