/* The pieces of a perfect hash for keywords. A text is hashed as whole words, with zeros behind its end. */
#ifndef GRAMC_SCANNER_KEYWORDS_H
#define GRAMC_SCANNER_KEYWORDS_H

#include "runtime/scanner/blocks.h"

enum { GRAMC_LONGEST_KEYWORD = 31 };

/* A bit in the kind of a keyword. */
#define GRAMC_SOFT_KEYWORD 0x80000000U

/* The word at the offset `at` of a text, which must be readable even where the text is shorter. A text too
   long for a keyword gives some word or other: its length tells it apart, and a branch here would be a poor
   bet. */
GRAMC_SCANNER_INLINE uint64_t gramc_keyword_word(const unsigned char *text, size_t length, size_t at) {
  static const unsigned char masks[2 * GRAMC_LONGEST_KEYWORD + 1] = {
      0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF,
      0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
  return gramc_load_word(text + at) & gramc_load_word(masks + (~length & GRAMC_LONGEST_KEYWORD) + at);
}

GRAMC_SCANNER_INLINE uint64_t gramc_hash_word(uint64_t hash, uint64_t word, uint64_t multiplier) {
  return (hash ^ hash >> 32 ^ word) * multiplier;
}

#endif
