/* The faults that only analysis shows. */
#ifndef EXPLAIN_FAULTS_GRAMMAR_FAULTS_H
#define EXPLAIN_FAULTS_GRAMMAR_FAULTS_H

#include "analysis/conflicts.h"
#include "base/diagnostics.h"

/* Warns of all that is useless or doubtful. Returns false after reporting an empty language, an error. */
bool report_grammar_faults(Diagnostics *diagnostics, const Analysis *analysis,
                           const ConflictVector *conflicts);

/* Parts of the above. */
void warn_of_duplicate_rules(Diagnostics *diagnostics, const Analysis *analysis);
void warn_of_unused_tokens(Diagnostics *diagnostics, const Analysis *analysis, bool has_conflicts);

#endif
