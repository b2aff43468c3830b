/* The life of a parser, and the ways in. */
#include "runtime/api/parser.h"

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
    options.max_memory = GRAMC_DEFAULT_MEMORY;
  if (!options.max_errors)
    options.max_errors = 100;
  if (!options.max_work)
    options.max_work = GRAMC_DEFAULT_WORK;
  return options;
}

#if GRAMC_HAS_SOFT_TOKENS
static bool gramc_judge_fit(gramc_parser *parser, gramc_layout layout, uint32_t kind) {
  return gramc_can_follow(&parser->lookahead, layout.kind, layout.count, kind);
}
#endif

/* Tells each part of those that it uses. */
static void gramc_connect_parts(gramc_parser *parser) {
  gramc_machine *machine = &parser->machine;
  gramc_recovery *recovery = &parser->recovery;
  machine->tables = machine->stack.tables = machine->values.tables = recovery->tables = parser->tables;
  machine->memory = machine->stack.memory = machine->values.memory = machine->input.scanner.memory =
      recovery->memory = &parser->memory;
  machine->options = &parser->options;
  machine->values.parser = parser;
  machine->input.scanner.lexicon = parser->tables->lexicon;
  machine->input.scanner.reports_skipped = parser->options.keep_skipped;
#if GRAMC_HAS_GUARDS
  machine->input.scanner.judge.parser = parser;
  machine->input.scanner.judge.holds = parser->tables->code ? parser->tables->code->holds : NULL;
#endif
#if GRAMC_HAS_SOFT_TOKENS
  machine->input.scanner.judge.fits = gramc_judge_fit;
#endif
  gramc_nodes_init(&machine->tree.nodes, &parser->memory,
                   parser->tables->token_count > parser->tables->rule_count ? parser->tables->token_count
                                                                            : parser->tables->rule_count,
                   parser->tables->field_count, parser->options.keep_skipped);
#if GRAMC_HAS_DFA
  parser->run.machine = machine;
  parser->run.dfa.memory = &parser->memory;
#endif
  recovery->machine = machine;
  recovery->lookahead = &parser->lookahead;
  gramc_lookahead_init(&parser->lookahead, &machine->stack, parser->options.max_work);
}

GRAMC_INTERNAL gramc_parser *gramc_create(const gramc_tables *tables, const gramc_options *options) {
  const gramc_options settled = gramc_with_defaults(options);
  gramc_memory memory = {settled.reallocate, settled.allocator, 0, 0, SIZE_MAX, GRAMC_OK, NULL};
  gramc_parser *parser = gramc_resize(&memory, NULL, 0, sizeof *parser);
  if (!parser)
    return NULL;
  memory.limit = settled.max_memory;
  *parser =
      (gramc_parser){.tables = tables, .options = settled, .memory = memory, .start = tables->starts[0]};
  gramc_connect_parts(parser);
  gramc_input_reset(&parser->machine.input, NULL);
  return parser;
}

static void gramc_release_arrays(gramc_parser *parser) {
  gramc_machine_release(&parser->machine);
  gramc_lookahead_release(&parser->lookahead);
  gramc_recovery_release(&parser->recovery);
#if GRAMC_HAS_DFA
  gramc_run_release(&parser->run);
#endif
  GRAMC_RELEASE(&parser->memory, parser->chunk);
  parser->buffer = gramc_resize(&parser->memory, parser->buffer, parser->capacity, 0);
  parser->capacity = 0;
}

void gramc_reset(gramc_parser *parser) {
  gramc_machine *machine = &parser->machine;
  gramc_machine_abandon(machine);
  gramc_discard(&machine->values, &parser->result);
  memset(&parser->result, 0, sizeof parser->result);
  gramc_recovery_reset(&parser->recovery);
  /* Arrays are kept for the next input, unless they might take up what it needs for others. */
  if (parser->memory.failure == GRAMC_OUT_OF_MEMORY || parser->memory.failure == GRAMC_LIMIT ||
      parser->memory.used > parser->memory.limit / 4)
    gramc_release_arrays(parser);
  gramc_input_reset(&machine->input, parser->buffer);
  gramc_tree_reset(&machine->tree);
  gramc_lookahead_init(&parser->lookahead, &machine->stack, parser->options.max_work);
  parser->phase = GRAMC_INPUT_NONE;
  parser->memory.failure = GRAMC_OK;
  parser->failure.message = NULL;
  parser->chunk.count = 0;
#if GRAMC_HAS_CONDITIONS
  parser->peek.kept = 0;
#endif
#if GRAMC_HAS_DFA
  parser->reader = GRAMC_READER_UNDECIDED;
#endif
  machine->shifts = machine->insertions = parser->fallback_tokens = 0;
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
  for (uint32_t i = 0; i < parser->tables->start_count; i++)
    if ((gramc_symbol)parser->tables->starts[i].symbol == rule) {
      parser->start = parser->tables->starts[i];
      return true;
    }
  return false;
}

GRAMC_INTERNAL bool gramc_open(gramc_parser *parser) {
  if (parser->phase == GRAMC_INPUT_NONE) {
    gramc_reset(parser);
    parser->phase = GRAMC_INPUT_OPEN;
    gramc_machine_start(&parser->machine, parser->start.state);
  }
  return gramc_goes_on(parser);
}

static gramc_status gramc_status_so_far(const gramc_parser *parser) {
  if (parser->memory.failure)
    return parser->memory.failure;
  const bool is_rejected = parser->phase == GRAMC_INPUT_STOPPED ||
                           (parser->phase == GRAMC_INPUT_ACCEPTED && parser->recovery.errors.count);
  return is_rejected ? GRAMC_SYNTAX_ERROR : GRAMC_OK;
}

static gramc_status gramc_close(gramc_parser *parser) {
  const gramc_status status = gramc_status_so_far(parser);
  gramc_machine_abandon(&parser->machine);
  parser->phase = GRAMC_INPUT_NONE;
  return status;
}

gramc_status gramc_finish(gramc_parser *parser) {
  gramc_open(parser);
  parser->machine.input.window.is_last = true;
  gramc_drive(parser);
  return gramc_close(parser);
}

gramc_status gramc_parse(gramc_parser *parser, const char *text, size_t length) {
  parser->phase = GRAMC_INPUT_NONE;
  gramc_open(parser);
  if (length)
    parser->machine.input.window = (gramc_window){(const unsigned char *)text, length, 0, true};
  parser->machine.tree.nodes.text_length = length;
  return gramc_finish(parser);
}

/* The lexer would never see what is fed beside pushed tokens. */
static bool gramc_open_for(gramc_parser *parser, bool is_pushed) {
  gramc_input *input = &parser->machine.input;
  if (!gramc_open(parser))
    return false;
  if (input->is_pushed != is_pushed && (input->is_pushed || input->window.length))
    return gramc_stop(parser, GRAMC_ABORTED, "one input cannot be both fed and pushed");
  input->is_pushed = is_pushed;
  /* The text of a token that is pushed need not be its character. */
  if (GRAMC_HAS_CHARACTERS && is_pushed)
    parser->machine.tree.joins_leaves = false;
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
  token->offset = parser->machine.input.scanner.position;
  parser->machine.input.scanner.position += token->length;
  return true;
}

GRAMC_INTERNAL gramc_status gramc_push_slot(gramc_parser *parser, gramc_symbol token, const char *text,
                                            size_t length, gramc_slot *slot) {
  const bool is_token = token > GRAMC_ERROR_SYMBOL && (uint32_t)token < parser->tables->token_count;
  gramc_token pushed = {0, length, is_token ? (uint32_t)token : parser->tables->token_count, 0};
  gramc_queued *queued = NULL;
  if (gramc_push_text(parser, text, &pushed))
    queued = gramc_enqueue(&parser->machine, gramc_queue_length(&parser->machine), pushed);
  if (slot && !queued)
    gramc_discard(&parser->machine.values, slot);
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
    gramc_set_aside(&parser->machine, &skipped, GRAMC_NODE_SKIPPED);
  gramc_goes_on(parser);
  return gramc_status_so_far(parser);
}

gramc_status gramc_complete(gramc_parser *parser, const gramc_symbol **tokens, size_t *count) {
  gramc_open(parser);
  parser->machine.input.window.is_last = parser->machine.input.is_prefix = true;
#if GRAMC_HAS_INDENTATION
  parser->machine.input.scanner.keeps_lines_open = true;
#endif
  gramc_drive(parser);
  const bool is_listed = parser->phase == GRAMC_INPUT_OPEN &&
                         gramc_list_expected(&parser->recovery, gramc_queue_length(&parser->machine));
  *tokens = parser->recovery.expected.items;
  *count = is_listed ? parser->recovery.expected.count : 0;
  parser->phase = is_listed ? GRAMC_INPUT_ACCEPTED : GRAMC_INPUT_STOPPED;
  gramc_goes_on(parser);
  return gramc_close(parser);
}

size_t gramc_error_count(const gramc_parser *parser) {
  return parser->recovery.errors.count + (parser->memory.failure != GRAMC_OK);
}

const gramc_error *gramc_error_at(const gramc_parser *parser, size_t index) {
  if (index < parser->recovery.errors.count)
    return &parser->recovery.errors.items[index].error;
  return index < gramc_error_count(parser) ? &parser->failure : NULL;
}

gramc_statistics gramc_statistics_of(const gramc_parser *parser) {
  const gramc_statistics statistics = {parser->machine.shifts - parser->machine.insertions,
                                       parser->fallback_tokens, parser->memory.peak};
  return statistics;
}
