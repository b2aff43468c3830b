/* The diagnostics about a grammar's conflicts, for `gramc check` and for a build. */
#ifndef EXPLAIN_CONFLICTS_CONFLICT_REPORT_H
#define EXPLAIN_CONFLICTS_CONFLICT_REPORT_H

#include "analysis/conflicts.h"
#include "base/diagnostics.h"

typedef enum {
  FALLBACK_WARNED,    /* --engine=auto */
  FALLBACK_CHEAP,     /* likewise, where an automaton reads the characters in place of Earley */
  FALLBACK_FORBIDDEN, /* --engine=ll */
  FALLBACK_INTENDED,  /* --engine=earley: only -Wll1 speaks */
} FallbackPolicy;

enum { CONFLICTS_IN_A_BUILD = 20 };

/* Explains at most `most_shown` conflicts, fallbacks first, and counts the rest. It leaves those that a
   parser commits to to lr_report.h. */
void report_conflicts(Diagnostics *diagnostics, const Analysis *analysis, const ConflictVector *conflicts,
                      FallbackPolicy policy, uint32_t most_shown);

#endif
