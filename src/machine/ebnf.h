/* From productions, with their markers anywhere, to plain BNF. */
#ifndef MACHINE_EBNF_H
#define MACHINE_EBNF_H

#include "machine/bnf.h"
#include "machine/shapes.h"

/* In an opened rule, each way out of a count with values has a marker for each item so far. Past this many in
   all, the BNF is left unfinished. */
enum { MOST_COUNT_MARKS = 2000000 };

Bnf *bnf_of_shapes(Arena *arena, const Shapes *shapes);

#endif
