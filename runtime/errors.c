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

static bool gramc_ends_line(char byte) {
  return byte == '\n' || byte == '\r' || byte == '\0';
}

/* Appends the line around the error to the wording. */
static void gramc_word_excerpt(gramc_parser *parser, gramc_error *error) {
  const gramc_window *window = &parser->input.window;
  const char *text = (const char *)window->bytes;
  const size_t at = (size_t)(error->offset - window->offset);
  size_t begin = at, end = at;
  while (begin && at - begin < GRAMC_EXCERPT_REACH && !gramc_ends_line(text[begin - 1]))
    begin--;
  while (end < window->length && end - at < GRAMC_EXCERPT_REACH && !gramc_ends_line(text[end]))
    end++;
  if (!window->offset && !begin && at >= 3 && memcmp(text, "\xEF\xBB\xBF", 3) == 0)
    begin = 3;
  error->excerpt_offset = at - begin;
  gramc_word(parser, text + begin, end - begin);
  gramc_word(parser, "", 1);
}

/* Copies the expected tokens and the wording to a block of the error's own. */
static bool gramc_record(gramc_parser *parser, gramc_error error) {
  gramc_errors *errors = &parser->errors;
  const size_t listed = errors->expected.count * sizeof(gramc_symbol);
  const size_t size = listed + errors->wording.count + GRAMC_REPAIR_SIZE;
  if (parser->failure || !GRAMC_ROOM(parser, errors->list, 1))
    return false;
  void *block = gramc_resize(&parser->memory, NULL, 0, size);
  if (!block)
    return gramc_fail_memory(parser);
  char *wording = (char *)block + listed, *repair = wording + errors->wording.count;
  error.expected = listed ? memcpy(block, errors->expected.items, listed) : block;
  error.expected_count = errors->expected.count;
  error.message = memcpy(wording, errors->wording.items, errors->wording.count);
  error.excerpt = wording + strlen(wording) + 1;
  error.repair = repair;
  *repair = '\0';
  errors->list.items[errors->list.count++] = (gramc_recorded_error){error, block, size, repair};
  return true;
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
  if (parser->errors.list.count >= parser->options.max_errors)
    return gramc_fail(parser, GRAMC_LIMIT, "the input has too many errors (max_errors)");
  gramc_error error = {.length = token.length,
                       .found = token.kind < parser->machine->token_count ? (gramc_symbol)token.kind : -1};
  gramc_locate(parser, &error, token.offset);
  if (!gramc_list_expected(parser, index))
    return false;
  gramc_unexpect(&parser->errors, error.found);
  parser->errors.wording.count = 0;
  gramc_word_error(parser, index, is_tie);
  gramc_word(parser, "", 1);
  gramc_word_excerpt(parser, &error);
  return gramc_record(parser, error);
}

GRAMC_INTERNAL void gramc_clear_errors(gramc_parser *parser) {
  gramc_errors *errors = &parser->errors;
  while (errors->list.count) {
    const gramc_recorded_error *recorded = &errors->list.items[--errors->list.count];
    gramc_resize(&parser->memory, recorded->block, recorded->size, 0);
  }
  errors->repair_at = errors->quiet_shifts = 0;
}

size_t gramc_error_count(const gramc_parser *parser) {
  return parser->errors.list.count + (parser->failure != GRAMC_OK);
}

const gramc_error *gramc_error_at(const gramc_parser *parser, size_t index) {
  if (index < parser->errors.list.count)
    return &parser->errors.list.items[index].error;
  return index < gramc_error_count(parser) ? &parser->errors.last : NULL;
}
