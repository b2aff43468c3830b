/* Tests on bytes that no locale changes. */
#ifndef BASE_ASCII_H
#define BASE_ASCII_H

#include <stdbool.h>
#include <stdint.h>

/* The bit that tells the two cases of a letter apart. */
enum { CASE_BIT = 0x20 };

static inline bool is_ascii_letter(uint32_t byte) {
  return (byte | CASE_BIT) >= 'a' && (byte | CASE_BIT) <= 'z';
}

/* Whether it can stand in an identifier of C. */
static inline bool is_identifier_byte(char byte) {
  return byte == '_' || (byte >= '0' && byte <= '9') || is_ascii_letter((unsigned char)byte);
}

#endif
