/* A settled conflict can leave a parser that reduces for ever before some token. Bison's then fills its
   stack, or hangs. */
#ifndef MACHINE_ENDLESS_H
#define MACHINE_ENDLESS_H

#include "machine/rows.h"

/* The rows of a committed machine, with an error in each cell from which empty rules would fill the stack.
   Returns NULL after reporting reductions that go round a cycle, for which no one cell is to blame. */
const Row *rows_that_end(Arena *arena, const Machine *machine, Diagnostics *diagnostics);

#endif
