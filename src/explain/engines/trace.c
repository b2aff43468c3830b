#include "explain/engines/trace.h"

#include <uniwidth.h>

/* A cell wider than this pushes the rest of its own row aside, and no other. */
enum { WIDEST_COLUMN = 72, GAP = 2 };

void trace_add_row(Trace *trace, TraceRow row) {
  VECTOR_PUSH(trace->arena, trace->rows, row);
}

static int cell_width(const char *cell) {
  return cell ? u8_strwidth((const uint8_t *)cell, "UTF-8") : 0;
}

static void write_row(const TraceRow *row, const int *widths, FILE *stream) {
  int indent = 0;
  for (size_t column = 0; column < TRACE_COLUMNS; column++) {
    const char *cell = row->cells[column];
    if (cell && *cell) {
      fprintf(stream, "%*s%s", indent, "", cell);
      indent = 0;
    }
    indent += GAP + (cell_width(cell) < widths[column] ? widths[column] - cell_width(cell) : 0);
  }
  fputc('\n', stream);
}

void trace_write(const Trace *trace, FILE *stream) {
  int widths[TRACE_COLUMNS] = {0};
  for (uint32_t i = 0; i < trace->rows.count; i++)
    for (size_t column = 0; column < TRACE_COLUMNS; column++) {
      const int width = cell_width(trace->rows.items[i].cells[column]);
      if (width > widths[column] && width <= WIDEST_COLUMN)
        widths[column] = width;
    }
  for (uint32_t i = 0; i < trace->rows.count; i++)
    write_row(&trace->rows.items[i], widths, stream);
  if (trace->is_cut)
    fprintf(stream, "... the trace is cut after %d rows\n", MOST_TRACE_ROWS);
}

const char *trace_symbol(const Trace *trace, SymbolId symbol) {
  return symbol == NO_ID ? "?" : trace->grammar->symbols[symbol].name;
}

const char *trace_first_symbols(const Trace *trace, const SymbolId *symbols, uint32_t count) {
  Text text = {.arena = trace->arena};
  for (uint32_t i = 0; i < count && i < MOST_TRACE_SYMBOLS; i++)
    text_format(&text, i ? " %s" : "%s", trace_symbol(trace, symbols[i]));
  text_add(&text, count > MOST_TRACE_SYMBOLS ? " ..." : count ? "" : "ε");
  return text_string(&text);
}

const char *trace_last_symbols(const Trace *trace, const SymbolId *symbols, uint32_t count) {
  if (count <= MOST_TRACE_SYMBOLS)
    return trace_first_symbols(trace, symbols, count);
  return arena_format(trace->arena, "... %s",
                      trace_first_symbols(trace, symbols + count - MOST_TRACE_SYMBOLS, MOST_TRACE_SYMBOLS));
}

const char *trace_numbers(const Trace *trace, IdVector numbers) {
  const uint32_t first = numbers.count > MOST_TRACE_SYMBOLS ? numbers.count - MOST_TRACE_SYMBOLS : 0;
  Text text = {.arena = trace->arena};
  text_add(&text, first ? "..." : numbers.count ? "" : "ε");
  for (uint32_t i = first; i < numbers.count; i++)
    text_format(&text, i ? " %u" : "%u", (unsigned)numbers.items[i]);
  return text_string(&text);
}

const char *trace_rule(const Trace *trace, RuleId id, uint32_t dot) {
  const Grammar *grammar = trace->grammar;
  const Rule *rule = &grammar->rules[id];
  const uint32_t first = dot != NO_ID && dot > MOST_TRACE_SYMBOLS ? dot - MOST_TRACE_SYMBOLS : 0;
  const uint32_t end =
      rule->length - first > 2 * MOST_TRACE_SYMBOLS ? first + 2 * MOST_TRACE_SYMBOLS : rule->length;
  Text text = {.arena = trace->arena};
  text_format(&text, "%s ->%s", trace_symbol(trace, rule->head), first ? " ..." : "");
  const size_t head_length = text.length;
  for (uint32_t at = first; at <= end; at++) {
    text_add(&text, at == dot ? " •" : "");
    if (at < end && grammar->symbols[rule->body[at].symbol].kind != SYMBOL_ACTION)
      text_format(&text, " %s", trace_symbol(trace, rule->body[at].symbol));
  }
  text_add(&text, end < rule->length ? " ..." : text.length > head_length ? "" : " ε");
  return text_string(&text);
}
