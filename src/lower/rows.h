/* The rows of the fused table. runtime/machine.h explains the encoding. */
#ifndef LOWER_ROWS_H
#define LOWER_ROWS_H

#include "lower/cells.h"

enum { MOST_TABLE_ENTRIES = 50000000 };

typedef struct {
  VECTOR(gramc_state) states;
  IdVector rows;
  bool fits; /* else it is unfinished, since it has more than MOST_TABLE_ENTRIES */
} Rows;

/* Gives a row to each state that `cells` has numbered, and to all that those lead to. */
Rows rows_build(Cells *cells);

#endif
