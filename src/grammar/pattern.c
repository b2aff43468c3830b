#include "grammar/pattern.h"

static Pattern *pattern_new(Arena *arena, PatternKind kind, PatternVector parts) {
  Pattern *pattern = ARENA_NEW(arena, Pattern);
  pattern->kind = kind;
  pattern->parts = parts;
  for (uint32_t i = 0; i < parts.count; i++) {
    pattern->is_lazy |= parts.items[i]->is_lazy;
    pattern->has_end |= parts.items[i]->has_end;
    pattern->is_recursive |= parts.items[i]->is_recursive;
    if (pattern->depth <= parts.items[i]->depth)
      pattern->depth = parts.items[i]->depth + 1;
  }
  return pattern;
}

/* It can match no text where that many of its parts can. */
static Pattern *empty_with(Pattern *pattern, uint32_t needed) {
  uint32_t empty = 0, at_end = 0;
  for (uint32_t i = 0; i < pattern->parts.count; i++) {
    empty += pattern->parts.items[i]->matches_empty;
    at_end += pattern->parts.items[i]->matches_at_end;
  }
  pattern->matches_empty = empty >= needed;
  pattern->matches_at_end = at_end >= needed;
  return pattern;
}

Pattern *pattern_of_set(Arena *arena, CharacterSet set) {
  Pattern *pattern = pattern_new(arena, PATTERN_SET, (PatternVector){0});
  pattern->set = set;
  pattern->is_character = true;
  return pattern;
}

Pattern *pattern_end(Arena *arena) {
  Pattern *pattern = pattern_new(arena, PATTERN_END, (PatternVector){0});
  pattern->matches_at_end = pattern->has_end = true;
  return pattern;
}

Pattern *pattern_call(Arena *arena, const Pattern *const *callee) {
  Pattern *pattern = pattern_new(arena, PATTERN_CALL, (PatternVector){0});
  pattern->callee = callee;
  pattern->is_recursive = true;
  pattern->matches_empty = *callee && (*callee)->matches_empty;
  pattern->matches_at_end = *callee && (*callee)->matches_at_end;
  pattern->has_end = *callee && (*callee)->has_end;
  return pattern;
}

Pattern *pattern_sequence(Arena *arena, PatternVector parts) {
  Pattern *pattern = empty_with(pattern_new(arena, PATTERN_SEQUENCE, parts), parts.count);
  pattern->is_character = parts.count == 1 && parts.items[0]->is_character;
  if (pattern->is_character)
    pattern->set = parts.items[0]->set;
  return pattern;
}

Pattern *pattern_choice(Arena *arena, PatternVector parts) {
  Pattern *pattern = empty_with(pattern_new(arena, PATTERN_CHOICE, parts), 1);
  for (uint32_t i = 0; i < parts.count; i++)
    if (!parts.items[i]->is_character)
      return pattern;
  pattern->is_character = true;
  for (uint32_t i = 0; i < parts.count; i++)
    character_set_add(arena, &pattern->set, parts.items[i]->set);
  character_set_normalize(&pattern->set);
  return pattern;
}

Pattern *pattern_repeat(Arena *arena, const Pattern *part, Quantifier quantifier) {
  PatternVector parts = {0};
  VECTOR_PUSH(arena, parts, part);
  Pattern *pattern = empty_with(pattern_new(arena, PATTERN_REPEAT, parts), quantifier.least > 0);
  pattern->quantifier = quantifier;
  pattern->is_lazy |= quantifier.is_lazy;
  return pattern;
}

Pattern *pattern_with_laziness(Arena *arena, const Pattern *pattern, bool is_lazy) {
  Pattern *copy = arena_copy(arena, pattern, 1, sizeof *pattern);
  copy->is_lazy = is_lazy;
  return copy;
}

Pattern *pattern_ordered(Arena *arena, const Pattern *pattern) {
  Pattern *copy = pattern_with_laziness(arena, pattern, false);
  copy->is_ordered = true;
  return copy;
}

uint32_t pattern_leading_parts(const Pattern *pattern) {
  for (uint32_t i = 0; pattern->kind == PATTERN_SEQUENCE && i < pattern->parts.count; i++)
    if (!pattern->parts.items[i]->matches_at_end)
      return i + 1;
  return pattern->parts.count;
}
