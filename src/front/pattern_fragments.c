/* %pattern. A fragment is put in where it is used, unless it is still being read: then it is called. */
#include "front/pattern_context.h"

#include <string.h>

void pattern_reader_define(PatternReader *reader, const char *name, Location name_location,
                           PatternText text) {
  bool is_new = false;
  const uint32_t id = key_table_add(&reader->fragment_names, name, strlen(name), &is_new);
  if (is_new) {
    VECTOR_PUSH(reader->arena, reader->fragments,
                (Fragment){.name = name, .location = name_location, .text = text});
    return;
  }
  Diagnostic *error = report_error(reader->diagnostics, name_location, "fragment %s is declared twice", name);
  diagnostic_add_note(error, reader->fragments.items[id].location, "the first declaration is here");
}

/* Whether it can come to a call of itself on no text. */
static bool is_left_recursive(const FragmentReading *reading) {
  Arena scratch = {0};
  KeyTable seen = {.arena = &scratch};
  PatternVector pending = {0};
  bool is_found = false;
  VECTOR_PUSH(&scratch, pending, reading->pattern);
  while (pending.count && !is_found) {
    const Pattern *pattern = VECTOR_POP(pending);
    bool is_new = false;
    key_table_add(&seen, &(uintptr_t){(uintptr_t)pattern}, sizeof(uintptr_t), &is_new);
    if (!is_new || !pattern || !pattern->is_recursive)
      continue;
    is_found = pattern->callee == &reading->pattern;
    if (pattern->callee)
      VECTOR_PUSH(&scratch, pending, *pattern->callee);
    for (uint32_t i = pattern_leading_parts(pattern); i-- > 0;)
      VECTOR_PUSH(&scratch, pending, pattern->parts.items[i]);
  }
  arena_free(&scratch);
  return is_found;
}

static bool calls_are_alike(const Pattern *a, const Pattern *b) {
  return a->matches_empty == b->matches_empty && a->matches_at_end == b->matches_at_end &&
         a->has_end == b->has_end;
}

/* False where its calls of itself have assumed less than it can match. */
static bool try_reading(PatternReader *reader, Fragment *fragment, bool ignores_case) {
  FragmentReading *reading = &fragment->readings[ignores_case];
  const Pattern *assumed = pattern_call(reader->arena, &reading->pattern);
  PatternContext context = {.reader = reader, .text = {fragment->text.location, ignores_case}};
  reading->pattern = pattern_read_text(&context);
  if (pattern_has_guard(&context))
    pattern_fail(&context, context.guard_location,
                 "a fragment has no ^ and no look-ahead; put that in the token's own pattern");
  else if (reading->is_called && is_left_recursive(reading))
    pattern_fail(&context, fragment->location,
                 "fragment %s is left-recursive: it uses itself before it has matched any text",
                 fragment->name);
  fragment->has_failed = context.has_failed;
  reading->pattern = context.has_failed ? NULL : reading->pattern;
  return !reading->pattern || !reading->is_called || calls_are_alike(assumed, reading->pattern);
}

/* The readings that were done since there were `count` may call one that turned out otherwise, or has failed.
 */
static void revoke_readings(PatternReader *reader, uint32_t count, bool have_failed) {
  while (reader->recursive_readings.count > count) {
    FragmentReading *reading = VECTOR_POP(reader->recursive_readings);
    *reading = (FragmentReading){have_failed ? NULL : reading->pattern,
                                 have_failed ? READING_DONE : READING_DUE, false};
  }
}

/* The `i` of a pattern reaches into its fragments, so each can have two readings. */
static const Pattern *read_fragment(PatternReader *reader, Fragment *fragment, bool ignores_case) {
  ignores_case |= fragment->text.ignores_case;
  FragmentReading *reading = &fragment->readings[ignores_case];
  if (reading->phase == READING_OPEN) {
    reading->is_called = true;
    return pattern_call(reader->arena, &reading->pattern);
  }
  if (reading->phase == READING_DONE || fragment->has_failed)
    return fragment->has_failed ? NULL : reading->pattern;
  const uint32_t count = reader->recursive_readings.count;
  reading->phase = READING_OPEN;
  while (!try_reading(reader, fragment, ignores_case))
    revoke_readings(reader, count, false);
  reading->phase = READING_DONE;
  if (!reading->pattern)
    revoke_readings(reader, count, true);
  else if (reading->pattern->is_recursive)
    VECTOR_PUSH(reader->arena, reader->recursive_readings, reading);
  return reading->pattern;
}

const Pattern *pattern_use_fragment(PatternContext *context, const char *name, size_t length) {
  PatternReader *reader = context->reader;
  const uint32_t id = key_table_find(&reader->fragment_names, name, length);
  if (id == NO_ID)
    pattern_fail(context, context->token, "no %%pattern declares %.*s; for a brace, write \\{", (int)length,
                 name);
  else if (reader->nesting >= MAX_PATTERN_NESTING)
    pattern_fail_nesting(context);
  if (context->has_failed)
    return NULL;
  reader->nesting++;
  const Pattern *pattern = read_fragment(reader, &reader->fragments.items[id], context->text.ignores_case);
  reader->nesting--;
  context->has_failed = !pattern;
  return pattern;
}

void pattern_reader_finish(PatternReader *reader) {
  for (uint32_t i = 0; i < reader->fragments.count; i++)
    read_fragment(reader, &reader->fragments.items[i], false);
}
