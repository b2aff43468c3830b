/* The passes that make a committed machine. Its shapes and its states decide what it accepts, so no threshold
   has a say in them: it is made whole, or refused. */
#ifndef MACHINE_COMMITTED_H
#define MACHINE_COMMITTED_H

#include "machine/machine.h"

/* As machine_build. */
const Machine *machine_committed(Arena *arena, const Analysis *analysis, const ConflictVector *conflicts,
                                 Diagnostics *diagnostics);

#endif
