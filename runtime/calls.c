/* The calls of the chart: the frames of the parser's stack as calls, and Leo's shortcuts over long chains. */
#include "parser.h"

#include <string.h>

/* A chain of calls is followed one by one for at most this many, so short chains pay nothing. */
enum { GRAMC_SHORTCUT_STRIDE = 8 };

GRAMC_INTERNAL bool gramc_extend_numbers(gramc_parser *parser, gramc_numbers *numbers, size_t count) {
  if (count <= numbers->count)
    return true;
  if (!GRAMC_ROOM(parser, *numbers, count - numbers->count))
    return false;
  memset(numbers->items + numbers->count, 0, (count - numbers->count) * sizeof *numbers->items);
  numbers->count = count;
  return true;
}

static uint32_t gramc_known_frame(const gramc_chart *chart, size_t depth) {
  const uint32_t call = depth < chart->call_of_frame.count ? chart->call_of_frame.items[depth] : 0;
  const bool agrees = call < chart->calls.count && chart->calls.items[call].is_frame &&
                      chart->calls.items[call].callee == depth;
  return agrees ? call : 0;
}

GRAMC_INTERNAL uint32_t gramc_frame_call(gramc_parser *parser, size_t depth) {
  gramc_chart *chart = &parser->chart;
  const uint32_t known = gramc_known_frame(chart, depth);
  if (known || !gramc_extend_numbers(parser, &chart->call_of_frame, depth + 1))
    return known;
  const gramc_call call = {
      .item = GRAMC_NO_ITEM, .callee = (uint32_t)depth, .is_frame = true, .is_alone = true};
  chart->call_of_frame.items[depth] = (uint32_t)chart->calls.count;
  return GRAMC_ADD(parser, chart->calls, call) ? chart->call_of_frame.items[depth] : 0;
}

GRAMC_INTERNAL uint32_t gramc_last_waiter(gramc_parser *parser, uint32_t call) {
  gramc_chart *chart = &parser->chart;
  if (chart->calls.items[call].waiters)
    return chart->calls.items[call].waiters;
  const size_t depth = chart->calls.items[call].callee;
  const gramc_waiter waiter = {gramc_frame_at(&parser->stack, depth), gramc_frame_call(parser, depth - 1), 0,
                               2 * GRAMC_PLAIN_EXIT_CELL, 0};
  if (!waiter.call || !GRAMC_ADD(parser, chart->waiters, waiter))
    return 0;
  return chart->calls.items[call].waiters = (uint32_t)chart->waiters.count - 1;
}

static bool gramc_is_stop(const gramc_call *call) {
  return call->height % GRAMC_SHORTCUT_STRIDE == 0;
}

static uint32_t gramc_known_top(const gramc_chart *chart, const gramc_call *call) {
  for (uint32_t memo = call->memos; memo; memo = chart->shortcuts.items[memo].next)
    if (chart->shortcuts.items[memo].kind == chart->kind)
      return chart->shortcuts.items[memo].top;
  return 0;
}

/* The call that has to end when this one does, or 0. */
static uint32_t gramc_ends_with(const gramc_parser *parser, const gramc_call *call) {
  const gramc_waiter *waiter = &parser->chart.waiters.items[call->waiters];
  const gramc_cell *cell =
      &parser->machine->cells[gramc_cell_at(parser->machine, waiter->state, parser->chart.kind)];
  return !waiter->next && cell->operation == GRAMC_OP_EXIT ? waiter->call : 0;
}

/* Notes the top at each stop on the way from `call` to `end`. */
static uint32_t gramc_remember_top(gramc_parser *parser, uint32_t call, uint32_t end, uint32_t top) {
  gramc_chart *chart = &parser->chart;
  for (; call != end; call = chart->waiters.items[chart->calls.items[call].waiters].call) {
    const gramc_shortcut memo = {chart->kind, top, chart->calls.items[call].memos};
    if (!gramc_is_stop(&chart->calls.items[call]))
      continue;
    if (!GRAMC_ADD(parser, chart->shortcuts, memo))
      return 0;
    chart->calls.items[call].memos = (uint32_t)chart->shortcuts.count - 1;
  }
  return top;
}

GRAMC_INTERNAL uint32_t gramc_shortcut_top(gramc_parser *parser, uint32_t call) {
  const gramc_chart *chart = &parser->chart;
  const gramc_call *at = &chart->calls.items[call];
  /* A frame that is in the chart may be on other ways too, which then share the rest. A call of this set may
     get more waiters. */
  if (at->is_frame ? at->callee && gramc_known_frame(chart, at->callee - 1)
                   : !gramc_is_stop(at) || call >= chart->first_new_call)
    return call;
  for (uint32_t end = call;; at = &chart->calls.items[end]) {
    uint32_t top = at->is_frame ? gramc_frame_call(parser, gramc_landing(parser, at->callee, chart->kind))
                                : gramc_known_top(chart, at);
    if (parser->failure)
      return 0;
    const uint32_t next = top ? 0 : gramc_ends_with(parser, at);
    if (!next)
      return gramc_remember_top(parser, call, end, top ? top : end);
    end = next;
  }
}

GRAMC_INTERNAL bool gramc_unfold_shortcut(gramc_parser *parser, uint32_t link) {
  gramc_chart *chart = &parser->chart;
  gramc_link ended = chart->links.items[link];
  if (ended.via != GRAMC_VIA_SHORTCUT)
    return true;
  const gramc_shortcut shortcut = chart->shortcuts.items[ended.before];
  uint32_t inside = ended.inside;
  for (uint32_t call = shortcut.next; call != shortcut.top;) {
    const uint32_t last = gramc_last_waiter(parser, call);
    const gramc_waiter waiter = chart->waiters.items[last];
    const gramc_link resumed = {waiter.before, waiter.via, inside, 0};
    ended = (gramc_link){gramc_add_link(parser, resumed),
                         2 * gramc_cell_at(parser->machine, waiter.state, shortcut.kind), 0, 0};
    inside = gramc_add_link(parser, ended);
    if (parser->failure)
      return false;
    call = waiter.call;
  }
  ended.other = chart->links.items[link].other;
  chart->links.items[link] = ended;
  return true;
}
