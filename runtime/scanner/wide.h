/* Large sets of characters beyond ASCII, such as the letters, for the scanner that is written as code. A set
   is a tree over the bytes of UTF-8, with six bits of each: a row for each byte but the last, and a mask for
   that. Row 0 and mask 0 are empty. */
#ifndef GRAMC_SCANNER_WIDE_H
#define GRAMC_SCANNER_WIDE_H

#include "runtime/base/utf8.h"
#include "runtime/scanner/lexicon.h"

enum { GRAMC_WIDE_ROW = 64 };

/* The length of the character at `at`, if it is in the set that starts at a row; or else 0. The longest
   character must be readable there. */
GRAMC_SCANNER_INLINE size_t gramc_length_in_set(const uint16_t *rows, const uint64_t *masks, size_t row,
                                                const unsigned char *at) {
  if (at[0] < 0xC0 || (at[1] & 0xC0) != 0x80)
    return 0;
  const size_t length = 2U + (at[0] >= 0xE0) + (at[0] >= 0xF0);
  row = rows[row * GRAMC_WIDE_ROW + at[0] % GRAMC_WIDE_ROW];
  for (size_t i = 2; i < length; i++)
    row = (at[i] & 0xC0) == 0x80 ? rows[row * GRAMC_WIDE_ROW + at[i - 1] % GRAMC_WIDE_ROW] : 0U;
  return masks[row] >> at[length - 1] % GRAMC_WIDE_ROW & 1 ? length : 0;
}

/* Whether it is the long s or the Kelvin sign, which alone have a case in ASCII. */
GRAMC_SCANNER_INLINE bool gramc_folds_to_ascii(const unsigned char *at) {
  return (at[0] == 0xC5 && at[1] == 0xBF) || (at[0] == 0xE2 && at[1] == 0x84 && at[2] == 0xAA);
}

#endif
