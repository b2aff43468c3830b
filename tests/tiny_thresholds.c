/* Linked in place of machine/thresholds.c, so that small grammars take the ways that large ones do. */
#include "machine/thresholds.h"

/* An automaton stays, with no states as code: some inputs would take too long without it. */
Thresholds thresholds = {
    .program_work = 10000000, .open_fences = 16, .edge_work = 500000, .subset_work = 100000000};
