/* The lexer's automaton written as code:

     static inline uint32_t gramc_scan_fast(gramc_scanner *scanner, const gramc_window *window,
                                            const unsigned char **cursor, const unsigned char *limit,
                                            const unsigned char **start, uint32_t *action);

   It passes over skipped text and returns the kind of the next token, with `*start` and `*cursor` around it
   and
   `*action` as in a gramc_token. It keeps the scanner's context up to date, but not its position. Wherever
   anything is unusual it returns GRAMC_SCAN_SLOW instead, with `*cursor` at the start of the unfinished
   lexeme, for gramc_scan to take one token. It may run where gramc_scanner_is_plain, and reads nothing at or
   behind `limit`.

   In the main mode it begins with `gramc_pass_blanks(at, limit)`, which returns the end of the plain white
   space at `at`. A parser may call that itself, before it tests for a byte that dfa_sole_byte gave it. */
#ifndef EMIT_SCANNER_H
#define EMIT_SCANNER_H

#include "base/text.h"
#include "lexer/dfa.h"

void emit_fast_scanner(Text *text, const Grammar *grammar, const Dfa *dfa);

#endif
