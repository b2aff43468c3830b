/* Sets of characters: code points, or bytes under `%encoding bytes`. */
#ifndef GRAMMAR_CHARACTER_SET_H
#define GRAMMAR_CHARACTER_SET_H

#include "base/vector.h"

typedef enum { ENCODING_UTF8, ENCODING_BYTES } Encoding;

enum {
  LAST_ASCII = 0x7F,
  LAST_BYTE = 0xFF,
  FIRST_SURROGATE = 0xD800,
  LAST_SURROGATE = 0xDFFF,
  LAST_CODE_POINT = 0x10FFFF,
};

typedef struct {
  uint32_t first, last;
} CharacterRange;

/* Its ranges ascend and do not touch, except between character_set_add and character_set_normalize. */
typedef VECTOR(CharacterRange) CharacterSet;

typedef enum { COVERS_NONE, COVERS_SOME, COVERS_ALL } RangeCoverage;

CharacterSet character_set_of(Arena *arena, uint32_t first, uint32_t last);
void character_set_add(Arena *arena, CharacterSet *set, CharacterSet more);
void character_set_normalize(CharacterSet *set);
CharacterSet character_set_complement(Arena *arena, CharacterSet set, Encoding encoding);
RangeCoverage character_set_coverage(CharacterSet set, CharacterRange range);

#endif
