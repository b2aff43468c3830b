/* Sets of characters that have names. An unknown name gives the empty set. */
#ifndef FRONT_PATTERN_PROPERTIES_H
#define FRONT_PATTERN_PROPERTIES_H

#include "grammar/character_set.h"

/* The `alpha` of [:alpha:]. All of these are within ASCII. */
CharacterSet posix_class_named(Arena *arena, const char *name);
/* The name in \p{...}: a general category, a script or a binary property. */
CharacterSet unicode_property_named(Arena *arena, const char *name);

#endif
