/* What the files of the scanner call in each other. */
#ifndef GRAMC_SCANNER_PARTS_H
#define GRAMC_SCANNER_PARTS_H

#include "runtime/base/utf8.h"
#include "runtime/scanner/scanner.h"

/* A gramc_rest here is the window from the scanner's position on, where the lengths in its progress start. */

GRAMC_INTERNAL gramc_scanner_state gramc_next_state(const gramc_lexicon *lexicon, gramc_scanner_state state,
                                                    unsigned char byte);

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
