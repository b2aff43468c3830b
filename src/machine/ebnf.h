/* From productions, with their markers anywhere, to plain BNF. */
#ifndef MACHINE_EBNF_H
#define MACHINE_EBNF_H

#include "machine/bnf.h"
#include "machine/shapes.h"

Bnf *bnf_of_shapes(Arena *arena, const Shapes *shapes);

#endif
