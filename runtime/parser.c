/* The life of a parser, and the ways in. */
#include "events.h"
#include "fallback.h"
#include "predict.h"
#include "trial.h"

#include <string.h>

/* A chunk is copied and parsed this many bytes at a time, so that memory does not follow its size. */
enum { GRAMC_LARGEST_PIECE = 16384 };

static gramc_options gramc_with_defaults(const gramc_options *given) {
  static const gramc_options none = {.context = NULL};
  gramc_options options = given ? *given : none;
  options.keep_skipped &= options.build_tree;
  if (!options.max_depth)
    options.max_depth = 16000000;
  if (options.max_depth > INT32_MAX)
    options.max_depth = INT32_MAX;
  if (!options.max_memory)
    options.max_memory = (size_t)(sizeof(size_t) > 4 ? 4 : 1) << 30;
  if (!options.max_errors)
    options.max_errors = 100;
  if (!options.max_work)
    options.max_work = 300000000;
  return options;
}

GRAMC_INTERNAL gramc_parser *gramc_create(const gramc_machine *machine, const gramc_options *options) {
  const gramc_options settled = gramc_with_defaults(options);
  gramc_memory memory = {settled.reallocate, settled.allocator, 0, 0, SIZE_MAX, false};
  gramc_parser *parser = gramc_resize(&memory, NULL, 0, sizeof *parser);
  if (!parser)
    return NULL;
  memory.limit = settled.max_memory;
  *parser =
      (gramc_parser){.machine = machine, .options = settled, .memory = memory, .start = machine->starts[0]};
  parser->input.scanner.lexicon = machine->lexicon;
  parser->input.scanner.memory = &parser->memory;
  parser->input.scanner.reports_skipped = settled.keep_skipped;
  gramc_input_reset(parser);
  return parser;
}

/* Discards the values that a parse has left behind. */
static void gramc_abandon(gramc_parser *parser) {
  for (; gramc_queue_length(&parser->input); parser->input.front++)
    gramc_discard_queued(parser, gramc_queued_at(&parser->input, 0));
  gramc_discard_slots(parser, 0);
}

static void gramc_release_arrays(gramc_parser *parser) {
  gramc_memory *memory = &parser->memory;
  GRAMC_RELEASE(memory, parser->stack.frames);
  GRAMC_RELEASE(memory, parser->stack.landings);
  GRAMC_RELEASE(memory, parser->brackets);
  GRAMC_RELEASE(memory, parser->slots);
  GRAMC_RELEASE(memory, parser->string);
  GRAMC_RELEASE(memory, parser->input.queue);
  GRAMC_RELEASE(memory, parser->input.flaws);
  GRAMC_RELEASE(memory, parser->input.chunk);
  GRAMC_RELEASE(memory, parser->tree.nodes);
  GRAMC_RELEASE(memory, parser->tree.stack);
  GRAMC_RELEASE(memory, parser->tree.aside);
  GRAMC_RELEASE(memory, parser->errors.list);
  GRAMC_RELEASE(memory, parser->errors.expected);
  GRAMC_RELEASE(memory, parser->errors.wording);
  GRAMC_RELEASE(memory, parser->errors.repairs.runs);
  GRAMC_RELEASE(memory, parser->errors.repairs.known);
  GRAMC_RELEASE(memory, parser->errors.repairs.frames);
  GRAMC_RELEASE(memory, parser->probe.frames);
  GRAMC_RELEASE(memory, parser->probe.ways);
  GRAMC_RELEASE(memory, parser->probe.branches);
#if GRAMC_HAS_FALLBACK
  gramc_chart_free(parser);
#endif
#if GRAMC_HAS_ERROR_RULES
  GRAMC_RELEASE(memory, parser->refuges.list);
  GRAMC_RELEASE(memory, parser->refuges.lost);
#endif
  gramc_scanner_free(&parser->input.scanner);
  parser->input.buffer = gramc_resize(memory, parser->input.buffer, parser->input.capacity, 0);
  parser->input.capacity = parser->stack.room = 0;
}

void gramc_reset(gramc_parser *parser) {
  gramc_tree *tree = &parser->tree;
  gramc_abandon(parser);
  gramc_discard(parser, &parser->result);
  memset(&parser->result, 0, sizeof parser->result);
  gramc_clear_errors(parser);
  /* Arrays are kept for the next input, unless they might take up what it needs for others. */
  if (parser->failure == GRAMC_OUT_OF_MEMORY || parser->memory.reached_limit ||
      parser->memory.used > parser->memory.limit / 4)
    gramc_release_arrays(parser);
  parser->memory.reached_limit = false;
  gramc_input_reset(parser);
  gramc_fallback_drop(parser);
  tree->nodes.count = tree->stack.count = tree->aside.count = tree->aside_front = tree->root = 0;
#if GRAMC_HAS_FALLBACK
  parser->chart.work = parser->chart.allowance = 0;
#endif
#if GRAMC_HAS_ERROR_RULES
  parser->refuges.list.count = parser->refuges.lost.count = parser->refuges.height = 0;
#endif
  parser->phase = GRAMC_INPUT_NONE;
  parser->failure = GRAMC_OK;
  parser->state = parser->start.state;
  parser->sight = GRAMC_UNSEEN;
  parser->stack.frames.count = parser->brackets.count = 0;
  parser->has_lost_brackets = false;
  parser->runs_actions = parser->machine->code.reduce != NULL;
  parser->shifted_end = parser->statistics.tokens = parser->statistics.fallback_tokens = 0;
  parser->empty_run = (gramc_empty_run){0, 0};
  parser->memory.peak = parser->memory.used;
}

void gramc_free(gramc_parser *parser) {
  if (!parser)
    return;
  gramc_reset(parser);
  gramc_release_arrays(parser);
  gramc_memory last = parser->memory;
  gramc_resize(&last, parser, sizeof *parser, 0);
}

bool gramc_set_start(gramc_parser *parser, gramc_symbol rule) {
  for (uint32_t i = 0; i < parser->machine->start_count; i++)
    if ((gramc_symbol)parser->machine->starts[i].symbol == rule) {
      parser->start = parser->machine->starts[i];
      return true;
    }
  return false;
}

GRAMC_INTERNAL bool gramc_open(gramc_parser *parser) {
  if (parser->phase == GRAMC_INPUT_NONE) {
    gramc_reset(parser);
    parser->phase = GRAMC_INPUT_OPEN;
  }
  return parser->phase == GRAMC_INPUT_OPEN;
}

static gramc_status gramc_status_so_far(const gramc_parser *parser) {
  if (parser->failure)
    return parser->failure;
  const bool is_rejected = parser->phase == GRAMC_INPUT_STOPPED ||
                           (parser->phase == GRAMC_INPUT_ACCEPTED && parser->errors.list.count);
  return is_rejected ? GRAMC_SYNTAX_ERROR : GRAMC_OK;
}

static gramc_status gramc_close(gramc_parser *parser) {
  const gramc_status status = gramc_status_so_far(parser);
  gramc_abandon(parser);
  parser->phase = GRAMC_INPUT_NONE;
  return status;
}

gramc_status gramc_finish(gramc_parser *parser) {
  gramc_open(parser);
  parser->input.window.is_last = true;
  gramc_drive(parser);
  return gramc_close(parser);
}

gramc_status gramc_parse(gramc_parser *parser, const char *text, size_t length) {
  parser->phase = GRAMC_INPUT_NONE;
  gramc_open(parser);
  if (length)
    parser->input.window = (gramc_window){(const unsigned char *)text, length, 0, true};
  return gramc_finish(parser);
}

/* The lexer would never see what is fed beside pushed tokens. */
static bool gramc_open_for(gramc_parser *parser, bool is_pushed) {
  gramc_input *input = &parser->input;
  if (!gramc_open(parser))
    return false;
  if (input->is_pushed != is_pushed && (input->is_pushed || input->window.length))
    return gramc_fail(parser, GRAMC_ABORTED, "one input cannot be both fed and pushed");
  input->is_pushed = is_pushed;
  return true;
}

gramc_status gramc_feed(gramc_parser *parser, const char *chunk, size_t length) {
  for (gramc_open_for(parser, false); length;) {
    const size_t piece = length < GRAMC_LARGEST_PIECE ? length : GRAMC_LARGEST_PIECE;
    if (!gramc_window_append(parser, chunk, piece))
      break;
    gramc_drive(parser);
    chunk += piece;
    length -= piece;
  }
  return gramc_status_so_far(parser);
}

/* Adds pushed text to the input, and sets the token's span to it. */
static bool gramc_push_text(gramc_parser *parser, const char *text, gramc_token *token) {
  gramc_open_for(parser, true);
  if (!gramc_window_append(parser, text, token->length))
    return false;
  token->offset = parser->input.scanner.position;
  parser->input.scanner.position += token->length;
  return true;
}

GRAMC_INTERNAL gramc_status gramc_push_slot(gramc_parser *parser, gramc_symbol token, const char *text,
                                            size_t length, gramc_slot *slot) {
  const bool is_token = token > GRAMC_ERROR_SYMBOL && (uint32_t)token < parser->machine->token_count;
  gramc_token pushed = {0, length, is_token ? (uint32_t)token : parser->machine->token_count, 0};
  gramc_queued *queued = NULL;
  if (gramc_push_text(parser, text, &pushed))
    queued = gramc_enqueue(parser, gramc_queue_length(&parser->input), pushed);
  if (slot && !queued)
    gramc_discard(parser, slot);
#if GRAMC_HAS_PUSHED_VALUES
  if (slot && queued) {
    queued->slot = *slot;
    queued->flags = GRAMC_IS_VALUED;
  }
#endif
  gramc_drive(parser);
  return gramc_status_so_far(parser);
}

gramc_status gramc_push(gramc_parser *parser, gramc_symbol token, const char *text, size_t length) {
  return gramc_push_slot(parser, token, text, length, NULL);
}

gramc_status gramc_push_skipped(gramc_parser *parser, const char *text, size_t length) {
  gramc_token skipped = {0, length, 0, 0};
  if (gramc_push_text(parser, text, &skipped))
    gramc_tree_set_aside(parser, &skipped, GRAMC_NODE_SKIPPED);
  return gramc_status_so_far(parser);
}

gramc_status gramc_complete(gramc_parser *parser, const gramc_symbol **tokens, size_t *count) {
  gramc_open(parser);
  parser->input.window.is_last = parser->input.is_prefix = true;
  gramc_drive(parser);
  const bool is_listed =
      parser->phase == GRAMC_INPUT_OPEN && gramc_list_expected(parser, gramc_queue_length(&parser->input));
  *tokens = parser->errors.expected.items;
  *count = is_listed ? parser->errors.expected.count : 0;
  parser->phase = is_listed ? GRAMC_INPUT_ACCEPTED : GRAMC_INPUT_STOPPED;
  return gramc_close(parser);
}

gramc_statistics gramc_statistics_of(const gramc_parser *parser) {
  gramc_statistics statistics = parser->statistics;
  statistics.peak_bytes = parser->memory.peak;
  return statistics;
}
