/* The diagnostics about a committed parser's conflicts. */
#ifndef EXPLAIN_COMMITTED_LR_REPORT_H
#define EXPLAIN_COMMITTED_LR_REPORT_H

#include "machine/machine.h"

/* Explains at most `most_shown` of each kind, and names `show_all` as the way to see the rest. */
void report_lr_conflicts(Diagnostics *diagnostics, const Machine *machine, uint32_t most_shown,
                         const char *show_all);

/* The verdict of `gramc check`, or NULL where no conflict is left to yacc's default. */
const char *word_commitment(Arena *arena, const Machine *machine);

#endif
