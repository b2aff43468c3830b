/* What the scanner, the parser and the reader of patterns share. */
#ifndef FRONT_PATTERN_CONTEXT_H
#define FRONT_PATTERN_CONTEXT_H

#include "base/key_table.h"
#include "front/pattern_reader.h"
#include "grammar/case_folding.h"
#include "grammar/pattern.h"

enum { MAX_PATTERN_NESTING = 100, MAX_REPETITION = 1000 };

typedef enum { READING_DUE, READING_OPEN, READING_DONE } ReadingPhase;

typedef struct {
  const Pattern *pattern; /* NULL after a fault; until it is done, that of an earlier try, or NULL */
  ReadingPhase phase;
  bool is_called; /* by a part of itself */
} FragmentReading;

typedef struct {
  const char *name;
  Location location;
  PatternText text;
  FragmentReading readings[2]; /* by whether case is ignored */
  bool has_failed;
} Fragment;

struct PatternReader {
  Arena *arena;
  Diagnostics *diagnostics;
  Encoding encoding;
  bool is_ordered;
  CaseFolding folding;
  KeyTable fragment_names;
  VECTOR(Fragment) fragments;
  VECTOR(FragmentReading *) recursive_readings; /* in the order in which they were done */
  KeyTable property_names;
  VECTOR(CharacterSet) properties;
  uint32_t nesting; /* the groups and fragments that are open */
};

/* The reading of one pattern, which stops at its first fault. */
typedef struct {
  PatternReader *reader;
  PatternText text;
  Location token;      /* the last one scanned */
  Location open_class; /* its [ */
  bool has_failed;
  Location first_group_location;
  const Pattern *first_group; /* the first in plain parentheses, or NULL */
  const Pattern *result;
  Guards guards;           /* its ^ and its look-ahead */
  Location guard_location; /* of the last of those */
} PatternContext;

/* Runs the scanner and the parser; NULL after a fault. */
const Pattern *pattern_parse(PatternContext *context);
/* The same, and holds the result to the limit on nesting. */
const Pattern *pattern_read_text(PatternContext *context);

static inline bool pattern_has_guard(const PatternContext *context) {
  return context->guards.starts_line || context->guards.look_ahead;
}

void pattern_fail(PatternContext *context, Location location, const char *format, ...) PRINTF_LIKE(3, 4);
/* Says that nesting has gone past MAX_PATTERN_NESTING. */
void pattern_fail_nesting(PatternContext *context);

/* The pattern that the last token, {NAME}, stands for; NULL after a fault. */
const Pattern *pattern_use_fragment(PatternContext *context, const char *name, size_t length);

#endif
