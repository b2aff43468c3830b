/* Characters of UTF-8. */
#ifndef GRAMC_UTF8_H
#define GRAMC_UTF8_H

#include "runtime/base/profile.h"

/* The bytes that are left to read, as far as they have come. */
typedef struct gramc_rest {
  const unsigned char *bytes;
  size_t length;
  bool is_last;
} gramc_rest;

enum { GRAMC_FIRST_NON_ASCII = 0x80, GRAMC_LONGEST_CHARACTER = 4 };

typedef enum gramc_character_form {
  GRAMC_CHARACTER_WHOLE,
  GRAMC_CHARACTER_CUT, /* by the end of the window, so that it may yet be either of the others */
  GRAMC_CHARACTER_ILL_FORMED
} gramc_character_form;

typedef struct gramc_character {
  gramc_character_form form;
  uint32_t code; /* of its first byte, unless it is whole */
  size_t length;
} gramc_character;

/* Reads the UTF-8 character that starts `at` bytes into the rest, and before its end. */
GRAMC_INTERNAL gramc_character gramc_decode_utf8(gramc_rest rest, size_t at);

/* The length of the character at the start of the text, or 0 where there is none. */
GRAMC_INTERNAL size_t gramc_character_length(const char *text, size_t length);
/* Likewise, but 0 too for a control character, which a terminal would act on. */
GRAMC_INTERNAL size_t gramc_visible_length(const char *text, size_t length);

#endif
