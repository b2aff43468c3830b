#include "grammar/character_set.h"

#include <stdlib.h>

CharacterSet character_set_of(Arena *arena, uint32_t first, uint32_t last) {
  const CharacterRange range = {first, last};
  return (CharacterSet){arena_copy(arena, &range, 1, sizeof range), 1, 1};
}

void character_set_add(Arena *arena, CharacterSet *set, CharacterSet more) {
  for (uint32_t i = 0; i < more.count; i++) {
    /* Merging before each growth keeps a class that repeats a large property small. */
    if (set->count && set->count == set->capacity) {
      character_set_normalize(set);
      if (set->count > set->capacity / 2)
        set->items = vector_make_room(arena, set->items, set->capacity, &set->capacity, sizeof *set->items);
    }
    VECTOR_PUSH(arena, *set, more.items[i]);
  }
}

static int compare_ranges(const void *left, const void *right) {
  const CharacterRange *a = left, *b = right;
  return (a->first > b->first) - (a->first < b->first);
}

void character_set_normalize(CharacterSet *set) {
  if (set->count < 2)
    return;
  qsort(set->items, set->count, sizeof *set->items, compare_ranges);
  CharacterRange *kept = set->items;
  for (uint32_t i = 1; i < set->count; i++) {
    if (set->items[i].first > kept->last + 1)
      *++kept = set->items[i];
    else if (set->items[i].last > kept->last)
      kept->last = set->items[i].last;
  }
  set->count = (uint32_t)(kept - set->items) + 1;
}

CharacterSet character_set_complement(Arena *arena, CharacterSet set, Encoding encoding) {
  const uint32_t last = encoding == ENCODING_BYTES ? LAST_BYTE : LAST_CODE_POINT;
  CharacterSet gaps = {0};
  uint32_t from = 0;
  for (uint32_t i = 0; i < set.count; i++) {
    if (set.items[i].first > from)
      VECTOR_PUSH(arena, gaps, (CharacterRange){from, set.items[i].first - 1});
    from = set.items[i].last + 1;
  }
  if (from <= last)
    VECTOR_PUSH(arena, gaps, (CharacterRange){from, last});
  return gaps;
}

RangeCoverage character_set_coverage(CharacterSet set, CharacterRange range) {
  uint32_t low = 0, high = set.count;
  while (low < high) {
    const uint32_t middle = low + (high - low) / 2;
    if (set.items[middle].last < range.first)
      low = middle + 1;
    else
      high = middle;
  }
  if (low == set.count || set.items[low].first > range.last)
    return COVERS_NONE;
  return set.items[low].first <= range.first && set.items[low].last >= range.last ? COVERS_ALL : COVERS_SOME;
}
