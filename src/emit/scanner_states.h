/* The body of the scanner that is written as code: a dispatch on a token's first byte, then each state. */
#ifndef EMIT_SCANNER_STATES_H
#define EMIT_SCANNER_STATES_H

#include "emit/scanner_sets.h"

typedef struct {
  const Grammar *grammar;
  ScannerPlan plan;
  ByteSets sets;
  Text code;
  bool uses_byte, uses_restart, uses_found, uses_keywords; /* variables and labels that the code needs */
} ScannerWriter;

void scanner_write_states(ScannerWriter *writer);

#endif
