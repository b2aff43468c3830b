/* Builds a gramc_sparse, a row at a time. */
#ifndef MACHINE_SPARSE_H
#define MACHINE_SPARSE_H

#include "base/list_pool.h"
#include "runtime/machine/sparse.h"

typedef struct {
  uint32_t column, value;
} SparseEntry;

typedef VECTOR(SparseEntry) SparseEntries;

typedef struct {
  Arena *arena;
  VECTOR(gramc_row) rows;
  ListPool lists, blocks;
  IdVector list;
} Sparse;

Sparse sparse_new(Arena *arena);
/* The entries are in the order of their columns. No value is 0. */
void sparse_add_row(Sparse *sparse, const SparseEntries *entries, uint32_t otherwise);
/* Replaces `entries` with those of a row that differ from its default. */
void sparse_read_row(Arena *arena, const Sparse *sparse, uint32_t row, SparseEntries *entries);
/* The value that most entries have; 0 where there are none. */
uint32_t sparse_commonest(const SparseEntries *entries);

gramc_sparse sparse_table(const Sparse *sparse);

#endif
