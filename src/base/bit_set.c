#include "base/bit_set.h"

enum { WORD_BITS = 64 };

/* Only the words that hold a member are stored, so a set costs its size and not the largest id. */
typedef struct {
  uint64_t index, bits;
} Word;

struct BitSet {
  const Word *words;
  uint32_t word_count, number;
};

struct SetPool {
  Arena *arena;
  KeyTable contents;
  VECTOR(const BitSet *) sets;
  VECTOR(Word) draft;
  IdVector sorted;
};

typedef enum { UNION, INTERSECTION, DIFFERENCE } Operation;

SetPool *set_pool_new(Arena *arena) {
  SetPool *pool = ARENA_NEW(arena, SetPool);
  pool->arena = pool->contents.arena = arena;
  return pool;
}

static void draft_add(SetPool *pool, uint64_t index, uint64_t bits) {
  if (pool->draft.count && VECTOR_LAST(pool->draft).index == index)
    VECTOR_LAST(pool->draft).bits |= bits;
  else if (bits)
    VECTOR_PUSH(pool->arena, pool->draft, (Word){index, bits});
}

static void draft_add_id(SetPool *pool, uint32_t id) {
  draft_add(pool, id / WORD_BITS, UINT64_C(1) << id % WORD_BITS);
}

static const BitSet *draft_finish(SetPool *pool) {
  const uint32_t count = pool->draft.count;
  if (!count)
    return NULL;
  pool->draft.count = 0;
  bool is_new = false;
  const uint32_t id = key_table_add(&pool->contents, pool->draft.items, count * sizeof(Word), &is_new);
  if (is_new) {
    BitSet *set = ARENA_NEW(pool->arena, BitSet);
    *set = (BitSet){pool->contents.keys.items[id].bytes, count, id + 1};
    VECTOR_PUSH(pool->arena, pool->sets, set);
  }
  return pool->sets.items[id];
}

const BitSet *bit_set_of(SetPool *pool, uint32_t id) {
  draft_add_id(pool, id);
  return draft_finish(pool);
}

const BitSet *bit_set_from(SetPool *pool, const uint32_t *ids, size_t count) {
  pool->sorted.count = 0;
  for (size_t i = 0; i < count; i++)
    VECTOR_PUSH(pool->arena, pool->sorted, ids[i]);
  ids_sort(pool->sorted.items, count);
  for (size_t i = 0; i < count; i++)
    draft_add_id(pool, pool->sorted.items[i]);
  return draft_finish(pool);
}

const BitSet *bit_set_below(SetPool *pool, uint32_t end) {
  for (uint32_t id = 0; id < end; id++)
    draft_add_id(pool, id);
  return draft_finish(pool);
}

static const BitSet *combine(SetPool *pool, const BitSet *a, const BitSet *b, Operation operation) {
  for (uint32_t i = 0, j = 0; i < a->word_count || j < b->word_count;) {
    const uint64_t in_a = i < a->word_count ? a->words[i].index : UINT64_MAX;
    const uint64_t in_b = j < b->word_count ? b->words[j].index : UINT64_MAX;
    const uint64_t index = in_a < in_b ? in_a : in_b;
    const uint64_t x = in_a == index ? a->words[i++].bits : 0;
    const uint64_t y = in_b == index ? b->words[j++].bits : 0;
    draft_add(pool, index, operation == UNION ? x | y : x & (operation == INTERSECTION ? y : ~y));
  }
  return draft_finish(pool);
}

const BitSet *bit_set_union(SetPool *pool, const BitSet *a, const BitSet *b) {
  if (!a || a == b)
    return b;
  return b ? combine(pool, a, b, UNION) : a;
}

const BitSet *bit_set_intersection(SetPool *pool, const BitSet *a, const BitSet *b) {
  if (!a || !b)
    return NULL;
  return a == b ? a : combine(pool, a, b, INTERSECTION);
}

const BitSet *bit_set_difference(SetPool *pool, const BitSet *a, const BitSet *b) {
  if (!a || a == b)
    return NULL;
  return b ? combine(pool, a, b, DIFFERENCE) : a;
}

/* The position of the first word whose index is `index` or more. */
static uint32_t seek(const BitSet *set, uint64_t index) {
  uint32_t low = 0, high = set->word_count;
  while (low < high) {
    const uint32_t middle = low + (high - low) / 2;
    if (set->words[middle].index < index)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static uint64_t bits_at(const BitSet *set, uint64_t index) {
  const uint32_t at = seek(set, index);
  return at < set->word_count && set->words[at].index == index ? set->words[at].bits : 0;
}

static uint32_t count_bits(uint64_t bits) {
  bits -= bits >> 1 & UINT64_C(0x5555555555555555);
  bits = (bits & UINT64_C(0x3333333333333333)) + (bits >> 2 & UINT64_C(0x3333333333333333));
  bits = (bits + (bits >> 4)) & UINT64_C(0x0F0F0F0F0F0F0F0F);
  return (uint32_t)(bits * UINT64_C(0x0101010101010101) >> 56);
}

bool bit_set_has(const BitSet *set, uint32_t id) {
  return set && bits_at(set, id / WORD_BITS) >> id % WORD_BITS & 1;
}

bool bit_set_overlaps(const BitSet *a, const BitSet *b) {
  for (uint32_t i = 0; a && b && i < a->word_count; i++)
    if (a->words[i].bits & bits_at(b, a->words[i].index))
      return true;
  return false;
}

uint32_t bit_set_count(const BitSet *set) {
  uint32_t count = 0;
  for (uint32_t i = 0; set && i < set->word_count; i++)
    count += count_bits(set->words[i].bits);
  return count;
}

uint32_t bit_set_next(const BitSet *set, uint32_t from) {
  if (!set)
    return NO_ID;
  for (uint32_t at = seek(set, from / WORD_BITS); at < set->word_count; at++) {
    Word word = set->words[at];
    if (word.index == from / WORD_BITS)
      word.bits &= UINT64_MAX << from % WORD_BITS;
    if (word.bits)
      return (uint32_t)word.index * WORD_BITS + count_bits((word.bits - 1) & ~word.bits);
  }
  return NO_ID;
}

uint32_t bit_set_number(const BitSet *set) {
  return set ? set->number : 0;
}
