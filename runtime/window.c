/* The part of the input that is in memory. */
#include "parser.h"

#include <string.h>

enum { GRAMC_SMALLEST_BUFFER = 1024 };

static uint64_t gramc_first_needed(const gramc_parser *parser) {
  const gramc_input *input = &parser->input;
  if (parser->options.build_tree)
    return 0;
  const uint64_t first =
      gramc_queue_length(input) ? gramc_queued_at(input, 0)->token.offset : input->scanner.position;
  /* Twice the reach, so that the window never starts inside a byte-order mark. */
  return first > input->window.offset + 2 * (uint64_t)GRAMC_EXCERPT_REACH ? first - GRAMC_EXCERPT_REACH
                                                                          : input->window.offset;
}

/* Notes the lines that are still needed of the text before `first`. */
static void gramc_leave_text(gramc_parser *parser, uint64_t first) {
  gramc_input *input = &parser->input;
#if GRAMC_HAS_MODES
  gramc_open_mode *modes = input->scanner.open_modes.items;
  size_t next = input->scanner.open_modes.count;
  while (next && modes[next - 1].offset >= input->window.offset)
    next--;
  for (; next < input->scanner.open_modes.count && modes[next].offset < first; next++) {
    const gramc_position position = gramc_position_at(parser, modes[next].offset);
    modes[next].line = position.line;
    modes[next].column = position.column;
  }
#endif
  gramc_settle_lines(parser, first);
  input->origin = input->settled;
}

/* Copies the texts of the value stack to `to`, unless it is NULL, and returns their total length. */
static size_t gramc_move_texts(gramc_parser *parser, unsigned char *to) {
  size_t total = 0;
  for (size_t i = 0; i < parser->slots.count; i++) {
    gramc_text *text = &parser->slots.items[i].value.text;
    if (!(parser->slots.items[i].tag & GRAMC_TAG_TEXT) || !text->length)
      continue;
    if (to)
      text->text = (const char *)memcpy(to + total, text->text, text->length);
    total += text->length;
  }
  return total;
}

/* Moves what is needed to a new buffer: the texts that actions may still read, then the window. The buffer is
   large enough that this work is spread over as many new bytes. */
static bool gramc_renew_buffer(gramc_parser *parser, size_t extra) {
  gramc_input *input = &parser->input;
  const uint64_t first = gramc_first_needed(parser);
  const size_t kept = input->window.length - (size_t)(first - input->window.offset);
  const size_t texts = gramc_move_texts(parser, NULL);
  const size_t needed = texts + kept + parser->slots.count;
  if (needed > SIZE_MAX / 8 || extra > SIZE_MAX / 4)
    return gramc_fail_memory(parser);
  const size_t capacity = 2 * needed + extra + GRAMC_SMALLEST_BUFFER;
  unsigned char *buffer = gramc_resize(&parser->memory, NULL, 0, capacity);
  if (!buffer)
    return gramc_fail_memory(parser);
  gramc_leave_text(parser, first);
  gramc_move_texts(parser, buffer);
  input->window.bytes = memcpy(buffer + texts, gramc_bytes_at(input, first), kept);
  input->window.offset = first;
  input->window.length = kept;
  gramc_resize(&parser->memory, input->buffer, input->capacity, 0);
  input->buffer = buffer;
  input->capacity = capacity;
  return true;
}

static size_t gramc_buffer_used(const gramc_input *input) {
  return (size_t)(input->window.bytes - input->buffer) + input->window.length;
}

GRAMC_INTERNAL bool gramc_window_append(gramc_parser *parser, const char *bytes, size_t length) {
  gramc_input *input = &parser->input;
  gramc_extend_excerpts(&parser->errors, bytes, length);
  if (parser->phase != GRAMC_INPUT_OPEN || !length)
    return parser->phase == GRAMC_INPUT_OPEN;
  if ((!input->buffer || input->capacity - gramc_buffer_used(input) < length) &&
      !gramc_renew_buffer(parser, length))
    return false;
  memcpy(input->buffer + gramc_buffer_used(input), bytes, length);
  input->window.length += length;
  return true;
}
