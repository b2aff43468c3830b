/* The loop that says whose turn it is: the machine's, the lookahead's or recovery's. */
#include "runtime/api/parser.h"

GRAMC_INTERNAL bool gramc_goes_on(gramc_parser *parser) {
  gramc_machine *machine = &parser->machine;
  if (parser->memory.failure && !parser->failure.message) {
    const size_t index = parser->recovery.failure_at;
    const gramc_position at = gramc_position_at(
        &machine->input, index ? gramc_queued_at(machine, index)->token.offset : gramc_next_offset(machine));
    parser->failure =
        (gramc_error){at.offset, 0, at.line, at.column, parser->memory.reason, -1, NULL, 0, "", "", 0};
  }
  if (parser->memory.failure || parser->recovery.has_given_up)
    parser->phase = GRAMC_INPUT_STOPPED;
  return parser->phase == GRAMC_INPUT_OPEN;
}

GRAMC_INTERNAL bool gramc_stop(gramc_parser *parser, gramc_status status, const char *reason) {
  gramc_fail(&parser->memory, status, reason);
  return gramc_goes_on(parser);
}

static void gramc_accept(gramc_parser *parser) {
  gramc_values *values = &parser->machine.values;
  if (parser->options.build_tree && !gramc_tree_finish(&parser->machine.tree))
    return;
  if (values->slots.count)
    parser->result = values->slots.items[--values->slots.count];
  if (!parser->recovery.errors.count && !parser->keeps_result)
    parser->result.tag = GRAMC_TAG_PLAIN;
  parser->phase = GRAMC_INPUT_ACCEPTED;
}

#if GRAMC_HAS_FALLBACK
/* With no steps to follow, the stack is set to that of the one way that is left. */
static gramc_halt gramc_leap_over_stretch(gramc_parser *parser) {
  gramc_machine *machine = &parser->machine;
  gramc_stack *stack = &machine->stack;
  gramc_chart *chart = &parser->lookahead.chart;
  const size_t length = parser->lookahead.kinds.count;
  const bool is_last = gramc_queued_at(machine, length - 1)->token.kind == GRAMC_END_SYMBOL;
  uint32_t vertex = chart->tops.items[0];
  gramc_lookahead_drop(&parser->lookahead);
  for (chart->pending.count = 0; !chart->vertices.items[vertex].is_frame;
       vertex = gramc_vertex_below(chart, vertex))
    if (!GRAMC_APPEND(&parser->memory, chart->pending, vertex))
      return GRAMC_HALT_WAITING;
  stack->state = chart->vertices.items[vertex].state;
  stack->frames.count = chart->vertices.items[vertex].position;
  while (chart->pending.count > is_last) {
    const gramc_vertex *next = &chart->vertices.items[chart->pending.items[--chart->pending.count]];
    if (!gramc_push_state(machine, next->state))
      return GRAMC_HALT_WAITING;
    if (next->position)
      stack->frames.items[stack->frames.count].place =
          gramc_queued_at(machine, next->position - 1)->token.offset;
  }
  for (size_t i = is_last; i < length; i++)
    gramc_discard_queued(machine, gramc_take_token(machine));
  return is_last ? GRAMC_HALT_ACCEPT : GRAMC_HALT_NONE;
}
#endif

#if GRAMC_HAS_FORKS
static gramc_verdict gramc_offer(gramc_parser *parser, const gramc_fork *fork, gramc_queued *queued) {
  gramc_verdict verdict = gramc_fork_take(&parser->lookahead, fork, queued->token.kind);
  if (verdict == GRAMC_VERDICT_MISFIT && gramc_is_unsettled(&parser->machine, queued) &&
      gramc_demote(parser->tables, &queued->token))
    verdict = gramc_fork_take(&parser->lookahead, fork, queued->token.kind);
  queued->flags |= verdict != GRAMC_VERDICT_MISFIT ? GRAMC_IS_SETTLED : 0U;
  return verdict;
}

/* Offers tokens to a fork until it has a verdict, or they run out. */
static gramc_verdict gramc_read_ahead(gramc_parser *parser, const gramc_fork *fork) {
  gramc_lookahead *lookahead = &parser->lookahead;
  const gramc_tables *tables = parser->tables;
  gramc_verdict verdict = GRAMC_VERDICT_MORE;
  if (!lookahead->kinds.count)
    lookahead->may_leap = !parser->options.build_tree && !parser->machine.values.are_wanted &&
                          !tables->has_ties && !tables->has_error_rules;
  while (verdict == GRAMC_VERDICT_MORE) {
#if GRAMC_HAS_CONDITIONS
    if (lookahead->kinds.count == gramc_queue_length(&parser->machine))
      gramc_begin_peek(parser);
#endif
    gramc_queued *queued = gramc_read_token(&parser->machine, lookahead->kinds.count);
    if (!queued)
      return verdict;
    verdict = gramc_offer(parser, fork, queued);
  }
#if GRAMC_HAS_CONDITIONS
  verdict = gramc_end_peek(parser, verdict);
#endif
  return verdict;
}

static void gramc_count_fallback(gramc_parser *parser) {
  const gramc_numbers *kinds = &parser->lookahead.kinds;
  if (parser->lookahead.is_falling_back)
    parser->fallback_tokens += kinds->count - (kinds->items[kinds->count - 1] == GRAMC_END_SYMBOL);
}

/* Where every step is a fork, a stretch starts early. The steps before its first real fork are still due. */
static gramc_halt gramc_fail_ahead(gramc_parser *parser) {
  gramc_machine *machine = &parser->machine;
  const gramc_tables *tables = parser->tables;
  const size_t index = parser->lookahead.kinds.count;
  if (tables->has_error_rules)
    gramc_count_fallback(parser);
  for (uint32_t step;
       !tables->has_error_rules &&
       gramc_production_of(tables, step = gramc_sole_step(tables, machine->stack.state,
                                                          gramc_queued_at(machine, 0)->token.kind));)
    if (gramc_take_step(machine, step) != GRAMC_HALT_NONE)
      return GRAMC_HALT_WAITING;
  gramc_reject_ahead(&parser->recovery, index);
  return GRAMC_HALT_NONE;
}

static gramc_halt gramc_leave_fork(gramc_parser *parser, const gramc_fork *fork, uint32_t step) {
#if GRAMC_HAS_CONDITIONS
  gramc_undo_early_read(parser, fork, step);
#endif
  (void)fork;
  return gramc_take_step(&parser->machine, step);
}

static gramc_halt gramc_pass_fork(gramc_parser *parser) {
  gramc_machine *machine = &parser->machine;
  gramc_lookahead *lookahead = &parser->lookahead;
  const gramc_fork *fork =
      gramc_fork_of(parser->tables, gramc_step_at(parser->tables, machine->stack.state,
                                                  gramc_queued_at(machine, 0)->token.kind));
  const gramc_verdict verdict =
      gramc_is_decided(lookahead) ? GRAMC_VERDICT_DECIDED : gramc_read_ahead(parser, fork);
  if (parser->memory.failure)
    return GRAMC_HALT_WAITING;
  if (verdict == GRAMC_VERDICT_MISFIT)
    return lookahead->kinds.count ? gramc_fail_ahead(parser)
                                  : gramc_leave_fork(parser, fork, fork->otherwise);
  if (verdict == GRAMC_VERDICT_MORE) {
    gramc_confirm(machine);
    return GRAMC_HALT_WAITING;
  }
  gramc_count_fallback(parser);
#if GRAMC_HAS_FALLBACK
  if (verdict == GRAMC_VERDICT_LEAP)
    return gramc_leap_over_stretch(parser);
#endif
  const gramc_turn turn = gramc_fork_turn(lookahead, fork);
  return !turn.is_tie || gramc_refuse_tie(&parser->recovery) ? gramc_leave_fork(parser, fork, turn.step)
                                                             : GRAMC_HALT_NONE;
}
#endif

static gramc_halt gramc_take_turn(gramc_parser *parser) {
  gramc_machine *machine = &parser->machine;
  if (parser->recovery.repair_at)
    return gramc_repair(&parser->recovery) ? GRAMC_HALT_NONE : GRAMC_HALT_WAITING;
#if GRAMC_HAS_DFA
  gramc_halt halt =
      parser->reader != GRAMC_READER_MACHINE ? gramc_go_ahead(parser) : gramc_machine_run(machine);
#else
  gramc_halt halt = gramc_machine_run(machine);
#endif
#if GRAMC_HAS_FORKS
  if (halt == GRAMC_HALT_FORK)
    halt = gramc_pass_fork(parser);
#endif
  if (GRAMC_HAS_SOFT_TOKENS && halt == GRAMC_HALT_SOFT) {
    gramc_queued *queued = gramc_queued_at(machine, 0);
    queued->flags |= GRAMC_IS_SETTLED;
    if (!gramc_fits(&parser->lookahead, queued->token.kind))
      gramc_demote(parser->tables, &queued->token);
  } else if (halt == GRAMC_HALT_ERROR) {
    gramc_reject(&parser->recovery);
  } else if (halt == GRAMC_HALT_ACCEPT) {
    gramc_accept(parser);
  }
  return halt;
}

GRAMC_INTERNAL void gramc_drive(gramc_parser *parser) {
  while (gramc_goes_on(parser) && gramc_take_turn(parser) != GRAMC_HALT_WAITING)
    continue;
  gramc_goes_on(parser);
}
