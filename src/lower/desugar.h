/* From the grammar as written to productions. */
#ifndef LOWER_DESUGAR_H
#define LOWER_DESUGAR_H

#include "lower/productions.h"

/* Takes the useful rules, ends each with its marker, and turns repetitions into loops. */
Productions *desugar(Arena *arena, const Analysis *analysis);

#endif
