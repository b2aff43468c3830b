/* The meanings of the smallest parts of a pattern. A fault goes to the context, at the last token. */
#ifndef FRONT_PATTERN_ATOMS_H
#define FRONT_PATTERN_ATOMS_H

#include "front/pattern_context.h"

typedef struct {
  uint32_t code;
  bool is_multibyte; /* under `%encoding bytes`, a character that stands for the bytes of its UTF-8 */
} PatternCharacter;

PatternCharacter pattern_plain_character(PatternContext *context, const char *text, size_t length);
/* \xHH and \OOO: a byte where patterns match bytes, else a code point. */
PatternCharacter pattern_numeric_escape(PatternContext *context, const char *digits, int base);
PatternCharacter pattern_unicode_escape(PatternContext *context, const char *digits);
/* The letter of \n, \t and their like. */
PatternCharacter pattern_control_escape(char letter);

/* The letter of \d, \s, \w or their capitals. */
CharacterSet pattern_shorthand_set(PatternContext *context, char letter);
CharacterSet pattern_posix_set(PatternContext *context, const char *name, size_t length);
CharacterSet pattern_property_set(PatternContext *context, const char *name, size_t length, bool is_negated);
CharacterSet pattern_range_set(PatternContext *context, PatternCharacter first, PatternCharacter last,
                               Location location);
CharacterSet pattern_complement(const PatternContext *context, CharacterSet set);

const Pattern *pattern_character_atom(PatternContext *context, PatternCharacter character);

/* Reads *, +, ? or {m,n}, and the ? that makes it lazy. */
Quantifier pattern_quantifier(PatternContext *context, const char *text, size_t length);

#endif
