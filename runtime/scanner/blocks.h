/* Tests on a block of bytes at once, for the scanner that is written as code: 16 bytes with SSE2 or NEON, and
   otherwise 8 in a word. Defining GRAMC_PORTABLE forces the last.

   A test marks each byte of a block that passes. gramc_marks and gramc_gaps turn that into a number that is
   not 0 if some byte is marked, or not marked; gramc_first_of then gives the index of the first such byte. */
#ifndef GRAMC_SCANNER_BLOCKS_H
#define GRAMC_SCANNER_BLOCKS_H

#include "runtime/scanner/lexicon.h"

/* The first byte is the lowest, on any machine. Compilers make one load of this. */
GRAMC_SCANNER_INLINE uint64_t gramc_load_word(const unsigned char *bytes) {
  return (uint64_t)bytes[0] | (uint64_t)bytes[1] << 8 | (uint64_t)bytes[2] << 16 | (uint64_t)bytes[3] << 24 |
         (uint64_t)bytes[4] << 32 | (uint64_t)bytes[5] << 40 | (uint64_t)bytes[6] << 48 |
         (uint64_t)bytes[7] << 56;
}

#ifdef __GNUC__
#define GRAMC_USUALLY(condition) __builtin_expect((condition) != 0, 1)
#else
#define GRAMC_USUALLY(condition) (condition)
#endif

/* A word with this value in each byte. */
#define GRAMC_EACH_BYTE(value) (UINT64_C(0x0101010101010101) * (value))

#if !defined GRAMC_PORTABLE && defined __GNUC__ && defined __SSE2__
#include <emmintrin.h>

typedef __m128i gramc_block;

GRAMC_SCANNER_INLINE gramc_block gramc_load(const unsigned char *bytes) {
  return _mm_loadu_si128((const __m128i *)(const void *)bytes);
}
GRAMC_SCANNER_INLINE gramc_block gramc_or(gramc_block a, gramc_block b) {
  return _mm_or_si128(a, b);
}
GRAMC_SCANNER_INLINE gramc_block gramc_spread(unsigned byte) {
  return _mm_set1_epi8((char)byte);
}
GRAMC_SCANNER_INLINE gramc_block gramc_equal(gramc_block block, unsigned byte) {
  return _mm_cmpeq_epi8(block, gramc_spread(byte));
}
/* A range may wrap around from 0xFF to 0. Here it is moved to the top of the signed bytes. */
GRAMC_SCANNER_INLINE gramc_block gramc_within(gramc_block block, unsigned first, unsigned last) {
  return _mm_cmpgt_epi8(_mm_add_epi8(block, gramc_spread(0x7F - last)), gramc_spread(0x7E - last + first));
}
GRAMC_SCANNER_INLINE uint64_t gramc_marks(gramc_block block) {
  return (unsigned)_mm_movemask_epi8(block);
}
GRAMC_SCANNER_INLINE uint64_t gramc_gaps(gramc_block block) {
  return gramc_marks(block) ^ 0xFFFF;
}
GRAMC_SCANNER_INLINE size_t gramc_first_of(uint64_t marks) {
  return (unsigned)__builtin_ctz((unsigned)marks);
}

#elif !defined GRAMC_PORTABLE && defined __GNUC__ && defined __ARM_NEON && !defined __ARM_BIG_ENDIAN
#include <arm_neon.h>

typedef uint8x16_t gramc_block;

GRAMC_SCANNER_INLINE gramc_block gramc_load(const unsigned char *bytes) {
  return vld1q_u8(bytes);
}
GRAMC_SCANNER_INLINE gramc_block gramc_or(gramc_block a, gramc_block b) {
  return vorrq_u8(a, b);
}
GRAMC_SCANNER_INLINE gramc_block gramc_spread(unsigned byte) {
  return vdupq_n_u8((uint8_t)byte);
}
GRAMC_SCANNER_INLINE gramc_block gramc_equal(gramc_block block, unsigned byte) {
  return vceqq_u8(block, gramc_spread(byte));
}
GRAMC_SCANNER_INLINE gramc_block gramc_within(gramc_block block, unsigned first, unsigned last) {
  return vcleq_u8(vsubq_u8(block, gramc_spread(first)), gramc_spread(last - first));
}
/* Narrowing leaves four bits of each byte. */
GRAMC_SCANNER_INLINE uint64_t gramc_marks(gramc_block block) {
  return vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16(vreinterpretq_u16_u8(block), 4)), 0);
}
GRAMC_SCANNER_INLINE uint64_t gramc_gaps(gramc_block block) {
  return ~gramc_marks(block);
}
GRAMC_SCANNER_INLINE size_t gramc_first_of(uint64_t marks) {
  return (size_t)__builtin_ctzll(marks) / 4;
}

#else

/* A byte's mark is its top bit. Sums leave that bit out, so that none carries into the next byte. */
typedef uint64_t gramc_block;

GRAMC_SCANNER_INLINE gramc_block gramc_load(const unsigned char *bytes) {
  return gramc_load_word(bytes);
}
GRAMC_SCANNER_INLINE gramc_block gramc_or(gramc_block a, gramc_block b) {
  return a | b;
}
GRAMC_SCANNER_INLINE gramc_block gramc_spread(unsigned byte) {
  return GRAMC_EACH_BYTE(byte & 0xFF);
}
GRAMC_SCANNER_INLINE gramc_block gramc_equal(gramc_block block, unsigned byte) {
  const gramc_block difference = block ^ gramc_spread(byte);
  return ~(((difference & GRAMC_EACH_BYTE(0x7F)) + GRAMC_EACH_BYTE(0x7F)) | difference);
}
GRAMC_SCANNER_INLINE gramc_block gramc_at_least(gramc_block block, unsigned least) {
  const gramc_block low = (block & GRAMC_EACH_BYTE(0x7F)) + gramc_spread(0x80 - (least & 0x7F));
  return least < 0x80 ? low | block : low & block;
}
GRAMC_SCANNER_INLINE gramc_block gramc_within(gramc_block block, unsigned first, unsigned last) {
  const gramc_block from = gramc_at_least(block, first);
  const gramc_block up_to = last == 0xFF ? ~UINT64_C(0) : ~gramc_at_least(block, last + 1);
  return first <= last ? from & up_to : from | up_to;
}
GRAMC_SCANNER_INLINE uint64_t gramc_marks(gramc_block block) {
  return block & GRAMC_EACH_BYTE(0x80);
}
GRAMC_SCANNER_INLINE uint64_t gramc_gaps(gramc_block block) {
  return gramc_marks(~block);
}
/* Adds up the bytes below the lowest mark. */
GRAMC_SCANNER_INLINE size_t gramc_first_of(uint64_t marks) {
  return (size_t)(GRAMC_EACH_BYTE(gramc_marks((marks - 1) & ~marks) >> 7) >> 56);
}

#endif

#endif
