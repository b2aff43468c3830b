/* The tokens that have been read but not shifted: one as a rule, and more while a choice is open. */
#include "events.h"

#include <string.h>

GRAMC_INTERNAL void gramc_input_reset(gramc_parser *parser) {
  static const gramc_position start = {0, 1, 1, false};
  gramc_input *input = &parser->input;
  input->window = (gramc_window){input->buffer ? input->buffer : (const unsigned char *)"", 0, 0, false};
  gramc_scanner_reset(&input->scanner);
  input->is_pushed = input->is_prefix = false;
  input->queue.count = input->front = input->flaws.count = input->chunk.count = 0;
  input->origin = input->settled = input->latest = start;
}

/* Makes room behind the last token. */
static inline bool gramc_queue_room(gramc_parser *parser) {
  gramc_input *input = &parser->input;
  const size_t length = gramc_queue_length(input);
  if (input->front > length) {
    if (length)
      memcpy(input->queue.items, gramc_queued_at(input, 0), length * sizeof(gramc_queued));
    input->queue.count = length;
    input->front = 0;
  }
  return GRAMC_ROOM(parser, input->queue, 1);
}

GRAMC_INTERNAL gramc_queued *gramc_enqueue(gramc_parser *parser, size_t index, gramc_token token) {
  gramc_input *input = &parser->input;
  const size_t length = gramc_queue_length(input);
  if (!gramc_queue_room(parser))
    return NULL;
  gramc_queued *queued = gramc_queued_at(input, index);
  if (index < length)
    memmove(queued + 1, queued, (length - index) * sizeof *queued);
  input->queue.count++;
  queued->token = token;
  queued->flags = 0;
  return queued;
}

GRAMC_INTERNAL void gramc_delete_token(gramc_parser *parser, size_t index) {
  gramc_input *input = &parser->input;
  gramc_queued *queued = gramc_queued_at(input, index);
  gramc_discard_queued(parser, queued);
  gramc_tree_set_aside(parser, &queued->token, GRAMC_NODE_DELETED);
  const size_t behind = gramc_queue_length(input) - index - 1;
  if (behind < index) {
    memmove(queued, queued + 1, behind * sizeof *queued);
    input->queue.count--;
  } else {
    memmove(gramc_queued_at(input, 1), gramc_queued_at(input, 0), index * sizeof *queued);
    input->front++;
  }
}

GRAMC_INTERNAL const gramc_flaw *gramc_flaw_of(const gramc_parser *parser, const gramc_token *token) {
  const bool is_flawed = token->kind == parser->machine->token_count && !parser->input.is_pushed;
  return is_flawed ? &parser->input.flaws.items[token->action] : NULL;
}

static bool gramc_note_flaw(gramc_parser *parser, gramc_token *token) {
  gramc_input *input = &parser->input;
  const gramc_flaw flaw = {input->scanner.fault, token->kind};
  if (flaw.fault.cause == GRAMC_CAUSE_OPEN_MODE) {
    /* A prefix may end in any mode. The tokens of the queue stay in order, and in the window. */
    if (input->is_prefix)
      return false;
    token->offset = input->scanner.position;
  }
  if (!gramc_queue_length(input))
    input->flaws.count = 0;
  token->kind = parser->machine->token_count;
  token->action = (uint32_t)input->flaws.count;
  return GRAMC_ADD(parser, input->flaws, flaw);
}

static bool gramc_scan_quickly(gramc_parser *parser, gramc_token *token) {
  gramc_input *input = &parser->input;
  const gramc_window *window = &input->window;
  if (!parser->machine->code.scan || !gramc_scanner_is_plain(&input->scanner))
    return false;
  const unsigned char *cursor = (const unsigned char *)gramc_bytes_at(input, input->scanner.position),
                      *start = cursor;
  token->action = 0;
  token->kind = parser->machine->code.scan(&cursor, window->bytes + window->length, &start, &token->action);
  token->offset = window->offset + (size_t)(start - window->bytes);
  token->length = (size_t)(cursor - start);
  input->scanner.position = window->offset + (size_t)(cursor - window->bytes);
  return token->kind != GRAMC_SCAN_SLOW;
}

/* False where no token is certain yet. */
static bool gramc_next_token(gramc_parser *parser, gramc_token *token) {
  gramc_input *input = &parser->input;
  if (input->is_pushed) {
    *token = (gramc_token){input->scanner.position, 0, GRAMC_END_SYMBOL, 0};
    return input->window.is_last && !input->is_prefix;
  }
  while (!gramc_scan_quickly(parser, token)) {
    const gramc_scan_result result = gramc_scan(&input->scanner, &input->window, token);
    if (result == GRAMC_SCAN_TOKEN)
      return token->kind != GRAMC_END_SYMBOL || !input->is_prefix;
    if (result == GRAMC_SCAN_MORE)
      return false;
    if (result == GRAMC_SCAN_NO_MEMORY)
      return gramc_fail_memory(parser);
    if (result != GRAMC_SCAN_SKIPPED && result != GRAMC_SCAN_SEQUEL)
      return gramc_note_flaw(parser, token);
    token->kind = parser->machine->token_count;
    if (!gramc_tree_set_aside(parser, token,
                              result == GRAMC_SCAN_SKIPPED ? GRAMC_NODE_SKIPPED : GRAMC_NODE_DELETED))
      return false;
  }
  return true;
}

GRAMC_INTERNAL gramc_queued *gramc_read_token(gramc_parser *parser, size_t index) {
  gramc_input *input = &parser->input;
  /* Scanning straight into the queue spares a copy that would have to wait for the scanner's stores. */
  for (; gramc_queue_length(input) <= index; input->queue.count++) {
    if (!gramc_queue_room(parser) || !gramc_next_token(parser, &input->queue.items[input->queue.count].token))
      return NULL;
    input->queue.items[input->queue.count].flags = 0;
  }
  return gramc_queued_at(input, index);
}

GRAMC_INTERNAL bool gramc_demote(const gramc_machine *machine, gramc_token *token) {
  for (uint32_t i = 0; GRAMC_HAS_SOFT_TOKENS && i < machine->soft_token_count; i++)
    if (machine->soft_tokens[i].keyword == token->kind) {
      token->kind = machine->soft_tokens[i].kind;
      token->action = machine->soft_tokens[i].action;
      return true;
    }
  return false;
}
