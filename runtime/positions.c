/* Lines and columns, which are worked out only when asked for, or when their text is about to be dropped. */
#include "parser.h"

#include <string.h>

/* Whether eight bytes are each one column: all ASCII, and none as low as a line end. */
static bool gramc_is_plain_word(const unsigned char *bytes) {
  const uint64_t ones = UINT64_MAX / UINT8_MAX;
  uint64_t word;
  memcpy(&word, bytes, sizeof word);
  return !((word | (word - ones * ('\r' + 1))) & ones << 7);
}

static void gramc_advance_position(const gramc_input *input, gramc_position *position, uint64_t offset) {
  const bool is_utf8 = input->scanner.lexicon->is_utf8;
  const unsigned char *byte = (const unsigned char *)gramc_bytes_at(input, position->offset);
  const unsigned char *end = byte + (size_t)(offset - position->offset);
  gramc_position at = *position;
  if (!at.offset && offset >= GRAMC_MARK_LENGTH && gramc_starts_with_mark(input))
    byte += GRAMC_MARK_LENGTH;
  while (byte < end) {
    for (; end - byte > 8 && gramc_is_plain_word(byte); byte += 8) {
      at.column += 8;
      at.follows_return = false;
    }
    for (const unsigned char *stop = end - byte > 8 ? byte + 8 : end; byte < stop; byte++) {
      if (*byte == '\r' || *byte == '\n') {
        at.line += *byte == '\r' || !at.follows_return;
        at.column = 1;
      } else {
        at.column += (*byte & 0xC0) != 0x80 || !is_utf8;
      }
      at.follows_return = *byte == '\r';
    }
  }
  at.offset = offset;
  *position = at;
}

GRAMC_INTERNAL bool gramc_starts_with_mark(const gramc_input *input) {
  const gramc_window *window = &input->window;
  return input->scanner.lexicon->is_utf8 && !window->offset && window->length >= GRAMC_MARK_LENGTH &&
         memcmp(window->bytes, "\xEF\xBB\xBF", GRAMC_MARK_LENGTH) == 0;
}

GRAMC_INTERNAL gramc_position gramc_position_at(gramc_parser *parser, uint64_t offset) {
  gramc_input *input = &parser->input;
#if GRAMC_HAS_MODES
  if (offset < input->window.offset)
    return (gramc_position){offset, input->scanner.unclosed.line, input->scanner.unclosed.column, false};
#endif
  if (offset < input->latest.offset)
    input->latest = offset < input->settled.offset ? input->origin : input->settled;
  if (offset > input->latest.offset)
    gramc_advance_position(input, &input->latest, offset);
  return input->latest;
}

GRAMC_INTERNAL void gramc_settle_lines(gramc_parser *parser, uint64_t before) {
  gramc_bracket *brackets = parser->brackets.items;
  const size_t count = parser->sight == GRAMC_UNSEEN || parser->anchor.brackets < parser->brackets.count
                           ? parser->brackets.count
                           : parser->anchor.brackets;
  size_t next = count;
  while (next && !brackets[next - 1].has_line)
    next--;
  for (; next < count && brackets[next].place < before; next++) {
    brackets[next].place = gramc_position_at(parser, brackets[next].place).line;
    brackets[next].has_line = true;
  }
  parser->input.settled = gramc_position_at(parser, before);
}
