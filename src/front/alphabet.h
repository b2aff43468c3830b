/* Splits the characters of some classes into the fewest disjoint sets of which each class is a union. */
#ifndef FRONT_ALPHABET_H
#define FRONT_ALPHABET_H

#include "grammar/character_set.h"

typedef VECTOR(CharacterSet) CharacterSets;

typedef struct {
  CharacterSets blocks; /* in the order of their first characters */
  IdVector *of_class;   /* for each class, its blocks in that order */
} Alphabet;

Alphabet alphabet_split(Arena *arena, CharacterSets classes);

#endif
