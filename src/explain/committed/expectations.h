/* Holds a committed parser's conflicts against %expect and %expect-rr. */
#ifndef EXPLAIN_COMMITTED_EXPECTATIONS_H
#define EXPLAIN_COMMITTED_EXPECTATIONS_H

#include "explain/committed/lr_conflicts.h"
#include "machine/commitment.h"

/* What the grammar says of one kind of conflict. */
typedef enum { COUNT_UNSTATED, COUNT_MET, COUNT_MISSED } CountVerdict;

typedef struct {
  CountVerdict shift_reduce, reduce_reduce;
} CountVerdicts;

/* What %expect counts: the cells in a Bison file, and the warnings in any other. */
ConflictTally counted_conflicts(const Machine *machine, const LrConflicts *conflicts);

/* Reports each count that is missed. */
CountVerdicts check_expectations(Diagnostics *diagnostics, const Machine *machine,
                                 const LrConflicts *conflicts);

#endif
