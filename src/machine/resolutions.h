/* Tells each LL(1) conflict of the grammar as written what became of it. */
#ifndef MACHINE_RESOLUTIONS_H
#define MACHINE_RESOLUTIONS_H

#include "analysis/conflicts.h"
#include "machine/choices.h"
#include "machine/shapes.h"

/* The states put off each conflict's choice. Where they do not get rid of it, it is a cell with two steps,
   which is traced back to where its two parses part. */
void resolutions_assign(const Automaton *automaton, const Shapes *shapes, const Choices *choices,
                        const ConflictVector *conflicts);

#endif
