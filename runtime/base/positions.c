#include "runtime/base/positions.h"

#include <string.h>

/* Whether a byte is surely one column: ASCII, and not as low as a line end. */
static bool gramc_is_plain_byte(unsigned char byte) {
  return byte > '\r' && byte < 0x80;
}

/* The same for eight bytes. */
static bool gramc_is_plain_word(const unsigned char *bytes) {
  const uint64_t ones = UINT64_MAX / UINT8_MAX;
  uint64_t word;
  memcpy(&word, bytes, sizeof word);
  return !((word | (word - ones * ('\r' + 1))) & ones << 7);
}

GRAMC_INTERNAL gramc_position gramc_position_after(gramc_position at, const unsigned char *byte,
                                                   size_t length, bool is_utf8) {
  const unsigned char *end = byte + length;
  while (byte < end) {
    const unsigned char *plain = byte;
    while (end - byte >= 8 && gramc_is_plain_word(byte))
      byte += 8;
    while (byte < end && gramc_is_plain_byte(*byte))
      byte++;
    at.column += (size_t)(byte - plain);
    at.follows_return &= byte == plain;
    for (; byte < end && !gramc_is_plain_byte(*byte); byte++) {
      if (*byte == '\r' || *byte == '\n') {
        at.line += *byte == '\r' || !at.follows_return;
        at.column = 1;
      } else {
        at.column += (*byte & 0xC0) != 0x80 || !is_utf8;
      }
      at.follows_return = *byte == '\r';
    }
  }
  at.offset += length;
  return at;
}
