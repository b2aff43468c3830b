/* A set is a binary trie over 64-bit words, without nodes of one child. Every node is stored once, so sets
   that differ in a few members share the rest, and an operation skips all that they share. Recursion follows
   the bits of an id, so it is at most 27 deep. */
// NOLINTBEGIN(misc-no-recursion)
#include "base/bit_set.h"

enum { WORD_BITS = 64, FIRST_SLOT_COUNT = 64, MOST_MEMOS = 1 << 15 };

#define SPREAD UINT64_C(0x9E3779B97F4A7C15)

struct BitSet {
  const BitSet *low, *high; /* the halves of its range; NULL in a leaf */
  uint64_t bits;            /* of a leaf */
  uint32_t first, last;     /* its range: a power of two of words, and aligned to it */
  uint32_t count, number;
};

typedef enum { UNION, INTERSECTION, DIFFERENCE } Operation;

/* The states of a large grammar combine the same few sets again and again. */
typedef struct {
  const BitSet *a, *b, *result;
  Operation operation;
} Memo;

struct SetPool {
  Arena *arena;
  const BitSet **slots;
  size_t slot_count;
  Memo *memos; /* it forgets where two collide */
  size_t memo_count;
  uint32_t set_count;
  IdVector sorted;
};

SetPool *set_pool_new(Arena *arena) {
  SetPool *pool = ARENA_NEW(arena, SetPool);
  pool->arena = arena;
  return pool;
}

static const BitSet **slot_of(const SetPool *pool, const BitSet *set) {
  uint64_t hash = (set->low ? (uint64_t)set->low->number << 32 | set->high->number : set->bits) * SPREAD;
  hash = (hash ^ hash >> 32 ^ set->first) * SPREAD;
  for (size_t at = (size_t)(hash >> 32);; at++) {
    const BitSet **slot = &pool->slots[at & (pool->slot_count - 1)], *held = *slot;
    if (!held || (held->low == set->low && held->high == set->high && held->bits == set->bits &&
                  held->first == set->first))
      return slot;
  }
}

static void grow(SetPool *pool) {
  const SetPool old = *pool;
  pool->slot_count = old.slot_count ? old.slot_count * 2 : FIRST_SLOT_COUNT;
  pool->slots = ARENA_ARRAY(pool->arena, const BitSet *, pool->slot_count);
  if (pool->slot_count <= MOST_MEMOS) {
    pool->memo_count = pool->slot_count;
    pool->memos = ARENA_ARRAY(pool->arena, Memo, pool->memo_count);
  }
  for (size_t i = 0; i < old.slot_count; i++)
    if (old.slots[i])
      *slot_of(pool, old.slots[i]) = old.slots[i];
}

static const BitSet *store(SetPool *pool, BitSet set) {
  if (pool->set_count >= pool->slot_count / 2)
    grow(pool);
  const BitSet **slot = slot_of(pool, &set);
  if (!*slot) {
    set.number = ++pool->set_count;
    *slot = arena_copy(pool->arena, &set, 1, sizeof set);
  }
  return *slot;
}

static uint32_t count_bits(uint64_t bits) {
  bits -= bits >> 1 & UINT64_C(0x5555555555555555);
  bits = (bits & UINT64_C(0x3333333333333333)) + (bits >> 2 & UINT64_C(0x3333333333333333));
  bits = (bits + (bits >> 4)) & UINT64_C(0x0F0F0F0F0F0F0F0F);
  return (uint32_t)(bits * UINT64_C(0x0101010101010101) >> 56);
}

/* The word that holds `id`, with these bits. */
static const BitSet *leaf(SetPool *pool, uint32_t id, uint64_t bits) {
  const uint32_t first = id - id % WORD_BITS;
  return bits ? store(pool, (BitSet){.bits = bits,
                                     .first = first,
                                     .last = first + (WORD_BITS - 1),
                                     .count = count_bits(bits)})
              : NULL;
}

/* The union of sets that lie in the two halves of some range. */
static const BitSet *pair(SetPool *pool, const BitSet *low, const BitSet *high) {
  if (!low || !high)
    return low ? low : high;
  uint32_t mask = low->first ^ high->first;
  for (int shift = 1; shift < 32; shift *= 2)
    mask |= mask >> shift;
  return store(pool,
               (BitSet){low, high, 0, low->first & ~mask, low->first | mask, low->count + high->count, 0});
}

static uint32_t middle_of(const BitSet *set) {
  return set->first + (set->last - set->first) / 2 + 1;
}

/* The part of a set in one half of a range that holds it. */
static const BitSet *half_of(const BitSet *set, const BitSet *range, bool is_high) {
  if (set->first == range->first && set->last == range->last)
    return is_high ? set->high : set->low;
  return (set->first >= middle_of(range)) == is_high ? set : NULL;
}

static bool lie_apart(const BitSet *a, const BitSet *b) {
  return !a || !b || a->last < b->first || b->last < a->first;
}

static const BitSet *wider_of(const BitSet *a, const BitSet *b) {
  return a->last - a->first < b->last - b->first ? b : a;
}

static Memo *memo_for(const SetPool *pool, const BitSet *a, const BitSet *b, Operation operation) {
  const uint64_t hash = (((uint64_t)a->number << 32 | b->number) + operation) * SPREAD;
  return &pool->memos[(size_t)(hash >> 40) & (pool->memo_count - 1)];
}

static const BitSet *combine(SetPool *pool, const BitSet *a, const BitSet *b, Operation operation) {
  if (a == b)
    return operation == DIFFERENCE ? NULL : a;
  if (lie_apart(a, b)) {
    if (operation != UNION)
      return operation == DIFFERENCE ? a : NULL;
    return a && b && b->first < a->first ? pair(pool, b, a) : pair(pool, a, b);
  }
  const BitSet *range = wider_of(a, b);
  if (!range->low) {
    const uint64_t bits =
        operation == UNION ? a->bits | b->bits : a->bits & (operation == INTERSECTION ? b->bits : ~b->bits);
    return bits == a->bits ? a : bits == b->bits ? b : leaf(pool, a->first, bits);
  }
  const Memo known = *memo_for(pool, a, b, operation);
  if (known.a == a && known.b == b && known.operation == operation)
    return known.result;
  const BitSet *low = combine(pool, half_of(a, range, false), half_of(b, range, false), operation);
  const BitSet *high = combine(pool, half_of(a, range, true), half_of(b, range, true), operation);
  const BitSet *result = low == range->low && high == range->high ? range : pair(pool, low, high);
  *memo_for(pool, a, b, operation) = (Memo){a, b, result, operation};
  return result;
}

const BitSet *bit_set_union(SetPool *pool, const BitSet *a, const BitSet *b) {
  return combine(pool, a, b, UNION);
}

const BitSet *bit_set_intersection(SetPool *pool, const BitSet *a, const BitSet *b) {
  return combine(pool, a, b, INTERSECTION);
}

const BitSet *bit_set_difference(SetPool *pool, const BitSet *a, const BitSet *b) {
  return combine(pool, a, b, DIFFERENCE);
}

/* Both join in pairs, then pairs of pairs, so that few of the sets on the way are large. */
const BitSet *bit_set_union_all(SetPool *pool, const BitSet **sets, uint32_t count) {
  for (size_t step = 1; step < count; step *= 2)
    for (size_t i = 0; i + step < count; i += 2 * step)
      sets[i] = bit_set_union(pool, sets[i], sets[i + step]);
  return count ? sets[0] : NULL;
}

const BitSet *bit_set_repeated(SetPool *pool, const BitSet **sets, uint32_t count) {
  const BitSet *repeated = NULL;
  for (size_t step = 1; step < count; step *= 2)
    for (size_t i = 0; i + step < count; i += 2 * step) {
      repeated = bit_set_union(pool, repeated, bit_set_intersection(pool, sets[i], sets[i + step]));
      if (2 * step < count)
        sets[i] = bit_set_union(pool, sets[i], sets[i + step]);
    }
  return repeated;
}

const BitSet *bit_set_of(SetPool *pool, uint32_t id) {
  return leaf(pool, id, UINT64_C(1) << id % WORD_BITS);
}

static const BitSet *from_sorted(SetPool *pool, const uint32_t *ids, size_t count) {
  uint32_t split = ids[0] ^ ids[count - 1];
  if (split < WORD_BITS) {
    uint64_t bits = 0;
    for (size_t i = 0; i < count; i++)
      bits |= UINT64_C(1) << ids[i] % WORD_BITS;
    return leaf(pool, ids[0], bits);
  }
  while (split & (split - 1))
    split &= split - 1;
  size_t low_count = 0;
  while (!(ids[low_count] & split))
    low_count++;
  const BitSet *low = from_sorted(pool, ids, low_count);
  return pair(pool, low, from_sorted(pool, ids + low_count, count - low_count));
}

const BitSet *bit_set_from(SetPool *pool, const uint32_t *ids, size_t count) {
  pool->sorted.count = 0;
  for (size_t i = 0; i < count; i++)
    VECTOR_PUSH(pool->arena, pool->sorted, ids[i]);
  ids_sort(pool->sorted.items, count);
  return count ? from_sorted(pool, pool->sorted.items, count) : NULL;
}

const BitSet *bit_set_below(SetPool *pool, uint32_t end) {
  pool->sorted.count = 0;
  for (uint32_t id = 0; id < end; id++)
    VECTOR_PUSH(pool->arena, pool->sorted, id);
  return end ? from_sorted(pool, pool->sorted.items, end) : NULL;
}

bool bit_set_has(const BitSet *set, uint32_t id) {
  while (set && set->low)
    set = id < middle_of(set) ? set->low : set->high;
  return set && id - set->first < WORD_BITS && set->bits >> id % WORD_BITS & 1;
}

bool bit_set_overlaps(const BitSet *a, const BitSet *b) {
  if (lie_apart(a, b))
    return false;
  const BitSet *range = wider_of(a, b);
  if (!range->low)
    return (a->bits & b->bits) != 0;
  return a == b || bit_set_overlaps(half_of(a, range, false), half_of(b, range, false)) ||
         bit_set_overlaps(half_of(a, range, true), half_of(b, range, true));
}

uint32_t bit_set_count(const BitSet *set) {
  return set ? set->count : 0;
}

uint32_t bit_set_next(const BitSet *set, uint32_t from) {
  if (!set || from > set->last)
    return NO_ID;
  if (set->low) {
    const uint32_t in_low = bit_set_next(set->low, from);
    return in_low != NO_ID ? in_low : bit_set_next(set->high, from);
  }
  const uint64_t bits = from > set->first ? set->bits & UINT64_MAX << from % WORD_BITS : set->bits;
  return bits ? set->first + count_bits((bits - 1) & ~bits) : NO_ID;
}

uint32_t bit_set_number(const BitSet *set) {
  return set ? set->number : 0;
}
// NOLINTEND(misc-no-recursion)
