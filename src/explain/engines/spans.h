/* What an engine has found out about an input: that a node derives the tokens between two positions. */
#ifndef EXPLAIN_ENGINES_SPANS_H
#define EXPLAIN_ENGINES_SPANS_H

#include "base/budget.h"
#include "base/key_table.h"

/* Finding a fact again is one step of work. Storing a new one costs this many, which bounds the memory. */
enum { NEW_FACT_WORK = 48 };

typedef struct {
  uint32_t node, from, to;
} Span;

/* Spans are numbered in the order found. Those with the same node and beginning form a row. */
typedef struct {
  Budget *budget;
  KeyTable all, rows;
  IdVector last_of_row, previous_in_row;
} Spans;

Spans spans_new(Arena *arena, Budget *budget);
/* Returns whether it is new. */
bool spans_add(Spans *spans, Span span);
/* Each returns the number of a span, or NO_ID. */
uint32_t spans_find(const Spans *spans, Span span);
uint32_t spans_last_of_row(const Spans *spans, uint32_t node, uint32_t from);

static inline uint32_t spans_count(const Spans *spans) {
  return spans->all.keys.count;
}

static inline Span span_at(const Spans *spans, uint32_t id) {
  return *(const Span *)spans->all.keys.items[id].bytes;
}

/* Spans that are added meanwhile are not visited. */
#define SPANS_EACH_OF_ROW(id, spans, node, from)                                                             \
  for (uint32_t id = spans_last_of_row((spans), (node), (from)); (id) != NO_ID;                              \
       (id) = (spans)->previous_in_row.items[id])

#endif
