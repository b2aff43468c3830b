/* Lays the rows of a sparse table over each other, each at an offset of its own, so that no two entries meet
   (Tarjan and Yao). An entry then takes two loads where gramc_entry_at takes three. */
#ifndef EMIT_YACC_PACKING_H
#define EMIT_YACC_PACKING_H

#include "machine/sparse.h"

typedef struct {
  IdVector rows;  /* pairs: the offset, and the default */
  IdVector cells; /* pairs: the column, or one that no row has; and the value */
} Packing;

/* Any of `width` columns can be looked up in any row. */
Packing packing_of(Arena *arena, const Sparse *sparse, uint32_t width);

#endif
