/* The diagnostics about a committed parser's conflicts. */
#ifndef EXPLAIN_COMMITTED_LR_REPORT_H
#define EXPLAIN_COMMITTED_LR_REPORT_H

#include "machine/machine.h"

typedef struct {
  uint32_t most_shown;
  bool shows_expected;  /* too, as Bison's -Wcounterexamples does */
  const char *show_all; /* how to ask for the rest */
} LrReportOptions;

void report_lr_conflicts(Diagnostics *diagnostics, const Machine *machine, const LrReportOptions *options);

/* The verdict of `gramc check`, or NULL where no conflict is left to yacc's default. */
const char *word_commitment(Arena *arena, const Machine *machine);

#endif
