/* The descriptor that the runtime reads: in memory for `gramc parse`, and printed as C for a parser. */
#ifndef LOWER_TABLES_H
#define LOWER_TABLES_H

#include "lexer/dfa.h"
#include "lower/lower.h"
#include "runtime/machine.h"

typedef struct Tables {
  const Grammar *grammar;
  const Markers *markers;
  const Dfa *dfa;
  gramc_machine machine; /* with no `code` */
  uint32_t state_count, row_size, choice_count, cell_count, mark_count;
  bool has_forks;
  const struct Tables *forest; /* those that make forests, where they have been asked for */
} Tables;

/* Returns NULL after reporting a limit. */
Tables *tables_build(Arena *arena, const Lowered *lowered, const Dfa *dfa, bool always_falls_back,
                     Diagnostics *diagnostics);

#endif
