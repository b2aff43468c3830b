/* What a scanner is built with. This profile suits every grammar; a generated parser has a narrower one. */
#ifndef GRAMC_SCANNER_PROFILE_H
#define GRAMC_SCANNER_PROFILE_H

#include <stdint.h>

typedef uint32_t gramc_scanner_state;
typedef uint32_t gramc_patch_index;
typedef uint32_t gramc_lexeme_number; /* from 1; 0 is none */
typedef uint32_t gramc_lexeme_kind;

#define GRAMC_HAS_MODES 1
#define GRAMC_HAS_GUARDS 1      /* %soft, %after, %if, ^ or a look-ahead */
#define GRAMC_HAS_RECURSION 1   /* patterns that use themselves, which count as guarded */
#define GRAMC_HAS_CONDITIONS 1  /* %if */
#define GRAMC_HAS_INDENTATION 1 /* %indent */
#define GRAMC_HAS_RESCANS 1     /* guards or %indent, under which a repair changes the tokens behind it */
#define GRAMC_HAS_MORE 1        /* %more */
#define GRAMC_HAS_EMPTY_MATCHES 1
#define GRAMC_HAS_CONTEXT 1     /* any of the above */
#define GRAMC_HAS_TERMINATORS 1 /* %until */
#define GRAMC_HAS_CAPTURES 1    /* \1 in a terminator */
#define GRAMC_HAS_END_ANCHORS 1 /* \z */
#define GRAMC_HAS_LONG_BACKUP 1 /* a match can be followed by any amount of text that leads to no other */

#endif
