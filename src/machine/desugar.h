/* From the grammar as written to productions. */
#ifndef MACHINE_DESUGAR_H
#define MACHINE_DESUGAR_H

#include "machine/productions.h"

/* Takes the useful rules, ends each with its marker, and turns repetitions into loops. */
Productions *desugar(Arena *arena, const Analysis *analysis);

#endif
