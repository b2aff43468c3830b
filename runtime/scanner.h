/* The lexer: cuts tokens from a window on the input, by longest match. */
#ifndef GRAMC_SCANNER_H
#define GRAMC_SCANNER_H

#include "memory.h"

/* The constant tables of one grammar's lexer. */
typedef struct gramc_lexicon gramc_lexicon;

/* The part of the input that is in memory. Between scans it may move, gain bytes at its end, and lose those
   before the scanner's position. */
typedef struct gramc_window {
  const unsigned char *bytes;
  size_t length;
  uint64_t offset; /* of its first byte, in the whole input */
  bool is_last;    /* the input ends where it ends */
} gramc_window;

typedef struct gramc_token {
  uint64_t offset;
  size_t length;
  uint32_t kind;   /* the token's symbol; 0 at the end of the input */
  uint32_t action; /* 1 + the index of the lexeme whose action gives its value, or 0 */
} gramc_token;

typedef enum gramc_scan_result {
  GRAMC_SCAN_TOKEN,
  GRAMC_SCAN_SKIPPED,      /* text that a %skip matched; only where the scanner `reports_skipped` */
  GRAMC_SCAN_MORE,         /* the window ends before the token is certain */
  GRAMC_SCAN_UNEXPECTED,   /* no token starts with this character */
  GRAMC_SCAN_ILL_FORMED,   /* these bytes are not UTF-8 */
  GRAMC_SCAN_UNTERMINATED, /* a token of this kind starts here, but does not end as it must */
  GRAMC_SCAN_NO_MEMORY
} gramc_scan_result;

typedef struct gramc_scanner {
  const gramc_lexicon *lexicon;
  gramc_memory *memory;
  uint64_t position; /* where the next scan starts */
  bool reports_skipped;
} gramc_scanner;

/* Goes back to the start of an input, and keeps the memory of the last one. */
GRAMC_INTERNAL void gramc_scanner_reset(gramc_scanner *scanner);
GRAMC_INTERNAL void gramc_scanner_free(gramc_scanner *scanner);

/* After a lexical error, `*token` spans the text at fault, and the next scan starts behind it. */
GRAMC_INTERNAL gramc_scan_result gramc_scan(gramc_scanner *scanner, const gramc_window *window,
                                            gramc_token *token);

#endif
