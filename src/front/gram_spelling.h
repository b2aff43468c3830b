/* Characters as a .gram file spells them, for the notations that are translated to one. */
#ifndef FRONT_GRAM_SPELLING_H
#define FRONT_GRAM_SPELLING_H

#include "base/text.h"
#include "grammar/character_set.h"

/* In a pattern: one character, or a class. The set is normalized, and loses its surrogates. */
void spell_pattern_set(Text *pattern, CharacterSet set, Encoding encoding);
/* The same without brackets, to stand in a class. */
void spell_class_members(Text *pattern, CharacterSet set);
/* A quoted literal. None of the characters is a surrogate. */
const char *spell_quoted(Arena *arena, IdVector characters, Encoding encoding);

#endif
