/* What the scanner as code does once it has its longest match. */
#ifndef EMIT_SCANNER_OUTCOMES_H
#define EMIT_SCANNER_OUTCOMES_H

#include "emit/scanner_states.h"

/* Statements on one line, which go on to the code for an outcome. */
void scanner_write_jump(ScannerWriter *writer, uint32_t outcome);
/* That code, for each outcome that has been jumped to; then the ways out of the scanner. */
void scanner_write_outcomes(ScannerWriter *writer);

#endif
