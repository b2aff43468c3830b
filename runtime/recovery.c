#include "recovery.h"

#include "events.h"
#include "fallback.h"

static bool gramc_leaves_errors(const gramc_parser *parser) {
  return GRAMC_HAS_ERROR_RULES && parser->machine->code.reject;
}

static bool gramc_report_once(gramc_parser *parser, size_t index, bool is_tie) {
  return index < parser->errors.quiet_shifts || gramc_report(parser, index, is_tie);
}

/* A repaired input is not what the user wrote, so no action sees any more of it. */
static bool gramc_go_on_without_actions(gramc_parser *parser) {
  gramc_discard_slots(parser, 0);
  parser->runs_actions = false;
  if (!parser->options.recover)
    parser->phase = GRAMC_INPUT_STOPPED;
  return parser->options.recover;
}

static bool gramc_ask_for_repair(gramc_parser *parser, size_t index) {
  const gramc_flaw *flaw = gramc_flaw_of(parser, &gramc_queued_at(&parser->input, index)->token);
  parser->errors.repair_at = index + 1;
  gramc_fallback_drop(parser);
  if (gramc_go_on_without_actions(parser) && flaw && gramc_suggests_utf16(&flaw->fault))
    parser->phase = GRAMC_INPUT_STOPPED;
  return parser->phase == GRAMC_INPUT_OPEN;
}

GRAMC_INTERNAL void gramc_raise(gramc_parser *parser) {
  gramc_fallback_drop(parser);
  if (!gramc_take_refuge(parser))
    parser->phase = GRAMC_INPUT_STOPPED;
}

GRAMC_INTERNAL bool gramc_reject(gramc_parser *parser) {
  if (gramc_leaves_errors(parser)) {
    parser->machine->code.reject(parser, 0, false);
    return false;
  }
  if (!gramc_report_once(parser, 0, false))
    return false;
  if (parser->machine->has_error_rules && gramc_reduce_by_default(parser))
    return true;
  if (gramc_has_refuge(parser)) {
    gramc_raise(parser);
    return parser->phase == GRAMC_INPUT_OPEN;
  }
  if (!parser->machine->has_error_rules) {
    parser->state = parser->anchor.state;
    parser->stack.frames.count = parser->anchor.depth;
    parser->brackets.count = parser->anchor.brackets;
  }
  parser->sight = GRAMC_UNSEEN;
  return gramc_ask_for_repair(parser, 0);
}

GRAMC_INTERNAL bool gramc_reject_ahead(gramc_parser *parser, size_t index) {
  if (gramc_leaves_errors(parser)) {
    parser->machine->code.reject(parser, index, false);
    return true;
  }
  if (!gramc_report_once(parser, index, false))
    return false;
  if (!parser->machine->has_error_rules)
    gramc_ask_for_repair(parser, index);
  return parser->machine->has_error_rules;
}

GRAMC_INTERNAL gramc_outcome gramc_refuse_tie(gramc_parser *parser) {
  gramc_queued_at(&parser->input, 0)->flags &= ~(unsigned)GRAMC_IS_TIED;
  if (gramc_leaves_errors(parser)) {
    parser->machine->code.reject(parser, 0, true);
    return GRAMC_OUTCOME_STOP;
  }
  if (!gramc_report_once(parser, 0, true))
    return GRAMC_OUTCOME_STOP;
  if (gramc_has_refuge(parser))
    return GRAMC_OUTCOME_RAISE;
  /* The input needs no repair to be read as if the operator were %left. */
  return gramc_go_on_without_actions(parser) ? GRAMC_OUTCOME_GO_ON : GRAMC_OUTCOME_STOP;
}
