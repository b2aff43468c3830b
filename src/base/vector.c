#include "base/vector.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 4 };

void *vector_make_room(Arena *arena, void *items, uint32_t count, uint32_t *capacity, size_t size) {
  if (count < *capacity)
    return items;
  if (count > UINT32_MAX / 2)
    out_of_memory();
  *capacity = count ? count * 2 : FIRST_CAPACITY;
  void *larger = arena_allocate(arena, *capacity, size);
  return count ? memcpy(larger, items, count * size) : larger;
}

uint32_t *ids_unset(Arena *arena, size_t count) {
  uint32_t *ids = ARENA_ARRAY(arena, uint32_t, count);
  for (size_t i = 0; i < count; i++)
    ids[i] = NO_ID;
  return ids;
}

static int compare_ids(const void *left, const void *right) {
  const uint32_t a = *(const uint32_t *)left, b = *(const uint32_t *)right;
  return (a > b) - (a < b);
}

void ids_sort(uint32_t *ids, size_t count) {
  size_t sorted = 1;
  while (sorted < count && ids[sorted - 1] <= ids[sorted])
    sorted++;
  if (sorted < count)
    qsort(ids, count, sizeof *ids, compare_ids);
}

uint32_t ids_count_below(const uint32_t *ids, uint32_t count, uint32_t bound) {
  uint32_t below = 0;
  while (below < count) {
    const uint32_t middle = below + (count - below) / 2;
    if (ids[middle] < bound)
      below = middle + 1;
    else
      count = middle;
  }
  return below;
}

uint32_t ids_find(const uint32_t *ids, uint32_t count, uint32_t id) {
  const uint32_t at = ids_count_below(ids, count, id);
  return at < count && ids[at] == id ? at : NO_ID;
}

uint32_t ids_largest(const IdVector *ids) {
  uint32_t largest = 0;
  for (uint32_t i = 0; i < ids->count; i++)
    largest = ids->items[i] > largest ? ids->items[i] : largest;
  return largest;
}

void ids_sort_unique(IdVector *ids) {
  const uint32_t count = ids->count;
  ids_sort(ids->items, count);
  ids->count = 0;
  for (uint32_t i = 0; i < count; i++)
    if (!ids->count || ids->items[i] != VECTOR_LAST(*ids))
      ids->items[ids->count++] = ids->items[i];
}
