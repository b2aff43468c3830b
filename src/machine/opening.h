/* Finds the EBNF that is in a parser's way, and opens it; see shapes.h. */
#ifndef MACHINE_OPENING_H
#define MACHINE_OPENING_H

#include "machine/machine.h"
#include "machine/shapes.h"

/* Yacc looks for a state that shifts `error` at once, so no EBNF may have to end before it. */
void open_before_errors(const Shapes *shapes);

/* Opens what is in a conflict, a step at a time. Returns whether any shape has changed. */
bool open_shapes(const Shapes *shapes, const Machine *machine, bool may_unroll);

#endif
