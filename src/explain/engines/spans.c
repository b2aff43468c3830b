#include "explain/engines/spans.h"

Spans spans_new(Arena *arena, Budget *budget) {
  return (Spans){.budget = budget, .all.arena = arena, .rows.arena = arena};
}

bool spans_add(Spans *spans, Span span) {
  Arena *arena = spans->all.arena;
  bool is_new = false;
  const uint32_t id = key_table_add(&spans->all, &span, sizeof span, &is_new);
  budget_spend(spans->budget, is_new ? NEW_FACT_WORK : 1);
  if (!is_new)
    return false;
  const uint32_t key[] = {span.node, span.from};
  const uint32_t row = key_table_add(&spans->rows, key, sizeof key, NULL);
  if (row == spans->last_of_row.count)
    VECTOR_PUSH(arena, spans->last_of_row, NO_ID);
  VECTOR_PUSH(arena, spans->previous_in_row, spans->last_of_row.items[row]);
  spans->last_of_row.items[row] = id;
  return true;
}

uint32_t spans_find(const Spans *spans, Span span) {
  return key_table_find(&spans->all, &span, sizeof span);
}

uint32_t spans_last_of_row(const Spans *spans, uint32_t node, uint32_t from) {
  const uint32_t key[] = {node, from};
  const uint32_t row = key_table_find(&spans->rows, key, sizeof key);
  return row == NO_ID ? NO_ID : spans->last_of_row.items[row];
}
