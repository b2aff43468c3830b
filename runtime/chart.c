#include "parser.h"

/* Work that a parser does for each token whatever the grammar, which does not count against the limit. */
enum { GRAMC_FREE_WORK = 256 };

/* Indexes are 32 bits wide, and one of those bits is borrowed. */
#define GRAMC_MOST_ENTRIES 0x7FFF0000U

static bool gramc_fail_work(gramc_parser *parser) {
  return gramc_fail(parser, GRAMC_LIMIT,
                    "the input is too ambiguous to parse in the work allowed (max_work)");
}

GRAMC_INTERNAL uint32_t gramc_add_link(gramc_parser *parser, gramc_link link) {
  gramc_chart *chart = &parser->chart;
  if (chart->links.count >= GRAMC_MOST_ENTRIES)
    return gramc_fail_work(parser);
  return GRAMC_ADD(parser, chart->links, link) ? (uint32_t)chart->links.count - 1 : 0;
}

/* Index 0 of an array that others point into stands for none. */
static bool gramc_chart_clear(gramc_parser *parser) {
  static const gramc_call no_call = {.item = GRAMC_NO_ITEM};
  static const gramc_waiter no_waiter = {0, 0, 0, 0, 0};
  static const gramc_link no_link = {0, 0, 0, 0};
  static const gramc_shortcut no_shortcut = {0, 0, 0};
  gramc_chart *chart = &parser->chart;
  chart->ways.count = chart->calls.count = chart->waiters.count = chart->links.count =
      chart->shortcuts.count = 0;
  return GRAMC_ADD(parser, chart->calls, no_call) && GRAMC_ADD(parser, chart->waiters, no_waiter) &&
         GRAMC_ADD(parser, chart->links, no_link) && GRAMC_ADD(parser, chart->shortcuts, no_shortcut) &&
         gramc_extend_numbers(parser, &chart->call_of_callee, parser->machine->callee_count);
}

GRAMC_INTERNAL bool gramc_chart_start(gramc_parser *parser, uint32_t state, size_t depth,
                                      gramc_trial *trial) {
  parser->chart.recording = parser->chart.from_first_fork = GRAMC_RECORD_NOTHING;
  parser->chart.has_forked = false;
  if (!gramc_chart_clear(parser))
    return false;
  const gramc_waiter way = {state, gramc_frame_call(parser, depth), 0, 2 * GRAMC_PLAIN_EXIT_CELL, 0};
  *trial = (gramc_trial){0, 1, 0};
  return way.call && GRAMC_ADD(parser, parser->chart.ways, way);
}

GRAMC_INTERNAL void gramc_chart_free(gramc_parser *parser) {
  gramc_chart *chart = &parser->chart;
  GRAMC_RELEASE(&parser->memory, chart->items);
  GRAMC_RELEASE(&parser->memory, chart->ways);
  GRAMC_RELEASE(&parser->memory, chart->waiters);
  GRAMC_RELEASE(&parser->memory, chart->calls);
  GRAMC_RELEASE(&parser->memory, chart->links);
  GRAMC_RELEASE(&parser->memory, chart->shortcuts);
  GRAMC_RELEASE(&parser->memory, chart->call_of_callee);
  GRAMC_RELEASE(&parser->memory, chart->call_of_frame);
  GRAMC_RELEASE(&parser->memory, chart->decisions);
  GRAMC_RELEASE(&parser->memory, chart->pending);
  GRAMC_RELEASE(&parser->memory, chart->junction_of_link);
}

/* The last item of a call in this set. Clearing a set leaves the calls alone, so theirs may be stale. */
static inline uint32_t gramc_last_item(const gramc_chart *chart, uint32_t call) {
  const uint32_t item = chart->calls.items[call].item;
  return item < chart->items.count && chart->items.items[item].call == call ? item : GRAMC_NO_ITEM;
}

static inline uint32_t gramc_find_item(const gramc_chart *chart, uint32_t last, uint32_t cell) {
  while (last != GRAMC_NO_ITEM && chart->items.items[last].cell != cell)
    last = chart->items.items[last].sibling;
  return last;
}

GRAMC_INTERNAL bool gramc_add_other_way(gramc_parser *parser, uint32_t derivation, gramc_link link) {
  link.other = parser->chart.links.items[derivation].other;
  const uint32_t added = gramc_add_link(parser, link);
  parser->chart.links.items[derivation].other = added;
  return added != 0;
}

/* `link` is NULL for the first item of a call. */
static inline bool gramc_add_new_item(gramc_parser *parser, gramc_item item, const gramc_link *link) {
  gramc_chart *chart = &parser->chart;
  if (link && chart->recording != GRAMC_RECORD_NOTHING &&
      (item.derivation = gramc_add_link(parser, *link)) == 0)
    return false;
  chart->calls.items[item.call].item = (uint32_t)chart->items.count;
  return GRAMC_ADD(parser, chart->items, item);
}

static inline bool gramc_add_item(gramc_parser *parser, uint32_t cell, uint32_t call,
                                  const gramc_link *link) {
  gramc_chart *chart = &parser->chart;
  if (cell == GRAMC_ERROR_CELL)
    return true;
  const uint32_t last = gramc_last_item(chart, call), found = gramc_find_item(chart, last, cell);
  if (found == GRAMC_NO_ITEM)
    return gramc_add_new_item(parser, (gramc_item){cell, call, 0, last}, link);
  return chart->recording != GRAMC_RECORD_ALL ||
         gramc_add_other_way(parser, chart->items.items[found].derivation, *link);
}

static inline bool gramc_wake(gramc_parser *parser, const gramc_waiter *waiter, uint32_t inside) {
  const gramc_link link = {waiter->before, waiter->via, inside, 0};
  parser->chart.work++;
  return gramc_add_item(parser, gramc_cell_at(parser->machine, waiter->state, parser->chart.kind),
                        waiter->call, &link);
}

static bool gramc_take_shortcut(gramc_parser *parser, const gramc_item *item, uint32_t top) {
  gramc_chart *chart = &parser->chart;
  const gramc_shortcut shortcut = {chart->kind, top, item->call};
  const gramc_link link = {(uint32_t)chart->shortcuts.count, GRAMC_VIA_SHORTCUT, item->derivation, 0};
  return (chart->recording == GRAMC_RECORD_NOTHING || GRAMC_ADD(parser, chart->shortcuts, shortcut)) &&
         gramc_add_item(parser, GRAMC_COMPLETED, top, &link);
}

static bool gramc_complete_call(gramc_parser *parser, const gramc_item *item) {
  const uint32_t top = gramc_shortcut_top(parser, item->call);
  if (top != item->call)
    return top && gramc_take_shortcut(parser, item, top);
  uint32_t waiter = gramc_last_waiter(parser, item->call);
  for (const gramc_waiter *waiters = parser->chart.waiters.items; waiter; waiter = waiters[waiter].next)
    if (!gramc_wake(parser, &waiters[waiter], item->derivation))
      return false;
  return !parser->failure;
}

/* A call that has matched nothing may have ended before a waiter comes, as Aycock and Horspool point out. */
static bool gramc_predict(gramc_parser *parser, const gramc_cell *cell, gramc_waiter waiter,
                          uint32_t current) {
  gramc_chart *chart = &parser->chart;
  uint32_t call = chart->call_of_callee.items[cell->detail];
  if (call < chart->first_new_call || call >= chart->calls.count || chart->calls.items[call].is_frame ||
      chart->calls.items[call].callee != cell->detail) {
    const gramc_call added = {.item = GRAMC_NO_ITEM,
                              .callee = cell->detail,
                              .height = (uint8_t)(chart->calls.items[waiter.call].height + 1)};
    call = chart->call_of_callee.items[cell->detail] = (uint32_t)chart->calls.count;
    if (!GRAMC_ADD(parser, chart->calls, added) ||
        !gramc_add_new_item(parser, (gramc_item){cell->next, call, 0, GRAMC_NO_ITEM}, NULL))
      return false;
  }
  waiter.next = chart->calls.items[call].waiters;
  chart->calls.items[call].waiters = (uint32_t)chart->waiters.count;
  const uint32_t ended = gramc_find_item(chart, gramc_last_item(chart, call), GRAMC_COMPLETED);
  return GRAMC_ADD(parser, chart->waiters, waiter) &&
         (ended >= current || gramc_wake(parser, &waiter, chart->items.items[ended].derivation));
}

/* Takes one cell, which is not a fork, from the item at `current`. */
static inline bool gramc_take_cell(gramc_parser *parser, const gramc_item *item, uint32_t via,
                                   uint32_t current) {
  const gramc_cell *cell = &parser->machine->cells[via / 2];
  const gramc_waiter waiter = {cell->target, item->call, item->derivation, via, 0};
  const gramc_link link = {item->derivation, via, 0, 0};
  switch (cell->operation) {
  case GRAMC_OP_SHIFT:
    return GRAMC_ADD(parser, parser->chart.ways, waiter);
  case GRAMC_OP_CALL:
    return gramc_predict(parser, cell, waiter, current);
  case GRAMC_OP_EXIT:
    return gramc_add_item(parser, GRAMC_COMPLETED, item->call, &link);
  default:
    return gramc_wake(parser, &waiter, 0);
  }
}

/* The first waiter of a call is in an earlier call, so one pass in order will do. */
static void gramc_find_lone_calls(gramc_chart *chart) {
  for (size_t i = chart->first_new_call; i < chart->calls.count; i++) {
    gramc_call *call = &chart->calls.items[i];
    const gramc_waiter *waiter = &chart->waiters.items[call->waiters];
    call->is_alone = call->is_frame || (!waiter->next && chart->calls.items[waiter->call].is_alone);
  }
}

/* The calls so far have no record of their start, so no later waiter may share them. */
static void gramc_start_recording(gramc_chart *chart) {
  gramc_find_lone_calls(chart);
  chart->first_new_call = chart->calls.count;
  chart->recording = chart->from_first_fork;
}

static bool gramc_process_item(gramc_parser *parser, uint32_t current) {
  const gramc_item item = parser->chart.items.items[current];
  if (item.cell == GRAMC_COMPLETED)
    return gramc_complete_call(parser, &item);
  const gramc_cell *cell = &parser->machine->cells[item.cell];
  if (cell->operation != GRAMC_OP_FORK)
    return gramc_take_cell(parser, &item, 2 * item.cell, current);
  if (!parser->chart.has_forked && parser->chart.recording == GRAMC_RECORD_NOTHING)
    gramc_start_recording(&parser->chart);
  parser->chart.has_forked = true;
  for (uint32_t i = 0; i < cell->next; i++)
    if (!gramc_take_cell(parser, &item, 2U * parser->machine->choices[cell->detail + i] + 1, current))
      return false;
  return true;
}

GRAMC_INTERNAL bool gramc_chart_advance(gramc_parser *parser, gramc_trial *trial, uint32_t kind) {
  gramc_chart *chart = &parser->chart;
  chart->kind = kind;
  chart->items.count = 0;
  chart->ways.count = trial->end;
  chart->first_new_call = chart->calls.count;
  chart->allowance += GRAMC_FREE_WORK;
  for (size_t i = trial->first; i < trial->end; i++)
    if (!gramc_wake(parser, &chart->ways.items[i], 0))
      return false;
  for (uint32_t current = 0; current < chart->items.count; current++)
    if (!gramc_process_item(parser, current))
      return false;
  chart->work += chart->items.count;
  if ((chart->work > chart->allowance && chart->work - chart->allowance > parser->options.max_work) ||
      chart->waiters.count >= GRAMC_MOST_ENTRIES)
    return gramc_fail_work(parser);
  if (chart->ways.count == trial->end)
    return false;
  gramc_find_lone_calls(chart);
  *trial = (gramc_trial){trial->end, chart->ways.count, 0};
  return true;
}
