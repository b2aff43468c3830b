/* What a scanner is built with. This profile suits every grammar; a generated parser has a narrower one. */
#ifndef GRAMC_SCANNER_PROFILE_H
#define GRAMC_SCANNER_PROFILE_H

#include <stdint.h>

typedef uint32_t gramc_scanner_state;
typedef uint32_t gramc_patch_index;
typedef uint32_t gramc_lexeme_number; /* from 1; 0 is none */
typedef uint32_t gramc_lexeme_kind;

#define GRAMC_HAS_MODES 1
#define GRAMC_HAS_TERMINATORS 1 /* %until */
#define GRAMC_HAS_CAPTURES 1    /* \1 in a terminator */
#define GRAMC_HAS_LONG_BACKUP 1 /* a match can be followed by any amount of text that leads to no other */

#endif
