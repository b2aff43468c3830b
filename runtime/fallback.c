#include "fallback.h"

#include "choice.h"
#include "events.h"
#include "recovery.h"

/* A parser that only recognises keeps one derivation while that is cheap, to know its open brackets. */
enum { GRAMC_CHEAP_LINKS = 16384 };

static bool gramc_open_stretch(gramc_parser *parser) {
  gramc_chart *chart = &parser->chart;
  const gramc_machine *machine = parser->machine;
  gramc_fallback_drop(parser);
  if (!gramc_chart_start(parser, parser->state, parser->stack.frames.count, &chart->trial))
    return false;
  const bool tree_matters =
      parser->options.build_tree || parser->runs_actions || machine->has_ties || machine->has_error_rules;
  chart->from_first_fork = tree_matters ? GRAMC_RECORD_ALL : GRAMC_RECORD_ONE_WAY;
  chart->is_open = true;
  return true;
}

static bool gramc_has_one_way(const gramc_chart *chart) {
  const gramc_waiter *ways = chart->ways.items;
  for (size_t i = 1; i < chart->trial.end; i++)
    if (ways[i].state != ways[0].state || ways[i].call != ways[0].call)
      return false;
  return chart->calls.items[ways[0].call].is_alone;
}

/* Adds a link to the derivation of a call that has not ended, or for a frame to that of the whole stretch. */
static bool gramc_leave_open(gramc_parser *parser, const gramc_waiter *waiter, uint32_t inside,
                             uint32_t *whole) {
  gramc_call *call = &parser->chart.calls.items[waiter->call];
  uint32_t *derivation = call->is_frame ? whole : &call->so_far;
  const gramc_link link = {waiter->before, waiter->via, inside, 0};
  if (!*derivation)
    return (*derivation = gramc_add_link(parser, link)) != 0;
  return parser->chart.recording != GRAMC_RECORD_ALL || gramc_add_other_way(parser, *derivation, link);
}

/* The derivation of the whole stretch: of each way, inside the calls that it has left open. A call's first
   waiter is in an earlier call; one in a later call may be a left recursion, and is left out. */
static uint32_t gramc_stretch_derivation(gramc_parser *parser) {
  const gramc_chart *chart = &parser->chart;
  uint32_t whole = 0;
  for (size_t i = 0; i < chart->trial.end; i++)
    if (!gramc_leave_open(parser, &chart->ways.items[i], 0, &whole))
      return 0;
  for (size_t id = chart->calls.count - 1; id; id--) {
    const gramc_call *call = &chart->calls.items[id];
    for (uint32_t at = call->so_far ? call->waiters : 0; at; at = chart->waiters.items[at].next)
      if (chart->waiters.items[at].call < id &&
          !gramc_leave_open(parser, &chart->waiters.items[at], call->so_far, &whole))
        return 0;
  }
  return whole;
}

/* False where the derivation has several links, or the parser has stopped. */
static bool gramc_walk_link(gramc_parser *parser, uint32_t derivation) {
  gramc_chart *chart = &parser->chart;
  if (chart->links.items[derivation].other || !gramc_unfold_shortcut(parser, derivation) ||
      !GRAMC_ROOM(parser, chart->pending, 3))
    return false;
  const gramc_link link = chart->links.items[derivation];
  if (link.inside)
    chart->pending.items[chart->pending.count++] = 2 * link.inside;
  if (link.via % 2)
    chart->pending.items[chart->pending.count++] = link.via;
  if (link.before)
    chart->pending.items[chart->pending.count++] = 2 * link.before;
  return true;
}

/* Lists the branches that a derivation takes, from left to right. False unless it is just one tree. What is
   left to walk is a stack of derivations, doubled, and of branches as in `via`, which are odd. */
static bool gramc_walk_tree(gramc_parser *parser, uint32_t whole) {
  gramc_chart *chart = &parser->chart;
  chart->pending.count = chart->decisions.count = 0;
  bool is_well = whole && gramc_walk_link(parser, whole);
  while (is_well && chart->pending.count) {
    const uint32_t entry = chart->pending.items[--chart->pending.count];
    is_well = entry % 2 ? GRAMC_ADD(parser, chart->decisions, entry / 2) : gramc_walk_link(parser, entry / 2);
  }
  return is_well;
}

static bool gramc_list_decisions(gramc_parser *parser) {
  const uint32_t whole = gramc_stretch_derivation(parser);
  return gramc_walk_tree(parser, whole) ||
         (!parser->failure && gramc_walk_tree(parser, gramc_choose(parser, whole)));
}

/* With no derivation to follow, the stack is set to that of the one way that is left. */
static bool gramc_leap_over_stretch(gramc_parser *parser) {
  gramc_chart *chart = &parser->chart;
  gramc_stack *stack = &parser->stack;
  uint32_t call = chart->ways.items[0].call;
  for (chart->pending.count = 0; !chart->calls.items[call].is_frame;
       call = gramc_first_waiter(chart, call)->call)
    if (!GRAMC_ADD(parser, chart->pending, gramc_first_waiter(chart, call)->state))
      return false;
  for (stack->frames.count = chart->calls.items[call].callee; chart->pending.count;)
    if (!gramc_push_frame(parser, chart->pending.items[--chart->pending.count]))
      return false;
  parser->state = chart->ways.items[0].state;
  parser->sight = GRAMC_UNSEEN;
  parser->brackets.count = parser->errors.quiet_shifts = 0;
  parser->has_lost_brackets = parser->machine->bracket_pair_count > 0;
  if (!stack->frames.count) {
    parser->phase = GRAMC_INPUT_ACCEPTED;
    chart->length--;
  }
  parser->statistics.tokens += chart->length;
  for (; chart->length; chart->length--, parser->input.front++)
    gramc_discard_queued(parser, gramc_queued_at(&parser->input, 0));
  return true;
}

static bool gramc_close_stretch(gramc_parser *parser) {
  gramc_chart *chart = &parser->chart;
  chart->is_open = false;
  parser->statistics.fallback_tokens +=
      chart->length - (gramc_queued_at(&parser->input, chart->length - 1)->token.kind == GRAMC_END_SYMBOL);
  if (!chart->has_forked)
    return true;
  return chart->recording == GRAMC_RECORD_NOTHING ? gramc_leap_over_stretch(parser)
                                                  : gramc_list_decisions(parser);
}

static bool gramc_fail_stretch(gramc_parser *parser) {
  gramc_chart *chart = &parser->chart;
  const size_t index = chart->length;
  if (parser->failure)
    return false;
  chart->is_open = false;
  if (parser->sight == GRAMC_UNSEEN) {
    /* The stretch did not start at a fork, and the reductions that come before an error are still due. */
    chart->length = 1;
    return true;
  }
  /* An error rule takes over from the best of the ways that got this far. */
  if (parser->machine->has_error_rules && !gramc_close_stretch(parser))
    return false;
  if (!gramc_reject_ahead(parser, index))
    gramc_fallback_drop(parser);
  return parser->phase == GRAMC_INPUT_OPEN;
}

/* Only the ways of the last set are needed, so they move to the front. */
static void gramc_keep_last_ways(gramc_chart *chart) {
  const size_t count = chart->trial.end - chart->trial.first;
  for (size_t i = 0; i < count; i++)
    chart->ways.items[i] = chart->ways.items[chart->trial.first + i];
  chart->trial = (gramc_trial){0, count, 0};
}

GRAMC_INTERNAL bool gramc_fall_back(gramc_parser *parser) {
  gramc_chart *chart = &parser->chart;
  if (!chart->is_open && !gramc_open_stretch(parser))
    return false;
  for (gramc_queued *queued; (queued = gramc_read_token(parser, chart->length)) != NULL;) {
    if (!gramc_chart_advance(parser, &chart->trial, queued->token.kind) &&
        (parser->failure || !gramc_demote(parser->machine, &queued->token) ||
         !gramc_chart_advance(parser, &chart->trial, queued->token.kind)))
      return gramc_fail_stretch(parser);
    chart->length++;
    gramc_keep_last_ways(chart);
    if (gramc_has_one_way(chart))
      return gramc_close_stretch(parser);
    if (chart->recording == GRAMC_RECORD_ONE_WAY && chart->links.count > GRAMC_CHEAP_LINKS)
      chart->recording = GRAMC_RECORD_NOTHING;
  }
  return false;
}
