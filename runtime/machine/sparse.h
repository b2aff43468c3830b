/* What yyparse shares with the runtime. It stands before the grammar's code, so it needs no header. */
#ifndef GRAMC_SPARSE_H
#define GRAMC_SPARSE_H

#include "runtime/base/profile.h"

/* A sparse table. Its rows are cut into blocks of columns, and equal blocks are stored once. A row lists its
   blocks from the `low` one on. An entry of 0, and any column outside those blocks, gives `otherwise`. */
enum { GRAMC_BLOCK_WIDTH = 16 };

typedef struct gramc_row {
  gramc_table_index first; /* where its list starts */
  gramc_block_index low, width;
  gramc_step_index otherwise;
} gramc_row;

typedef struct gramc_sparse {
  const gramc_row *rows;
  const gramc_block_index *lists;
  const gramc_step_index *blocks;
} gramc_sparse;

/* The code for a large grammar's rules is past the size at which compilers stop inlining. */
#ifdef __GNUC__
#define GRAMC_LOOK_UP static inline __attribute__((__always_inline__))
#else
#define GRAMC_LOOK_UP static inline
#endif

/* 0 for `otherwise`. */
GRAMC_LOOK_UP unsigned gramc_own_entry_at(const gramc_sparse *table, unsigned row, unsigned column) {
  const gramc_row *at = &table->rows[row];
  const unsigned block = column / GRAMC_BLOCK_WIDTH - at->low;
  return block < at->width
             ? table->blocks[table->lists[at->first + block] * GRAMC_BLOCK_WIDTH + column % GRAMC_BLOCK_WIDTH]
             : 0U;
}

GRAMC_LOOK_UP unsigned gramc_entry_at(const gramc_sparse *table, unsigned row, unsigned column) {
  const unsigned entry = gramc_own_entry_at(table, row, column);
  return entry ? entry : table->rows[row].otherwise;
}

/* A state on the stack. The one on top is kept apart, and is stored only when another comes above it. */
typedef struct gramc_frame {
  gramc_step_index state;
#if GRAMC_HAS_TEXT
  gramc_step_index saved; /* see gramc_anchor */
#endif
  unsigned stamp; /* 0 when pushed; see gramc_exit_memo */
#if GRAMC_HAS_TEXT
  uint64_t place; /* of the token that led to the state: its offset, or GRAMC_HAS_LINE and its line */
#endif
} gramc_frame;

#endif
