/* What a state does on each token, as yacc would lay it out: some cells, and a default for all the rest. */
#ifndef MACHINE_ROWS_H
#define MACHINE_ROWS_H

#include "machine/machine.h"

/* Several steps are left in the cell. */
#define STEP_FORK (NO_ID - 3)

enum { MOST_TABLE_ENTRIES = 50000000 };

typedef struct {
  SymbolId token;
  uint32_t step;
} Cell;

struct Row {
  VECTOR(Cell) cells; /* by token; none holds the default */
  uint32_t otherwise; /* a production, or STEP_ERROR */
};

typedef struct {
  Arena *arena;
  const Machine *machine;
  bool has_empty_loop;
  uint32_t *steps; /* for each token, its step in the state in hand; or NO_ID */
  IdVector tokens; /* those that have one */
  Row row;
} RowMaker;

RowMaker row_maker_new(Arena *arena, const Machine *machine);
/* Its cells last until the next call. */
Row row_make(RowMaker *maker, uint32_t id);

/* Whether yacc, having settled each fork of a state's row, would take its default without reading a token. */
bool row_is_blind(const Machine *machine, uint32_t id, const Row *row);

uint32_t row_step(const Row *row, SymbolId token);

void report_table_limit(Diagnostics *diagnostics, const Grammar *grammar);

#endif
