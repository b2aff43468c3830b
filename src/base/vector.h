/* Growable arrays in an arena. A zeroed vector is an empty one; growing moves its items. */
#ifndef BASE_VECTOR_H
#define BASE_VECTOR_H

#include "base/arena.h"

#include <stdint.h>

/* Things are numbered from 0 with uint32_t; this number is nothing's. */
#define NO_ID UINT32_MAX

#define VECTOR(Type)                                                                                         \
  struct {                                                                                                   \
    Type *items;                                                                                             \
    uint32_t count, capacity;                                                                                \
  }

typedef VECTOR(uint32_t) IdVector;

/* Returns `items`, or a larger copy where all `*capacity` of them are in use. */
void *vector_make_room(Arena *arena, void *items, uint32_t count, uint32_t *capacity, size_t size);

/* Appends a value, which must neither read nor grow this vector. */
#define VECTOR_PUSH(arena, vector, ...)                                                                      \
  ((vector).items = vector_make_room((arena), (vector).items, (vector).count, &(vector).capacity,            \
                                     sizeof *(vector).items),                                                \
   (void)((vector).items[(vector).count++] = (__VA_ARGS__)))

#define VECTOR_POP(vector) ((vector).items[--(vector).count])
#define VECTOR_LAST(vector) ((vector).items[(vector).count - 1])

/* An array of `count` ids, all NO_ID. */
uint32_t *ids_unset(Arena *arena, size_t count);
void ids_sort(uint32_t *ids, size_t count);
/* How many of some sorted ids are less than `bound`. */
uint32_t ids_count_below(const uint32_t *ids, uint32_t count, uint32_t bound);
/* The place of an id among sorted ones, or NO_ID. */
uint32_t ids_find(const uint32_t *ids, uint32_t count, uint32_t id);
/* 0 where there are none. */
uint32_t ids_largest(const IdVector *ids);
/* Also drops repeats. */
void ids_sort_unique(IdVector *ids);

#endif
