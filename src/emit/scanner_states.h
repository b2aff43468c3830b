/* The body of the scanner that is written as code: for each mode a dispatch on a token's first byte, then
 * each state. */
#ifndef EMIT_SCANNER_STATES_H
#define EMIT_SCANNER_STATES_H

#include "emit/scanner_sets.h"

typedef struct {
  const Grammar *grammar;
  ScannerPlan plan;
  ByteSets sets;
  Text code;
  LexiconFeatures features;
  bool *is_outcome_used; /* for each outcome that has code of its own */
  /* Variables and labels that the code needs. */
  bool uses_byte, uses_restart, uses_found, uses_keywords, uses_hosts, uses_wide, uses_answer, uses_line_end;
} ScannerWriter;

/* The code for the first byte of each mode, and then for each state. */
void scanner_write_states(ScannerWriter *writer);
/* The name of the function that passes a mode's blanks. */
const char *scanner_skipper_name(Arena *arena, uint32_t mode);

#endif
