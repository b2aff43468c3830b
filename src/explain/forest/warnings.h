/* -Wambiguous: the spans of an input that declared precedence did not settle, each with two readings. */
#ifndef EXPLAIN_FOREST_WARNINGS_H
#define EXPLAIN_FOREST_WARNINGS_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"
#include "runtime/api/forest_api.h"
#include "runtime/command/command.h"

typedef struct {
  Arena *arena; /* lasts until the diagnostics are printed */
  Diagnostics *diagnostics;
  const Grammar *grammar;
  const gramc_parser *parser;
  const gramc_forest *forest;
  gramc_whereabouts whereabouts;
} AmbiguityCheck;

void forest_warn(const AmbiguityCheck *check);

#endif
