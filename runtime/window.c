/* The part of the input that is in memory, and lines and columns, which are worked out only when asked. */
#include "parser.h"

#include <string.h>

enum { GRAMC_SMALLEST_BUFFER = 1024 };

static void gramc_advance_position(const gramc_input *input, gramc_position *position, uint64_t offset) {
  const unsigned char *byte = (const unsigned char *)gramc_bytes_at(input, position->offset);
  const unsigned char *end = byte + (size_t)(offset - position->offset);
  if (!position->offset && offset >= 3 && memcmp(byte, "\xEF\xBB\xBF", 3) == 0)
    byte += 3;
  for (; byte < end; byte++) {
    if (*byte == '\r' || *byte == '\n') {
      position->line += *byte == '\r' || !position->follows_return;
      position->column = 1;
    } else {
      position->column += (*byte & 0xC0) != 0x80 || !input->scanner.lexicon->is_utf8;
    }
    position->follows_return = *byte == '\r';
  }
  position->offset = offset;
}

GRAMC_INTERNAL gramc_position gramc_position_at(gramc_parser *parser, uint64_t offset) {
  gramc_input *input = &parser->input;
  if (offset < input->latest.offset)
    input->latest = input->origin;
  if (offset > input->latest.offset)
    gramc_advance_position(input, &input->latest, offset);
  return input->latest;
}

static uint64_t gramc_first_needed(const gramc_parser *parser) {
  const gramc_input *input = &parser->input;
  if (parser->options.build_tree)
    return 0;
  uint64_t first =
      gramc_queue_length(input) ? gramc_queued_at(input, 0)->token.offset : input->scanner.position;
#if GRAMC_HAS_MODES
  if (input->scanner.open_modes.count && input->scanner.open_modes.items[0].offset < first)
    first = input->scanner.open_modes.items[0].offset;
#endif
  /* Twice the reach, so that the window never starts inside a byte-order mark. */
  return first > input->window.offset + 2 * (uint64_t)GRAMC_EXCERPT_REACH ? first - GRAMC_EXCERPT_REACH
                                                                          : input->window.offset;
}

/* Notes the lines that are still needed of the text before `first`. */
static void gramc_leave_text(gramc_parser *parser, uint64_t first) {
  gramc_bracket *brackets = parser->brackets.items;
  const size_t count = parser->sight == GRAMC_UNSEEN || parser->anchor.brackets < parser->brackets.count
                           ? parser->brackets.count
                           : parser->anchor.brackets;
  for (size_t i = 0; i < count; i++)
    if (!brackets[i].has_line && brackets[i].place < first) {
      brackets[i].place = gramc_position_at(parser, brackets[i].place).line;
      brackets[i].has_line = true;
    }
  parser->input.origin = gramc_position_at(parser, first);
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
  const size_t needed = texts + kept + parser->slots.count + parser->brackets.count;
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
  if (!length)
    return true;
  if ((!input->buffer || input->capacity - gramc_buffer_used(input) < length) &&
      !gramc_renew_buffer(parser, length))
    return false;
  memcpy(input->buffer + gramc_buffer_used(input), bytes, length);
  input->window.length += length;
  return true;
}
