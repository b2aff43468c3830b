/* The ends of all ranges cut the characters into intervals. Each class then refines a partition of those. */
#include "front/alphabet.h"

enum { IN_NO_CLASS = 0 };

static IdVector find_cuts(Arena *arena, CharacterSets classes) {
  IdVector cuts = {0};
  for (uint32_t i = 0; i < classes.count; i++)
    for (uint32_t j = 0; j < classes.items[i].count; j++) {
      VECTOR_PUSH(arena, cuts, classes.items[i].items[j].first);
      VECTOR_PUSH(arena, cuts, classes.items[i].items[j].last + 1);
    }
  ids_sort_unique(&cuts);
  return cuts;
}

/* Each has the number of the cut at which it begins. */
static IdVector intervals_of(Arena *arena, IdVector cuts, CharacterSet set) {
  IdVector intervals = {0};
  for (uint32_t i = 0; i < set.count; i++)
    for (uint32_t at = ids_find(cuts.items, cuts.count, set.items[i].first);
         cuts.items[at] <= set.items[i].last; at++)
      VECTOR_PUSH(arena, intervals, at);
  return intervals;
}

/* Moves a class's intervals to new parts, one for each part that they come from. `successors` has, for each
   part, the last that was split off it. */
static void refine(Arena *arena, uint32_t *part_of, IdVector *successors, IdVector intervals) {
  const uint32_t first_new = successors->count;
  for (uint32_t i = 0; i < intervals.count; i++) {
    uint32_t *part = &part_of[intervals.items[i]];
    if (successors->items[*part] < first_new) {
      successors->items[*part] = successors->count;
      VECTOR_PUSH(arena, *successors, IN_NO_CLASS);
    }
    *part = successors->items[*part];
  }
}

Alphabet alphabet_split(Arena *arena, CharacterSets classes) {
  Arena scratch = {0};
  Alphabet alphabet = {.of_class = ARENA_ARRAY(arena, IdVector, classes.count)};
  const IdVector cuts = find_cuts(&scratch, classes);
  uint32_t *part_of = ARENA_ARRAY(&scratch, uint32_t, cuts.count);
  IdVector successors = {0};
  VECTOR_PUSH(&scratch, successors, IN_NO_CLASS);
  for (uint32_t i = 0; i < classes.count; i++) {
    alphabet.of_class[i] = intervals_of(arena, cuts, classes.items[i]);
    refine(&scratch, part_of, &successors, alphabet.of_class[i]);
  }
  uint32_t *block_of = ids_unset(&scratch, successors.count);
  for (uint32_t at = 0; at < cuts.count; at++) {
    if (part_of[at] == IN_NO_CLASS)
      continue;
    if (block_of[part_of[at]] == NO_ID) {
      block_of[part_of[at]] = alphabet.blocks.count;
      VECTOR_PUSH(arena, alphabet.blocks, (CharacterSet){0});
    }
    VECTOR_PUSH(arena, alphabet.blocks.items[block_of[part_of[at]]],
                (CharacterRange){cuts.items[at], cuts.items[at + 1] - 1});
  }
  for (IdVector *members = alphabet.of_class; members < alphabet.of_class + classes.count; members++) {
    for (uint32_t i = 0; i < members->count; i++)
      members->items[i] = block_of[part_of[members->items[i]]];
    ids_sort_unique(members);
  }
  arena_free(&scratch);
  return alphabet;
}
