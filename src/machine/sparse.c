#include "machine/sparse.h"

static uint32_t add_block(Sparse *sparse, uint32_t *values) {
  return list_pool_add(&sparse->blocks, &(IdVector){values, GRAMC_BLOCK_WIDTH, 0}) / GRAMC_BLOCK_WIDTH;
}

/* Block 0 is the empty one. */
Sparse sparse_new(Arena *arena) {
  Sparse sparse = {.arena = arena, .lists = list_pool_new(arena), .blocks = list_pool_new(arena)};
  add_block(&sparse, (uint32_t[GRAMC_BLOCK_WIDTH]){0});
  return sparse;
}

void sparse_add_row(Sparse *sparse, const SparseEntries *entries, uint32_t otherwise) {
  gramc_row row = {.otherwise = otherwise};
  sparse->list.count = 0;
  for (uint32_t at = 0; at < entries->count;) {
    const uint32_t block = entries->items[at].column / GRAMC_BLOCK_WIDTH;
    uint32_t values[GRAMC_BLOCK_WIDTH] = {0};
    for (; at < entries->count && entries->items[at].column / GRAMC_BLOCK_WIDTH == block; at++)
      if (entries->items[at].value != otherwise)
        values[entries->items[at].column % GRAMC_BLOCK_WIDTH] = entries->items[at].value;
    const uint32_t number = add_block(sparse, values);
    if (!number)
      continue;
    if (!sparse->list.count)
      row.low = block;
    while (row.low + sparse->list.count <= block)
      VECTOR_PUSH(sparse->arena, sparse->list, 0);
    VECTOR_LAST(sparse->list) = number;
  }
  row.width = sparse->list.count;
  row.first = row.width ? list_pool_add(&sparse->lists, &sparse->list) : 0;
  VECTOR_PUSH(sparse->arena, sparse->rows, row);
}

void sparse_read_row(Arena *arena, const Sparse *sparse, uint32_t row, SparseEntries *entries) {
  const gramc_sparse table = sparse_table(sparse);
  const gramc_row *at = &table.rows[row];
  entries->count = 0;
  for (uint32_t column = at->low * GRAMC_BLOCK_WIDTH; column < (at->low + at->width) * GRAMC_BLOCK_WIDTH;
       column++) {
    const SparseEntry entry = {column, gramc_entry_at(&table, row, column)};
    if (entry.value != at->otherwise)
      VECTOR_PUSH(arena, *entries, entry);
  }
}

uint32_t sparse_commonest(const SparseEntries *entries) {
  Arena scratch = {0};
  uint32_t *values = ARENA_ARRAY(&scratch, uint32_t, entries->count), best = 0, best_count = 0;
  for (uint32_t i = 0; i < entries->count; i++)
    values[i] = entries->items[i].value;
  ids_sort(values, entries->count);
  for (uint32_t i = 0, count = 0; i < entries->count; i++) {
    count = i && values[i] == values[i - 1] ? count + 1 : 1;
    if (count > best_count) {
      best = values[i];
      best_count = count;
    }
  }
  arena_free(&scratch);
  return best;
}

gramc_sparse sparse_table(const Sparse *sparse) {
  return (gramc_sparse){sparse->rows.items, sparse->lists.all.items, sparse->blocks.all.items};
}
