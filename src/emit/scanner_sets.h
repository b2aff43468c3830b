/* Tests for sets of bytes in the scanner that is written as code: on one byte, and on a run of them. */
#ifndef EMIT_SCANNER_SETS_H
#define EMIT_SCANNER_SETS_H

#include "base/key_table.h"
#include "base/text.h"
#include "emit/scanner_plan.h"

typedef struct {
  ByteSet bytes;
  ByteSet usual_ends; /* one range of the other bytes that most runs are likely to end at, or none */
} ByteRun;

/* The sets that the code so far has used. Start one with an arena in each table. */
typedef struct {
  KeyTable tabled;   /* those that have a bit in a table */
  KeyTable runs;     /* those that have a function to pass over them */
  const char *owner; /* a part of each name, which keeps two such from clashing */
} ByteSets;

/* A condition that holds where the C expression `byte` is in the set. */
void byte_sets_write_test(ByteSets *sets, Text *text, const ByteSet *set, const char *byte);
/* The name of a function from `at` and `limit` to the first byte that is not of the run, or the limit. */
void byte_sets_write_run_name(ByteSets *sets, Text *text, const ByteRun *run);
/* The tables and functions that those refer to. */
void byte_sets_write_definitions(ByteSets *sets, Text *text);

#endif
