/* Patterns as trees, with their cases spelt out, and their fragments put in unless that closes a circle. */
#ifndef GRAMMAR_PATTERN_H
#define GRAMMAR_PATTERN_H

#include "grammar/lexicon.h"

typedef enum {
  PATTERN_SET,      /* one character */
  PATTERN_SEQUENCE, /* each part in turn; with none, the empty string */
  PATTERN_CHOICE,   /* one of the parts */
  PATTERN_REPEAT,   /* the only part, several times */
  PATTERN_END,      /* \z: no text, where the input ends */
  PATTERN_CALL,     /* a fragment that this is a part of */
} PatternKind;

typedef struct {
  uint32_t least, most;
  bool is_lazy;
} Quantifier;

typedef VECTOR(const Pattern *) PatternVector;

/* A pattern cut around the group that its terminator's \1 stands for. */
typedef enum { CAPTURE_BEFORE, CAPTURE_GROUP, CAPTURE_AFTER, CAPTURE_PART_COUNT } CapturePart;

struct Pattern {
  PatternKind kind;
  CharacterSet set; /* where it `is_character` */
  PatternVector parts;
  Quantifier quantifier;
  const Pattern *const *callee; /* where a call finds its fragment, once that has been read */
  bool has_capture;             /* it is a sequence with one part for each CapturePart */
  /* Of a whole pattern: its ways have priorities, and once one has matched, only those behind it that have
   * passed a lazy choice end. */
  bool is_ordered;

  /* What follows from the parts. */
  bool is_character; /* it is a set, or only chooses among sets */
  bool matches_empty;
  bool matches_at_end;        /* of the input, where \z is as good as empty */
  bool has_end, is_recursive; /* it holds a \z; a call */
  bool is_lazy;               /* it holds a lazy quantifier, and so ends at its shortest match */
  uint32_t depth;             /* of the tree; the pattern reader limits it, so passes may recurse */
};

Pattern *pattern_of_set(Arena *arena, CharacterSet set);
Pattern *pattern_end(Arena *arena);
/* What follows from `*callee` is taken from what that is now, which may be NULL. */
Pattern *pattern_call(Arena *arena, const Pattern *const *callee);
Pattern *pattern_sequence(Arena *arena, PatternVector parts);
Pattern *pattern_choice(Arena *arena, PatternVector parts);
Pattern *pattern_repeat(Arena *arena, const Pattern *part, Quantifier quantifier);
/* A copy that ends at its shortest match, or at its longest, whatever its quantifiers say. */
Pattern *pattern_with_laziness(Arena *arena, const Pattern *pattern, bool is_lazy);
/* A copy that `is_ordered`. */
Pattern *pattern_ordered(Arena *arena, const Pattern *pattern);

/* How many parts of a sequence or a choice can start where it does. */
uint32_t pattern_leading_parts(const Pattern *pattern);

#endif
