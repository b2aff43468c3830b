#include "front/pattern_context.h"

#include "base/text.h"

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

const Pattern *pattern_read_text(PatternContext *context) {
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
  if (context->result->has_end || context->result->is_recursive) {
    pattern_fail(context, until->location,
                 "\\1 cannot repeat a part of a pattern that has \\z or is recursive");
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
  if (pattern_has_guard(context) && pattern->kind == PATTERN_CHOICE)
    pattern_fail(context, context->guard_location,
                 "this holds for the whole pattern, not for one alternative; put the alternatives in ( ), or "
                 "declare each by itself");
  else if (pattern->matches_at_end && !context->reader->is_ordered)
    pattern_fail(context, context->text.location,
                 "this pattern matches the empty string, but a token needs at least one character");
  else if (look_ahead && (pattern->is_recursive || look_ahead->is_recursive))
    pattern_fail(context, context->guard_location,
                 "a look-ahead cannot be recursive, or follow a pattern that is");
  else if (look_ahead && look_ahead->matches_empty)
    pattern_fail(context, context->guard_location, "this look-ahead matches the empty string, so it %s holds",
                 context->guards.is_negative ? "never" : "always");
}

const Pattern *pattern_reader_read(PatternReader *reader, PatternText text, const Terminator *until,
                                   Guards *guards) {
  PatternContext context = {.reader = reader, .text = text};
  const Pattern *pattern = pattern_read_text(&context);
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
  return (reader->is_ordered && pattern->is_lazy) || pattern->is_recursive
             ? pattern_ordered(reader->arena, pattern)
             : pattern;
}
