#include "front/pattern_context.h"

#include "base/text.h"

#include <string.h>

/* A level of nesting adds a choice, a sequence and a repetition to the tree. */
enum { MAX_PATTERN_DEPTH = 3 * (MAX_PATTERN_NESTING + 1) + 1 };

PatternReader *pattern_reader_new(Arena *arena, Diagnostics *diagnostics, const Lexicon *lexicon) {
  PatternReader *reader = ARENA_NEW(arena, PatternReader);
  *reader = (PatternReader){.arena = arena,
                            .diagnostics = diagnostics,
                            .encoding = lexicon->encoding,
                            .is_ordered = lexicon->is_ordered,
                            .folding = {.arena = arena, .encoding = lexicon->encoding},
                            .fragment_names = {.arena = arena},
                            .property_names = {.arena = arena}};
  return reader;
}

void pattern_fail(PatternContext *context, Location location, const char *format, ...) {
  if (context->has_failed)
    return;
  context->has_failed = true;
  Text message = {.arena = context->reader->arena};
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&message, format, arguments);
  va_end(arguments);
  report_error(context->reader->diagnostics, location, "%s", text_string(&message));
}

void pattern_fail_nesting(PatternContext *context) {
  if (!context->has_failed)
    report_limit(context->reader->diagnostics, context->token,
                 "groups and fragments nest more than %d deep in this pattern", MAX_PATTERN_NESTING);
  context->has_failed = true;
}

static bool has_guard(const PatternContext *context) {
  return context->guards.starts_line || context->guards.look_ahead;
}

static const Pattern *read_text(PatternContext *context) {
  const uint32_t nesting = context->reader->nesting;
  const Pattern *pattern = pattern_parse(context);
  context->reader->nesting = nesting;
  /* A fragment that was read before brings its depth without any nesting of calls. */
  const Pattern *look_ahead = context->guards.look_ahead;
  if (pattern &&
      (pattern->depth > MAX_PATTERN_DEPTH || (look_ahead && look_ahead->depth > MAX_PATTERN_DEPTH))) {
    context->token = context->text.location;
    pattern_fail_nesting(context);
    return NULL;
  }
  return pattern;
}

void pattern_reader_define(PatternReader *reader, const char *name, Location name_location,
                           PatternText text) {
  bool is_new = false;
  const uint32_t id = key_table_add(&reader->fragment_names, name, strlen(name), &is_new);
  if (is_new) {
    VECTOR_PUSH(reader->arena, reader->fragments, (Fragment){.location = name_location, .text = text});
    return;
  }
  Diagnostic *error = report_error(reader->diagnostics, name_location, "fragment %s is declared twice", name);
  diagnostic_add_note(error, reader->fragments.items[id].location, "the first declaration is here");
}

/* The `i` of a pattern reaches into its fragments, so each can have two readings. */
static const Pattern *read_fragment(PatternReader *reader, Fragment *fragment, bool ignores_case) {
  ignores_case |= fragment->text.ignores_case;
  if (!fragment->readings[ignores_case] && !fragment->has_failed) {
    PatternContext context = {.reader = reader, .text = {fragment->text.location, ignores_case}};
    fragment->is_being_read = true;
    const Pattern *pattern = read_text(&context);
    if (has_guard(&context))
      pattern_fail(&context, context.guard_location,
                   "a fragment has no ^ and no look-ahead; put that in the token's own pattern");
    fragment->readings[ignores_case] = context.has_failed ? NULL : pattern;
    fragment->is_being_read = false;
    fragment->has_failed = context.has_failed;
  }
  return fragment->readings[ignores_case];
}

const Pattern *pattern_use_fragment(PatternContext *context, const char *name, size_t length) {
  PatternReader *reader = context->reader;
  const uint32_t id = key_table_find(&reader->fragment_names, name, length);
  if (id == NO_ID)
    pattern_fail(context, context->token, "no %%pattern declares %.*s; for a brace, write \\{", (int)length,
                 name);
  else if (reader->fragments.items[id].is_being_read)
    pattern_fail(context, context->token,
                 "fragment %.*s uses itself; for text that nests, use rules or a mode", (int)length, name);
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

static bool is_group(const Pattern *pattern, const Pattern *group) {
  const bool is_option = pattern->kind == PATTERN_REPEAT && pattern->quantifier.most == 1;
  return pattern == group || (is_option && pattern->parts.items[0] == group);
}

/* Deals the parts of a sequence out to what is before the group, the group, and what is after it. */
static void deal_parts(Arena *arena, const Pattern *sequence, const Pattern *group, PatternVector *piles) {
  for (uint32_t i = 0; i < sequence->parts.count; i++) {
    const Pattern *part = sequence->parts.items[i];
    const CapturePart side = piles[CAPTURE_GROUP].count ? CAPTURE_AFTER : CAPTURE_BEFORE;
    PatternVector *pile = &piles[is_group(part, group) ? CAPTURE_GROUP : side];
    VECTOR_PUSH(arena, *pile, part);
  }
}

static const Pattern *cut_around_group(PatternContext *context, const Terminator *until) {
  Arena *arena = context->reader->arena;
  if (!context->first_group) {
    pattern_fail(context, until->location, "\\1 stands for the pattern's first group, but it has none");
    return NULL;
  }
  if (context->result->has_end) {
    pattern_fail(context, until->location, "\\1 cannot repeat a part of a pattern with \\z");
    return NULL;
  }
  PatternVector piles[CAPTURE_PART_COUNT] = {{0}}, parts = {0};
  if (context->result->kind == PATTERN_SEQUENCE)
    deal_parts(arena, context->result, context->first_group, piles);
  if (!piles[CAPTURE_GROUP].count) {
    pattern_fail(context, context->first_group_location,
                 "the group that \\1 stands for cannot be repeated, or be inside a group or an alternative");
    return NULL;
  }
  for (size_t i = 0; i < CAPTURE_PART_COUNT; i++)
    VECTOR_PUSH(arena, parts, pattern_sequence(arena, piles[i]));
  Pattern *pattern = pattern_sequence(arena, parts);
  pattern->has_capture = true;
  return pattern;
}

static void check_whole(PatternContext *context, const Pattern *pattern) {
  const Pattern *look_ahead = context->guards.look_ahead;
  if (has_guard(context) && pattern->kind == PATTERN_CHOICE)
    pattern_fail(context, context->guard_location,
                 "this holds for the whole pattern, not for one alternative; put the alternatives in ( ), or "
                 "declare each by itself");
  else if (pattern->matches_at_end && !context->reader->is_ordered)
    pattern_fail(context, context->text.location,
                 "this pattern matches the empty string, but a token needs at least one character");
  else if (look_ahead && look_ahead->matches_empty)
    pattern_fail(context, context->guard_location, "this look-ahead matches the empty string, so it %s holds",
                 context->guards.is_negative ? "never" : "always");
}

const Pattern *pattern_reader_read(PatternReader *reader, PatternText text, const Terminator *until,
                                   Guards *guards) {
  PatternContext context = {.reader = reader, .text = text};
  const Pattern *pattern = read_text(&context);
  if (pattern)
    check_whole(&context, pattern);
  if (!context.has_failed && until && until->has_group)
    pattern = cut_around_group(&context, until);
  if (context.has_failed)
    return NULL;
  *guards = context.guards;
  guards->is_lazy = guards->look_ahead && pattern->is_lazy;
  /* Which match is the shortest then depends on the text behind it, so the automaton must read on. */
  if (guards->is_lazy)
    return pattern_with_laziness(reader->arena, pattern, false);
  return reader->is_ordered && pattern->is_lazy ? pattern_ordered(reader->arena, pattern) : pattern;
}

void pattern_reader_finish(PatternReader *reader) {
  for (uint32_t i = 0; i < reader->fragments.count; i++)
    read_fragment(reader, &reader->fragments.items[i], false);
}
