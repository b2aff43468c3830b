#include "runtime/scanner/input.h"

#include <string.h>

GRAMC_INTERNAL void gramc_input_reset(gramc_input *input, const unsigned char *bytes) {
  static const gramc_position start = {0, 1, 1, false};
  input->window = (gramc_window){bytes ? bytes : (const unsigned char *)"", 0, 0, false};
  gramc_scanner_reset(&input->scanner);
  input->is_pushed = input->is_prefix = false;
  input->origin = input->settled = input->latest = start;
  input->index.count = 0;
}

GRAMC_INTERNAL bool gramc_starts_with_mark(const gramc_input *input) {
  const gramc_window *window = &input->window;
  return input->scanner.lexicon->is_utf8 && !input->scanner.lexicon->reads_mark && !window->offset &&
         window->length >= GRAMC_MARK_LENGTH && memcmp(window->bytes, "\xEF\xBB\xBF", GRAMC_MARK_LENGTH) == 0;
}

GRAMC_INTERNAL gramc_position gramc_position_at(gramc_input *input, uint64_t offset) {
  gramc_position *latest = &input->latest;
#if GRAMC_HAS_MODES
  if (offset < input->window.offset)
    return (gramc_position){offset, input->scanner.unclosed.line, input->scanner.unclosed.column, false};
#endif
  if (offset < latest->offset)
    *latest = offset < input->settled.offset ? input->origin : input->settled;
  if (!latest->offset && offset >= GRAMC_MARK_LENGTH && gramc_starts_with_mark(input))
    latest->offset = GRAMC_MARK_LENGTH;
  if (offset > latest->offset)
    *latest = gramc_position_after(*latest, (const unsigned char *)gramc_bytes_at(input, latest->offset),
                                   (size_t)(offset - latest->offset), input->scanner.lexicon->is_utf8);
  return *latest;
}

enum { GRAMC_INDEX_DISTANCE = 512 };

/* Makes the latest position the nearest that is known, at or before an offset. */
static void gramc_go_near(gramc_input *input, uint64_t offset) {
  const size_t wanted = (size_t)(offset / GRAMC_INDEX_DISTANCE) + 1;
  const size_t known = wanted < input->index.count ? wanted : input->index.count;
  if (known && (input->latest.offset > offset || input->latest.offset < input->index.items[known - 1].offset))
    input->latest = input->index.items[known - 1];
}

/* Without memory for the index, it is only slower. */
GRAMC_INTERNAL gramc_position gramc_seek_position(gramc_input *input, uint64_t offset) {
  gramc_memory *memory = input->scanner.memory;
  for (uint64_t next; (next = (uint64_t)input->index.count * GRAMC_INDEX_DISTANCE) <= offset;) {
    const gramc_status failure = memory->failure;
    const bool has_room = GRAMC_RESERVE(memory, input->index, 1);
    memory->failure = failure;
    if (!has_room)
      break;
    gramc_go_near(input, next);
    input->index.items[input->index.count++] = gramc_position_at(input, next);
  }
  gramc_go_near(input, offset);
  return gramc_position_at(input, offset);
}

GRAMC_INTERNAL gramc_location gramc_location_at(gramc_input *input, uint64_t offset, size_t length) {
  const gramc_position first = gramc_position_at(input, offset);
  const gramc_position last = gramc_position_at(input, offset + length);
  const gramc_location location = {offset, length, first.line, first.column, last.line, last.column};
  return location;
}
