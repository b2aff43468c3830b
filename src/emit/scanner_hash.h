/* The search for a perfect hash over keys of a few words each. */
#ifndef EMIT_SCANNER_HASH_H
#define EMIT_SCANNER_HASH_H

#include "base/vector.h"

enum { HASH_BITS = 64 };

/* A key's slot is the top `slot_bits` of its hash. Where there are buckets, the next `bucket_bits` choose
   one, and the slot is xored with that bucket's displacement. */
typedef struct {
  uint64_t multiplier;
  uint32_t slot_bits, bucket_bits;
  uint32_t *displacements;
  uint32_t *slots; /* of each key */
} PerfectHash;

/* The keys lie end to end in `words`, and all differ. The same keys always give the same hash. */
PerfectHash perfect_hash_find(Arena *arena, const uint64_t *words, uint32_t key_count,
                              uint32_t words_per_key);

#endif
