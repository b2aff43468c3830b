/* The part of the input that is in memory. */
#include "runtime/api/parser.h"

#include <string.h>

enum { GRAMC_SMALLEST_BUFFER = 1024 };

static uint64_t gramc_first_needed(const gramc_parser *parser) {
  const gramc_input *input = &parser->machine.input;
  if (parser->options.build_tree)
    return 0;
  const uint64_t first = gramc_next_offset(&parser->machine);
  /* A character that is still to come must find the rest of its literal before it. */
  const uint64_t reach =
      GRAMC_EXCERPT_REACH + (GRAMC_HAS_CHARACTERS ? (uint64_t)parser->machine.tables->longest_literal : 0);
  /* Twice that, so that the window never starts inside a byte-order mark. */
  return first > input->window.offset + 2 * reach ? first - reach : input->window.offset;
}

/* Notes the lines that are still needed of the text before `first`. */
static void gramc_leave_text(gramc_parser *parser, uint64_t first) {
  gramc_input *input = &parser->machine.input;
#if GRAMC_HAS_MODES
  gramc_open_mode *modes = input->scanner.open_modes.items;
  size_t next = input->scanner.open_modes.count;
  while (next && modes[next - 1].offset >= input->window.offset)
    next--;
  for (; next < input->scanner.open_modes.count && modes[next].offset < first; next++) {
    const gramc_position position = gramc_position_at(input, modes[next].offset);
    modes[next].line = position.line;
    modes[next].column = position.column;
  }
#endif
  gramc_settle_lines(&parser->machine, first);
  input->origin = input->settled;
}

/* Copies the text of a slot, if it has one, behind the `total` at `to`, unless that is NULL. */
static void gramc_move_text(gramc_slot *slot, unsigned char *to, size_t *total) {
  gramc_text *text = &slot->value.text;
#if GRAMC_HAS_LISTS
  /* Each item counts as a byte, which pays for this walk. */
  const gramc_store *store = slot->tag & GRAMC_TAG_LIST ? slot->value.list.store : NULL;
  for (size_t i = 0; store && i < store->notes.count; i++, ++*total) {
    gramc_slot item = gramc_list_item(store, i);
    gramc_move_text(&item, to, total);
    if (item.tag & GRAMC_TAG_TEXT)
      memcpy(store->bytes.items + i * store->item_size, &item.value, store->item_size);
  }
#endif
  if (!(slot->tag & GRAMC_TAG_TEXT) || !text->length)
    return;
  if (to)
    text->text = (const char *)memcpy(to + *total, text->text, text->length);
  *total += text->length;
}

/* Likewise for all values, from left to right. Returns the total length of their texts. */
static size_t gramc_move_texts(gramc_parser *parser, unsigned char *to) {
  const gramc_values *values = &parser->machine.values;
  size_t total = 0;
  for (size_t i = 0; i < values->slots.count; i++)
    gramc_move_text(&values->slots.items[i], to, &total);
#if GRAMC_HAS_DEFERRED_MARKS
  for (size_t i = values->deferred.count; i--;)
    gramc_move_text(&values->deferred.items[i].slot, to, &total);
#endif
  return total;
}

#if GRAMC_HAS_DFA
/* Under an automaton the buffer is all of the text so far, and so most of the parser's memory. */
static bool gramc_extend_buffer(gramc_parser *parser, size_t extra) {
  const size_t capacity = parser->capacity + parser->capacity / 4 + extra;
  unsigned char *buffer = gramc_resize(&parser->memory, parser->buffer, parser->capacity, capacity);
  if (!buffer)
    return false;
  parser->machine.input.window.bytes = parser->buffer = buffer;
  parser->capacity = capacity;
  return true;
}
#endif

/* Moves what is needed to a new buffer: the texts that actions may still read, then the window. The buffer is
   large enough that this work is spread over as many new bytes. */
static bool gramc_renew_buffer(gramc_parser *parser, size_t extra) {
#if GRAMC_HAS_DFA
  if (parser->reader == GRAMC_READER_AUTOMATON)
    return gramc_extend_buffer(parser, extra);
#endif
  gramc_input *input = &parser->machine.input;
  const uint64_t first = gramc_first_needed(parser);
  const size_t kept = input->window.length - (size_t)(first - input->window.offset);
  const size_t texts = gramc_move_texts(parser, NULL);
  const size_t needed =
      texts + kept + parser->machine.values.slots.count + parser->machine.stack.frames.count;
  if (needed > SIZE_MAX / 8 || extra > SIZE_MAX / 4)
    return gramc_fail(&parser->memory, GRAMC_OUT_OF_MEMORY, "out of memory");
  const size_t capacity = 2 * needed + extra + GRAMC_SMALLEST_BUFFER;
  unsigned char *buffer = gramc_resize(&parser->memory, NULL, 0, capacity);
  if (!buffer)
    return false;
  gramc_leave_text(parser, first);
  gramc_move_texts(parser, buffer);
  input->window.bytes = memcpy(buffer + texts, gramc_bytes_at(input, first), kept);
  input->window.offset = first;
  input->window.length = kept;
  gramc_resize(&parser->memory, parser->buffer, parser->capacity, 0);
  parser->buffer = buffer;
  parser->capacity = capacity;
  return true;
}

static size_t gramc_buffer_used(const gramc_parser *parser) {
  const gramc_window *window = &parser->machine.input.window;
  return (size_t)(window->bytes - parser->buffer) + window->length;
}

GRAMC_INTERNAL bool gramc_window_append(gramc_parser *parser, const char *bytes, size_t length) {
  gramc_input *input = &parser->machine.input;
  gramc_extend_excerpts(&parser->recovery, bytes, length);
  if (parser->phase != GRAMC_INPUT_OPEN || !length)
    return parser->phase == GRAMC_INPUT_OPEN;
  if ((!parser->buffer || parser->capacity - gramc_buffer_used(parser) < length) &&
      !gramc_renew_buffer(parser, length))
    return gramc_goes_on(parser);
  memcpy(parser->buffer + gramc_buffer_used(parser), bytes, length);
  input->window.length += length;
  return true;
}
