#include "trial.h"

#include <string.h>

static void gramc_locate(gramc_parser *parser, gramc_error *error, uint64_t offset) {
  const gramc_position position = gramc_position_at(parser, offset);
  error->offset = offset;
  error->line = position.line;
  error->column = position.column;
}

GRAMC_INTERNAL void gramc_locate_failure(gramc_parser *parser) {
  const gramc_input *input = &parser->input;
  gramc_locate(parser, &parser->errors.last,
               gramc_queue_length(input) ? gramc_queued_at(input, 0)->token.offset : input->scanner.position);
}

GRAMC_INTERNAL bool gramc_fail(gramc_parser *parser, gramc_status status, const char *message) {
  if (parser->failure)
    return false;
  parser->failure = status;
  parser->phase = GRAMC_INPUT_STOPPED;
  parser->errors.last = (gramc_error){.message = message, .found = -1, .repair = "", .excerpt = ""};
  gramc_locate_failure(parser);
  return false;
}

GRAMC_INTERNAL bool gramc_fail_memory(gramc_parser *parser) {
  if (parser->memory.reached_limit)
    return gramc_fail(parser, GRAMC_LIMIT, "the input needs too much memory (max_memory)");
  return gramc_fail(parser, GRAMC_OUT_OF_MEMORY, "out of memory");
}

/* Copies the expected tokens and the wording to a block of the error's own. */
static bool gramc_record(gramc_parser *parser, gramc_error error) {
  gramc_errors *errors = &parser->errors;
  const size_t listed = errors->expected.count * sizeof(gramc_symbol);
  const size_t size = listed + errors->wording.count + GRAMC_REPAIR_SIZE + GRAMC_EXCERPT_SIZE;
  if (parser->failure || !GRAMC_ROOM(parser, errors->list, 1))
    return false;
  void *block = gramc_resize(&parser->memory, NULL, 0, size);
  if (!block)
    return gramc_fail_memory(parser);
  char *wording = (char *)block + listed, *repair = wording + errors->wording.count;
  error.expected = listed ? memcpy(block, errors->expected.items, listed) : block;
  error.expected_count = errors->expected.count;
  error.message = memcpy(wording, errors->wording.items, errors->wording.count);
  error.repair = repair;
  *repair = '\0';
  gramc_recorded_error *recorded = &errors->list.items[errors->list.count++];
  *recorded = (gramc_recorded_error){error, block, size, repair, NULL};
  gramc_start_excerpt(&parser->input, recorded, repair + GRAMC_REPAIR_SIZE);
  return true;
}

/* A token that never ends is shown where it starts, and a wrong character in a long one where it stands. */
static uint64_t gramc_blamed_offset(const gramc_parser *parser, const gramc_token *token) {
  const gramc_flaw *flaw = gramc_flaw_of(parser, token);
  if (!flaw || flaw->fault.cause == GRAMC_CAUSE_END || flaw->fault.character == '\n' ||
      flaw->fault.character == '\r' || gramc_is_broken_literal(parser->machine, flaw))
    return token->offset;
  return flaw->fault.offset;
}

GRAMC_INTERNAL bool gramc_is_expected(const gramc_errors *errors, uint32_t kind) {
  for (size_t i = 0; i < errors->expected.count; i++)
    if (errors->expected.items[i] == (gramc_symbol)kind)
      return true;
  return false;
}

static void gramc_unexpect(gramc_errors *errors, gramc_symbol token) {
  size_t kept = 0;
  for (size_t i = 0; i < errors->expected.count; i++)
    if (errors->expected.items[i] != token)
      errors->expected.items[kept++] = errors->expected.items[i];
  errors->expected.count = kept;
}

GRAMC_INTERNAL bool gramc_report(gramc_parser *parser, size_t index, bool is_tie) {
  gramc_queued *queued = gramc_queued_at(&parser->input, index);
  const gramc_token token = queued->token;
  if (queued->flags & GRAMC_IS_REPORTED)
    return true;
  queued->flags |= GRAMC_IS_REPORTED;
  if (parser->errors.list.count >= parser->options.max_errors) {
    gramc_fail(parser, GRAMC_LIMIT, "the input has too many errors (max_errors)");
    gramc_locate(parser, &parser->errors.last, token.offset);
    return false;
  }
  const uint64_t offset = gramc_blamed_offset(parser, &token);
  gramc_error error = {.length = token.length ? (size_t)(token.offset + token.length - offset) : 0,
                       .found = token.kind < parser->machine->token_count ? (gramc_symbol)token.kind : -1};
  gramc_settle_lines(parser, gramc_queued_at(&parser->input, 0)->token.offset);
  gramc_locate(parser, &error, offset);
  if (!gramc_list_expected(parser, index))
    return false;
  gramc_unexpect(&parser->errors, error.found);
  gramc_word_error(parser, index, is_tie);
  return gramc_record(parser, error);
}

GRAMC_INTERNAL void gramc_clear_errors(gramc_parser *parser) {
  gramc_errors *errors = &parser->errors;
  while (errors->list.count) {
    const gramc_recorded_error *recorded = &errors->list.items[--errors->list.count];
    gramc_resize(&parser->memory, recorded->block, recorded->size, 0);
  }
  errors->repair_at = errors->quiet_shifts = errors->repairs.pooled_work = 0;
  errors->repairs.is_skipping = false;
}

size_t gramc_error_count(const gramc_parser *parser) {
  return parser->errors.list.count + (parser->failure != GRAMC_OK);
}

const gramc_error *gramc_error_at(const gramc_parser *parser, size_t index) {
  if (index < parser->errors.list.count)
    return &parser->errors.list.items[index].error;
  return index < gramc_error_count(parser) ? &parser->errors.last : NULL;
}
