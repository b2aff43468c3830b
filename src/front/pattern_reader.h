/* Reads the patterns of one grammar. */
#ifndef FRONT_PATTERN_READER_H
#define FRONT_PATTERN_READER_H

#include "base/diagnostics.h"
#include "grammar/lexicon.h"

typedef struct PatternReader PatternReader;

/* A pattern as it stands in the file. */
typedef struct {
  Location location; /* of the text between its slashes */
  bool ignores_case;
} PatternText;

PatternReader *pattern_reader_new(Arena *arena, Diagnostics *diagnostics, const Lexicon *lexicon);

/* Declares a %pattern. Declare them all first: a fragment may be used before its declaration. */
void pattern_reader_define(PatternReader *reader, const char *name, Location name_location, PatternText text);

/* Reads the pattern of a token or a %skip, whose %until may be NULL. Returns NULL after reporting its faults,
   among them that it matches the empty string with no %ordered, or has no group for the terminator's \1. Its
   ^ and its look-ahead go to `guards`. */
const Pattern *pattern_reader_read(PatternReader *reader, PatternText text, const Terminator *until,
                                   Guards *guards);

/* Reports the faults of the fragments that no pattern used. */
void pattern_reader_finish(PatternReader *reader);

#endif
