#include "fallback.h"

#include "choice.h"
#include "events.h"
#include "recovery.h"

/* A parser that only recognises keeps one derivation while that is cheap, so that it knows its open brackets.
 */
enum { GRAMC_CHEAP_LINKS = 16384 };

/* What is left to walk of a derivation is a stack of these, each with its number in the bits above. */
enum { GRAMC_WALK_DERIVATION, GRAMC_WALK_VIA, GRAMC_WALK_KINDS };

static bool gramc_open_stretch(gramc_parser *parser) {
  gramc_chart *chart = &parser->chart;
  const gramc_machine *machine = parser->machine;
  gramc_fallback_drop(parser);
  if (!gramc_chart_start(parser, parser->state, parser->stack.frames.count, &chart->trial))
    return false;
  const bool tree_matters =
      parser->options.build_tree || parser->runs_actions || machine->has_ties || machine->has_error_rules;
  chart->recording = tree_matters ? GRAMC_RECORD_ALL : GRAMC_RECORD_ONE_WAY;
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

/* The derivation of the whole stretch: of each way, inside all the calls that it has left open. */
static uint32_t gramc_stretch_derivation(gramc_parser *parser) {
  const gramc_chart *chart = &parser->chart;
  uint32_t whole = 0;
  for (size_t i = 0; i < chart->trial.end; i++) {
    const gramc_waiter *waiter = &chart->ways.items[i];
    gramc_link link = {waiter->before, waiter->via, 0, 0};
    while (!chart->calls.items[waiter->call].is_frame) {
      waiter = gramc_first_waiter(chart, waiter->call);
      link = (gramc_link){waiter->before, waiter->via, gramc_add_link(parser, link), 0};
    }
    link.other = chart->recording == GRAMC_RECORD_ALL ? whole : 0;
    whole = gramc_add_link(parser, link);
  }
  return parser->failure ? 0 : whole;
}

static bool gramc_walk_link(gramc_parser *parser, uint32_t derivation, size_t position) {
  gramc_chart *chart = &parser->chart;
  if (chart->links.items[derivation].other)
    derivation = gramc_choose(parser, derivation, position);
  if (!derivation || !gramc_unfold_shortcut(parser, derivation) || !GRAMC_ROOM(parser, chart->pending, 3))
    return false;
  const gramc_link link = chart->links.items[derivation];
  if (link.inside)
    chart->pending.items[chart->pending.count++] = GRAMC_WALK_KINDS * link.inside + GRAMC_WALK_DERIVATION;
  chart->pending.items[chart->pending.count++] = GRAMC_WALK_KINDS * link.via + GRAMC_WALK_VIA;
  if (link.before)
    chart->pending.items[chart->pending.count++] = GRAMC_WALK_KINDS * link.before + GRAMC_WALK_DERIVATION;
  return true;
}

/* Walks the chosen tree from left to right, and lists the branches that it takes. */
static bool gramc_list_decisions(gramc_parser *parser) {
  gramc_chart *chart = &parser->chart;
  const uint32_t whole = gramc_stretch_derivation(parser);
  size_t position = 0;
  chart->pending.count = 0;
  bool is_well = whole && gramc_walk_link(parser, whole, position);
  while (is_well && chart->pending.count) {
    const uint32_t entry = chart->pending.items[--chart->pending.count], number = entry / GRAMC_WALK_KINDS;
    if (entry % GRAMC_WALK_KINDS == GRAMC_WALK_DERIVATION) {
      is_well = gramc_walk_link(parser, number, position);
    } else {
      position += parser->machine->cells[number / 2].operation == GRAMC_OP_SHIFT;
      is_well = number % 2 == 0 || GRAMC_ADD(parser, chart->decisions, number / 2);
    }
  }
  return is_well;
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
  if (chart->recording == GRAMC_RECORD_NOTHING)
    return gramc_leap_over_stretch(parser);
  return !chart->has_forked || gramc_list_decisions(parser);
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
