#include "grammar/pattern.h"

static Pattern *pattern_new(Arena *arena, PatternKind kind, PatternVector parts) {
  Pattern *pattern = ARENA_NEW(arena, Pattern);
  pattern->kind = kind;
  pattern->parts = parts;
  for (uint32_t i = 0; i < parts.count; i++) {
    pattern->is_lazy |= parts.items[i]->is_lazy;
    if (pattern->depth <= parts.items[i]->depth)
      pattern->depth = parts.items[i]->depth + 1;
  }
  return pattern;
}

static uint32_t count_matching_empty(PatternVector parts) {
  uint32_t count = 0;
  for (uint32_t i = 0; i < parts.count; i++)
    count += parts.items[i]->matches_empty;
  return count;
}

Pattern *pattern_of_set(Arena *arena, CharacterSet set) {
  Pattern *pattern = pattern_new(arena, PATTERN_SET, (PatternVector){0});
  pattern->set = set;
  return pattern;
}

Pattern *pattern_sequence(Arena *arena, PatternVector parts) {
  Pattern *pattern = pattern_new(arena, PATTERN_SEQUENCE, parts);
  pattern->matches_empty = count_matching_empty(parts) == parts.count;
  return pattern;
}

Pattern *pattern_choice(Arena *arena, PatternVector parts) {
  Pattern *pattern = pattern_new(arena, PATTERN_CHOICE, parts);
  pattern->matches_empty = count_matching_empty(parts) > 0;
  return pattern;
}

Pattern *pattern_repeat(Arena *arena, const Pattern *part, Quantifier quantifier) {
  PatternVector parts = {0};
  VECTOR_PUSH(arena, parts, part);
  Pattern *pattern = pattern_new(arena, PATTERN_REPEAT, parts);
  pattern->quantifier = quantifier;
  pattern->matches_empty = quantifier.least == 0 || part->matches_empty;
  pattern->is_lazy |= quantifier.is_lazy;
  return pattern;
}

Pattern *pattern_with_laziness(Arena *arena, const Pattern *pattern, bool is_lazy) {
  Pattern *copy = arena_copy(arena, pattern, 1, sizeof *pattern);
  copy->is_lazy = is_lazy;
  return copy;
}
