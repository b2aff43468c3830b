/* Tells each conflict of the grammar as written what became of it. */
#ifndef LOWER_RESOLUTIONS_H
#define LOWER_RESOLUTIONS_H

#include "analysis/conflicts.h"
#include "lower/forks.h"

/* Every fork that is left is laid at the door of a conflict; the others were settled by a rewrite. */
void resolutions_assign(const Automaton *automaton, const Forks *forks, ConflictVector *conflicts);

#endif
