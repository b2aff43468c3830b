/* Sets of ids as values: immutable, and stored once in their pool, so that `==` compares them and a
   thousand symbols with one FOLLOW set share it. NULL is the empty set. */
#ifndef BASE_BIT_SET_H
#define BASE_BIT_SET_H

#include "base/key_table.h"

typedef struct BitSet BitSet;
typedef struct SetPool SetPool;
typedef VECTOR(const BitSet *) SetVector;

SetPool *set_pool_new(Arena *arena);

const BitSet *bit_set_of(SetPool *pool, uint32_t id);
/* The ids may come in any order, and repeat. */
const BitSet *bit_set_from(SetPool *pool, const uint32_t *ids, size_t count);
/* 0, 1, ... up to but not including `end`. */
const BitSet *bit_set_below(SetPool *pool, uint32_t end);
const BitSet *bit_set_union(SetPool *pool, const BitSet *a, const BitSet *b);
const BitSet *bit_set_intersection(SetPool *pool, const BitSet *a, const BitSet *b);
const BitSet *bit_set_difference(SetPool *pool, const BitSet *a, const BitSet *b);
/* The ids in one or more of the sets, and those in two or more. Both overwrite the array. */
const BitSet *bit_set_union_all(SetPool *pool, const BitSet **sets, uint32_t count);
const BitSet *bit_set_repeated(SetPool *pool, const BitSet **sets, uint32_t count);

bool bit_set_has(const BitSet *set, uint32_t id);
bool bit_set_overlaps(const BitSet *a, const BitSet *b);
uint32_t bit_set_count(const BitSet *set);
/* The least member that is `from` or more, or NO_ID. */
uint32_t bit_set_next(const BitSet *set, uint32_t from);
/* A small number that only this set of its pool has; 0 for the empty set. */
uint32_t bit_set_number(const BitSet *set);

#define BIT_SET_EACH(id, set)                                                                                \
  for (uint32_t id = bit_set_next((set), 0); (id) != NO_ID; (id) = bit_set_next((set), (id) + 1))

#endif
