#include "emit/yacc/packing.h"

#include "base/heap.h"

/* Gaps further back than this many words are given up, which keeps the search linear. */
enum { WORD_BITS = 64, WORDS_SEARCHED = 2048 };

typedef VECTOR(uint64_t) Bits;

typedef struct {
  Arena *arena, scratch;
  uint32_t width;
  Packing packing;
  Bits taken, offsets; /* the cells and the offsets in use */
  KeyTable known;
  IdVector offset_of_known;
} Packer;

static uint64_t bits_from(const Bits *bits, uint32_t first) {
  const uint32_t word = first / WORD_BITS, shift = first % WORD_BITS;
  const uint64_t low = word < bits->count ? bits->items[word] : 0;
  const uint64_t high = shift && word + 1 < bits->count ? bits->items[word + 1] << (WORD_BITS - shift) : 0;
  return low >> shift | high;
}

static void set_bit(Arena *arena, Bits *bits, uint32_t at) {
  while (bits->count <= at / WORD_BITS)
    VECTOR_PUSH(arena, *bits, 0);
  bits->items[at / WORD_BITS] |= UINT64_C(1) << at % WORD_BITS;
}

/* Tries a word of offsets at a time. */
static uint32_t first_fit(const Packer *packer, const SparseEntries *row) {
  const uint32_t words = packer->offsets.count;
  for (uint32_t offset = (words > WORDS_SEARCHED ? words - WORDS_SEARCHED : 0) * WORD_BITS;;
       offset += WORD_BITS) {
    uint64_t fitting = ~bits_from(&packer->offsets, offset);
    for (uint32_t i = 0; fitting && i < row->count; i++)
      fitting &= ~bits_from(&packer->taken, offset + row->items[i].column);
    if (!fitting)
      continue;
    for (; !(fitting & 1); fitting >>= 1)
      offset++;
    return offset;
  }
}

static uint32_t place_row(Packer *packer, const SparseEntries *row) {
  IdVector *cells = &packer->packing.cells;
  const uint32_t offset = first_fit(packer, row);
  set_bit(&packer->scratch, &packer->offsets, offset);
  while (cells->count < 2 * (offset + packer->width)) {
    VECTOR_PUSH(packer->arena, *cells, packer->width);
    VECTOR_PUSH(packer->arena, *cells, 0);
  }
  for (uint32_t i = 0; i < row->count; i++) {
    const uint32_t at = offset + row->items[i].column;
    set_bit(&packer->scratch, &packer->taken, at);
    cells->items[2 * (size_t)at] = row->items[i].column;
    cells->items[2 * (size_t)at + 1] = row->items[i].value;
  }
  return offset;
}

/* Equal rows share an offset. */
static uint32_t offset_for(Packer *packer, const SparseEntries *row) {
  static const SparseEntry none = {0};
  const uint32_t id =
      key_table_add(&packer->known, row->count ? row->items : &none, row->count * sizeof none, NULL);
  if (id == packer->offset_of_known.count) {
    const uint32_t offset = place_row(packer, row);
    VECTOR_PUSH(&packer->scratch, packer->offset_of_known, offset);
  }
  return packer->offset_of_known.items[id];
}

/* The fullest rows go first. */
Packing packing_of(Arena *arena, const Sparse *sparse, uint32_t width) {
  Packer packer = {.arena = arena, .width = width};
  Heap rows = {.arena = &packer.scratch};
  SparseEntries entries = {0};
  packer.known.arena = &packer.scratch;
  for (uint32_t row = 0; row < sparse->rows.count; row++) {
    sparse_read_row(&packer.scratch, sparse, row, &entries);
    heap_add(&rows, width - entries.count, row);
    VECTOR_PUSH(arena, packer.packing.rows, 0);
    VECTOR_PUSH(arena, packer.packing.rows, sparse->rows.items[row].otherwise);
  }
  for (uint32_t row; (row = heap_take(&rows)) != NO_ID;) {
    sparse_read_row(&packer.scratch, sparse, row, &entries);
    packer.packing.rows.items[2 * (size_t)row] = offset_for(&packer, &entries);
  }
  arena_free(&packer.scratch);
  return packer.packing;
}
