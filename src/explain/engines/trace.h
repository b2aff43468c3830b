/* The steps of an engine, as a table for a reader. */
#ifndef EXPLAIN_ENGINES_TRACE_H
#define EXPLAIN_ENGINES_TRACE_H

#include "base/text.h"
#include "grammar/grammar.h"

#include <stdio.h>

enum { TRACE_COLUMNS = 5, MOST_TRACE_ROWS = 10000, MOST_TRACE_SYMBOLS = 16 };

/* NULL is an empty cell. */
typedef struct {
  const char *cells[TRACE_COLUMNS];
} TraceRow;

typedef struct {
  Arena *arena;
  const Grammar *grammar;
  VECTOR(TraceRow) rows; /* the first is the heading */
  bool is_cut;
} Trace;

/* Whether to word another row. False for no trace, and for a full one, which then counts as cut. */
static inline bool trace_takes_row(Trace *trace) {
  if (!trace)
    return false;
  trace->is_cut |= trace->rows.count > MOST_TRACE_ROWS;
  return !trace->is_cut;
}

void trace_add_row(Trace *trace, TraceRow row);
void trace_write(const Trace *trace, FILE *stream);

/* Its name; `?` for NO_ID, which is text that is no token. */
const char *trace_symbol(const Trace *trace, SymbolId symbol);
/* The first few of some symbols or the last few, with "..." for the others; ε for none. */
const char *trace_first_symbols(const Trace *trace, const SymbolId *symbols, uint32_t count);
const char *trace_last_symbols(const Trace *trace, const SymbolId *symbols, uint32_t count);
/* The last few of some rule numbers. */
const char *trace_numbers(const Trace *trace, IdVector numbers);
/* `A -> α`, with a • at the position `dot` unless that is NO_ID. */
const char *trace_rule(const Trace *trace, RuleId id, uint32_t dot);

#endif
