#include "predict.h"

#include "events.h"
#include "fallback.h"
#include "recovery.h"

/* Each function here that returns a bool tells whether the parser can go on without more input. */

static bool gramc_heed(gramc_parser *parser, gramc_outcome outcome) {
  if (outcome == GRAMC_OUTCOME_RAISE)
    gramc_raise(parser);
  return parser->phase == GRAMC_INPUT_OPEN;
}

enum { GRAMC_LONGEST_EMPTY_RUN = 20000000 };

static bool gramc_count_empty(gramc_parser *parser) {
  if (parser->empty_run.tokens != parser->statistics.tokens)
    parser->empty_run = (gramc_empty_run){parser->statistics.tokens, 0};
  return ++parser->empty_run.reductions <= GRAMC_LONGEST_EMPTY_RUN ||
         gramc_fail(parser, GRAMC_LIMIT, "the tree has more than 20,000,000 empty nodes between two tokens");
}

static gramc_outcome gramc_run_marks(gramc_parser *parser, const gramc_cell *cell) {
  const gramc_machine *machine = parser->machine;
  for (uint32_t i = 0; i < cell->mark_count; i++) {
    const uint32_t marker = machine->marks[cell->marks + i];
    gramc_outcome outcome = GRAMC_OUTCOME_GO_ON;
    if (machine->markers[marker].kind == GRAMC_MARKER_TIE) {
      outcome = parser->sight == GRAMC_MISFITS ? outcome : gramc_refuse_tie(parser);
    } else if (machine->markers[marker].kind != GRAMC_MARKER_IDLE) {
      if (!machine->markers[marker].length && !gramc_count_empty(parser))
        return GRAMC_OUTCOME_STOP;
      gramc_refuges_reduce(parser, machine->markers[marker].length);
      outcome = gramc_reduce(parser, marker);
    }
    if (outcome != GRAMC_OUTCOME_GO_ON)
      return outcome;
  }
  return GRAMC_OUTCOME_GO_ON;
}

static void gramc_accept(gramc_parser *parser) {
  if (parser->options.build_tree && !gramc_tree_finish(parser))
    return;
  if (parser->slots.count)
    parser->result = parser->slots.items[--parser->slots.count];
  if (!parser->errors.list.count && !parser->keeps_result)
    parser->result.tag = GRAMC_TAG_PLAIN;
  parser->phase = GRAMC_INPUT_ACCEPTED;
}

static bool gramc_take_token(gramc_parser *parser, uint32_t target) {
  /* With no frame left, the token is the end of the input, after the start symbol. */
  if (!parser->stack.frames.count) {
    gramc_accept(parser);
    return false;
  }
  parser->state = target;
  parser->sight = GRAMC_UNSEEN;
  parser->errors.quiet_shifts -= parser->errors.quiet_shifts > 0;
  gramc_fallback_shifted(parser);
  gramc_refuges_shift(parser);
  return gramc_heed(parser, gramc_shift(parser));
}

static bool gramc_pop_frame(gramc_parser *parser) {
  if (!gramc_refuges_pop(parser))
    return false;
  parser->state = gramc_frame_at(&parser->stack, parser->stack.frames.count--);
  return true;
}

/* Goes down the chain of one cell, which is not a fork. */
static bool gramc_run_cell(gramc_parser *parser, uint32_t index) {
  for (;;) {
    const gramc_cell *cell = &parser->machine->cells[index];
    /* A frame pushed for a misfit would overwrite one of the anchor's. */
    if (cell->operation == GRAMC_OP_ERROR ||
        (cell->operation == GRAMC_OP_CALL && parser->sight == GRAMC_MISFITS))
      return gramc_reject(parser);
    const gramc_outcome outcome = cell->mark_count ? gramc_run_marks(parser, cell) : GRAMC_OUTCOME_GO_ON;
    if (outcome != GRAMC_OUTCOME_GO_ON)
      return gramc_heed(parser, outcome);
    if (cell->operation == GRAMC_OP_SHIFT)
      return gramc_take_token(parser, cell->target);
    if (cell->operation == GRAMC_OP_EXIT)
      return gramc_pop_frame(parser);
    if (cell->operation == GRAMC_OP_LOOKUP) {
      parser->state = cell->target;
      return true;
    }
    if (!gramc_push_frame(parser, cell->target))
      return false;
    index = cell->next;
  }
}

#if GRAMC_HAS_FORKS
/* Asks the real stack first: a token that can follow somewhere often cannot follow here. Then the next
   tokens, and only then Earley. */
static bool gramc_run_fork(gramc_parser *parser, const gramc_cell *fork, uint32_t kind) {
  uint32_t branch = gramc_fallback_decision(parser);
  if (branch)
    return gramc_run_cell(parser, branch);
  size_t fitting = 0;
  for (uint32_t i = 0; i < fork->next; i++) {
    const uint32_t cell = parser->machine->choices[fork->detail + i];
    if (gramc_cell_fits(parser, cell, parser->stack.frames.count, kind)) {
      branch = cell;
      fitting++;
    }
  }
  if (fitting < 2)
    return gramc_run_cell(parser, branch);
  const gramc_peek peek = fork->flags & GRAMC_MAY_PEEK ? gramc_peek_ahead(parser) : gramc_peek_undecided();
  if (peek.verdict == GRAMC_PEEK_UNDECIDED)
    return gramc_fall_back(parser);
  if (peek.verdict == GRAMC_PEEK_WAITING)
    return false;
  if (peek.verdict == GRAMC_PEEK_FAILED && !gramc_reject_ahead(parser, peek.index))
    return parser->phase == GRAMC_INPUT_OPEN;
  return gramc_run_cell(parser, peek.branch);
}
#endif

static bool gramc_see_token(gramc_parser *parser) {
  const gramc_machine *machine = parser->machine;
  const size_t depth = parser->stack.frames.count;
  gramc_queued *queued = gramc_read_token(parser, 0);
  if (!queued)
    return false;
  parser->anchor = (gramc_anchor){parser->state, depth, parser->brackets.count};
  parser->sight = GRAMC_SEEN;
  gramc_token demoted = queued->token;
  if (gramc_demote(machine, &demoted) &&
      !gramc_cell_fits(parser, gramc_cell_at(machine, parser->state, queued->token.kind), depth,
                       queued->token.kind))
    queued->token = demoted;
  return true;
}

static bool gramc_step_with_token(gramc_parser *parser) {
  const gramc_machine *machine = parser->machine;
  const gramc_queued *queued = gramc_queued_at(&parser->input, 0);
  const uint32_t kind = queued->token.kind;
  if (queued->flags & GRAMC_IS_TIED)
    return gramc_heed(parser, gramc_refuse_tie(parser));
  const uint32_t cell = gramc_cell_at(machine, parser->state, kind);
  if (parser->sight == GRAMC_SEEN)
    parser->sight =
        gramc_cell_fits(parser, cell, parser->stack.frames.count, kind) ? GRAMC_FITS : GRAMC_MISFITS;
  if (GRAMC_HAS_ERROR_RULES && machine->has_error_rules && parser->sight == GRAMC_MISFITS)
    return gramc_reject(parser);
#if GRAMC_HAS_FORKS
  if (machine->cells[cell].operation == GRAMC_OP_FORK)
    return gramc_run_fork(parser, &machine->cells[cell], kind);
#endif
  return gramc_run_cell(parser, cell);
}

static bool gramc_can_sprint(const gramc_parser *parser) {
  const gramc_input *input = &parser->input;
  return parser->machine->code.sprint && !gramc_queue_length(input) && !parser->options.build_tree &&
         !parser->errors.list.count && !parser->has_lost_brackets && !input->is_pushed &&
         gramc_scanner_is_plain(&input->scanner);
}

static bool gramc_step(gramc_parser *parser) {
  if (parser->errors.repair_at)
    return gramc_repair(parser);
  if (gramc_is_falling_back(parser))
    return gramc_fall_back(parser);
  if (!gramc_refuges_note(parser))
    return false;
  if (parser->sight != GRAMC_UNSEEN)
    return gramc_step_with_token(parser);
  if (gramc_can_sprint(parser)) {
    parser->machine->code.sprint(parser);
    if (parser->phase != GRAMC_INPUT_OPEN || parser->sight != GRAMC_UNSEEN)
      return true;
  }
  const uint32_t eager = parser->machine->states[parser->state].eager;
  if (eager)
    return gramc_run_cell(parser, eager);
  return gramc_must_fall_back(parser) ? gramc_fall_back(parser) : gramc_see_token(parser);
}

GRAMC_INTERNAL void gramc_drive(gramc_parser *parser) {
  while (parser->phase == GRAMC_INPUT_OPEN && gramc_step(parser))
    continue;
}
