/* EBNF can read one row of symbols in two ways, as `(x*)?` and `x? x?` do. Where no value or action shows
   which it was, there is nothing to choose, and the subset construction leaves one path for the row. */
#ifndef MACHINE_SUBSETS_H
#define MACHINE_SUBSETS_H

#include "machine/nets.h"

/* False, with the net as it was, where it has no two such paths, or they can be told apart. */
bool net_merge_twin_paths(Arena *arena, const Productions *productions, Net *net);

#endif
