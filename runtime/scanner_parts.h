/* What the files of the scanner call in each other. */
#ifndef GRAMC_SCANNER_PARTS_H
#define GRAMC_SCANNER_PARTS_H

#include "scanner.h"

/* The window from the scanner's position on. The lengths in its progress count from here. */
typedef struct gramc_rest {
  const unsigned char *bytes;
  size_t length;
  bool is_last;
} gramc_rest;

GRAMC_INTERNAL gramc_scanner_state gramc_next_state(const gramc_lexicon *lexicon, gramc_scanner_state state,
                                                    unsigned char byte);

enum { GRAMC_FIRST_NON_ASCII = 0x80 };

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

/* The functions below that return a result leave the length of what they found in the scanner's progress.
   GRAMC_SCAN_TOKEN stands for skipped text too. */

/* Finds out why the automaton stopped without a match. */
GRAMC_INTERNAL gramc_scan_result gramc_diagnose(gramc_scanner *scanner, gramc_rest rest);
GRAMC_INTERNAL gramc_scan_result gramc_mend(gramc_scanner *scanner, gramc_rest rest);

#if GRAMC_HAS_TERMINATORS
/* Prepares to seek the terminator of the opener that has matched; false without memory. */
GRAMC_INTERNAL bool gramc_spell_terminator(gramc_scanner *scanner, gramc_rest rest);
GRAMC_INTERNAL gramc_scan_result gramc_seek_terminator(gramc_scanner *scanner, gramc_rest rest);
#endif

#if GRAMC_HAS_CAPTURES
/* Finds the group in the opener that has matched; false without memory. */
GRAMC_INTERNAL bool gramc_find_group(gramc_scanner *scanner, const gramc_terminator *terminator,
                                     const unsigned char *opener, gramc_division *found);
#endif

#if GRAMC_HAS_LONG_BACKUP
/* Dead ends are kept only at the multiples of this offset. */
enum { GRAMC_DEAD_END_SPACING = 32 };

GRAMC_INTERNAL bool gramc_is_dead_end(const gramc_scanner *scanner, gramc_dead_end place);
/* Remembers the way from the longest match to where the automaton stopped; false without memory. */
GRAMC_INTERNAL bool gramc_remember_dead_ends(gramc_scanner *scanner, gramc_rest rest);
#endif

#endif
