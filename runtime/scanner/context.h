/* What the text so far means for the next token: the open modes, brackets and levels of indentation, and the
   last token.

   Modes and levels are stacks in arrays, where each entry names the one below. So a scanner can be marked,
   read ahead and go back, with no copy of them. Entries are numbered from 1. */
#ifndef GRAMC_SCANNER_CONTEXT_H
#define GRAMC_SCANNER_CONTEXT_H

#include "runtime/scanner/lexicon.h"

typedef struct gramc_open_mode {
  uint64_t offset; /* of its opener */
  uint32_t opener; /* the token, or 0 for skipped text */
  uint32_t outer_mode;
  size_t below;
  size_t line, column; /* for the caller to fill in, before the opener leaves the window */
} gramc_open_mode;

typedef struct gramc_level {
  size_t first, length; /* of its blanks, among the scanner's */
  size_t below;
} gramc_level;

typedef struct gramc_nesting {
  uint32_t mode;
  size_t open_mode; /* the innermost, or 0 */
  size_t brackets;  /* how many are open */
#if GRAMC_HAS_EMPTY_MATCHES
  size_t depth; /* how many modes are */
#endif
} gramc_nesting;

typedef enum gramc_line_phase {
  GRAMC_LINE_NEW,   /* its leading blanks are being counted */
  GRAMC_LINE_EMPTY, /* it has had no token */
  GRAMC_LINE_DUE,   /* its first token has been found, and INDENT or DEDENT comes before that */
  GRAMC_LINE_OPEN
} gramc_line_phase;

typedef struct gramc_line {
  gramc_line_phase phase;
  size_t level, target; /* the innermost, and the one that the line is to have; or 0 */
  size_t blanks,
      shared;    /* how many lead the line, and how many of those the innermost level starts with too */
  size_t passed; /* of the line, to count those */
  uint64_t blanks_end;
} gramc_line;

#if GRAMC_HAS_EMPTY_MATCHES
/* The empty matches at one place. */
typedef struct gramc_standstill {
  uint64_t at;    /* 1 + its offset, or 0 */
  size_t lowest;  /* depth of modes that one of them has left */
  uint32_t count; /* since then */
} gramc_standstill;
#endif

typedef struct gramc_context {
  uint32_t last;     /* token, or 0 */
  uint32_t earlier;  /* what that was before the last token or error */
  uint64_t asked_at; /* 1 + the offset at which an %if was last evaluated, or 0 */
  gramc_nesting nesting;
  gramc_nesting before; /* as it was before its last change */
  uint64_t changed_at;  /* 1 + the offset of the lexeme that made that change, or 0 */
  gramc_line line;
#if GRAMC_HAS_MORE
  /* The length of what %more has matched. Between scans that text lies ahead of the scanner's position, so
     that the window keeps it; during one, behind. */
  size_t held;
#endif
#if GRAMC_HAS_EMPTY_MATCHES
  gramc_standstill standstill;
#endif
} gramc_context;

/* A place between two lexemes, to which a scanner can go back. */
typedef struct gramc_mark {
  uint64_t position, error_end;
  gramc_context context;
} gramc_mark;

/* The INDENT or the DEDENTs that come before the next token. */
typedef struct gramc_layout {
  uint32_t kind;
  size_t count;
} gramc_layout;

#endif
