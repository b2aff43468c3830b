/* EBNF can read one row of symbols in two ways, as `(x*)?` and `x? x?` do. Where no value, action or field
   shows which it was, there is nothing to choose, and the subset construction leaves one path for the row. */
#ifndef MACHINE_SUBSETS_H
#define MACHINE_SUBSETS_H

#include "machine/nets.h"

/* For a committed parser, whose trees depend on the merging, this is a limit and no threshold. */
enum { MOST_MERGED_NODES = 100000 };

typedef enum {
  MERGE_NEEDLESS, /* the net has no two such paths, or they can be told apart */
  MERGE_DONE,
  MERGE_TOO_LARGE
} MergeOutcome;

/* Changes the net only where the merging is done. */
MergeOutcome net_merge_twin_paths(Arena *arena, const Productions *productions, Net *net);

#endif
