/* Few keys get a multiplier that parts them all. More get "hash and displace" (Belazzougui, Botelho and
   Dietzfelbinger), which costs the scanner one more load. */
#include "emit/scanner_hash.h"

#include "base/graph.h"
#include "runtime/scanner/keywords.h"

enum { MOST_DIRECT_KEYS = 64, DIRECT_TRIES = 20000, DISPLACED_TRIES = 20 };

typedef struct {
  Arena *arena;
  const uint64_t *words;
  uint32_t key_count, words_per_key;
  PerfectHash hash;
  uint32_t *taken, round; /* a slot is taken where it holds the number of the round */
} Search;

static uint64_t hash_key(const Search *search, uint32_t key) {
  uint64_t hash = 0;
  for (uint32_t i = 0; i < search->words_per_key; i++)
    hash = gramc_hash_word(hash, search->words[(size_t)key * search->words_per_key + i],
                           search->hash.multiplier);
  return hash;
}

/* Takes a slot for each of the keys, or for none. */
static bool place(Search *search, const uint32_t *keys, uint32_t count, uint32_t displacement) {
  uint32_t *slots = search->hash.slots;
  for (uint32_t i = 0; i < count; i++) {
    const uint32_t slot =
        (uint32_t)(hash_key(search, keys[i]) >> (HASH_BITS - search->hash.slot_bits)) ^ displacement;
    if (search->taken[slot] == search->round) {
      while (i--)
        search->taken[slots[keys[i]]] = 0;
      return false;
    }
    search->taken[slot] = search->round;
    slots[keys[i]] = slot;
  }
  return true;
}

static Graph sort_into_buckets(const Search *search, Arena *scratch) {
  const uint32_t bucket_count = 1U << search->hash.bucket_bits;
  const uint32_t shift = HASH_BITS - search->hash.slot_bits - search->hash.bucket_bits;
  ArcVector arcs = {0};
  for (uint32_t key = 0; key < search->key_count; key++)
    VECTOR_PUSH(scratch, arcs, (Arc){(uint32_t)(hash_key(search, key) >> shift) & (bucket_count - 1), key});
  return graph_from_arcs(scratch, bucket_count, &arcs);
}

static bool place_buckets(Search *search) {
  Arena scratch = {0};
  const Graph buckets = sort_into_buckets(search, &scratch);
  const uint32_t slot_count = 1U << search->hash.slot_bits;
  uint32_t displacement = 0;
  for (uint32_t bucket = 0; bucket < buckets.node_count && displacement < slot_count; bucket++) {
    const uint32_t first = buckets.first[bucket], count = buckets.first[bucket + 1] - first;
    displacement = 0;
    while (displacement < slot_count && !place(search, buckets.successors + first, count, displacement))
      displacement++;
    search->hash.displacements[bucket] = displacement;
  }
  arena_free(&scratch);
  return displacement < slot_count;
}

static bool try_size(Search *search, uint32_t slot_bits, uint32_t bucket_bits) {
  search->hash.slot_bits = slot_bits;
  search->hash.bucket_bits = bucket_bits;
  search->hash.displacements = ARENA_ARRAY(search->arena, uint32_t, (size_t)1 << bucket_bits);
  search->taken = ARENA_ARRAY(search->arena, uint32_t, (size_t)1 << slot_bits);
  uint32_t *all_keys = ARENA_ARRAY(search->arena, uint32_t, search->key_count);
  for (uint32_t key = 0; key < search->key_count; key++)
    all_keys[key] = key;
  for (uint32_t tries = bucket_bits ? DISPLACED_TRIES : DIRECT_TRIES; tries; tries--) {
    /* Knuth's linear congruential generator, kept odd. */
    search->hash.multiplier =
        (search->hash.multiplier * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963406)) | 1;
    search->round++;
    if (bucket_bits ? place_buckets(search) : place(search, all_keys, search->key_count, 0))
      return true;
  }
  return false;
}

PerfectHash perfect_hash_find(Arena *arena, const uint64_t *words, uint32_t key_count,
                              uint32_t words_per_key) {
  Search search = {arena, words, key_count, words_per_key,
                   .hash.slots = ARENA_ARRAY(arena, uint32_t, key_count)};
  uint32_t bits = 2;
  while (1U << bits < key_count + key_count / 2)
    bits++;
  if (key_count <= MOST_DIRECT_KEYS && (try_size(&search, bits, 0) || try_size(&search, bits + 1, 0)))
    return search.hash;
  while (!try_size(&search, bits, bits - 1))
    bits++;
  return search.hash;
}
