/* The constant tables of one grammar's lexer: a deterministic automaton over bytes, whose state 0 is dead. */
#ifndef GRAMC_SCANNER_LEXICON_H
#define GRAMC_SCANNER_LEXICON_H

#include "runtime/scanner/profile.h"

#include <stdbool.h>
#include <stddef.h>

#if defined __GNUC__ && defined __OPTIMIZE_SIZE__
#define GRAMC_SCANNER_INLINE static inline __attribute__((__unused__))
#elif defined __GNUC__
#define GRAMC_SCANNER_INLINE static inline __attribute__((__always_inline__, __unused__))
#else
#define GRAMC_SCANNER_INLINE static inline
#endif

#if GRAMC_HAS_TERMINATORS
/* The text of an %until is `before`, then the opener's group if it has one, then `after`. */
typedef struct gramc_terminator {
  const char *before, *after;
  size_t before_length, after_length;
#if GRAMC_HAS_CAPTURES
  bool has_group;
  gramc_scanner_state part_starts[3]; /* for the opener before its group, in it, and after it */
#endif
} gramc_terminator;
#endif

#if GRAMC_HAS_MODES
/* What a match does to the stack of modes, in this order. */
typedef struct gramc_mode_change {
  uint32_t pops;
  uint32_t switched;               /* 1 + the mode that replaces the top one, or 0 */
  uint32_t first_push, push_count; /* in `pushed_modes` */
} gramc_mode_change;
#endif

#if GRAMC_HAS_GUARDS
enum {
  GRAMC_GUARD_SOFT = 1,
  GRAMC_GUARD_CONDITION = 2,
  GRAMC_GUARD_LINE_START = 4,
  GRAMC_GUARD_NEGATIVE = 8, /* its look-ahead must not match */
  GRAMC_GUARD_LAZY = 16,    /* it ends at the first match that its look-ahead allows */
  GRAMC_GUARD_LITERAL = 32  /* it wins over a pattern of the same length; also set where there is no guard */
};

typedef struct gramc_guard {
  unsigned char flags;
  gramc_scanner_state start, look_ahead; /* of its own automata, or 0 */
  uint32_t after;                        /* 1 + where its bits start in `after_bits`, or 0 */
#if GRAMC_HAS_RECURSION
  gramc_scanner_state deep; /* at which its automaton leaves a recursive pattern to the pushdown one, or 0 */
  uint32_t entry;           /* the station at which that starts */
#endif
} gramc_guard;
#endif

#if GRAMC_HAS_RECURSION
enum {
  GRAMC_STATION_BYTES, /* takes one of the edges from the first `next` up to the second */
  GRAMC_STATION_FORK,  /* goes to both; the first has priority */
  GRAMC_STATION_END,   /* goes to the first where the input ends */
  GRAMC_STATION_CALL,  /* goes to the first, and on return to the second */
  GRAMC_STATION_RETURN,
  GRAMC_STATION_MATCH
};

/* A node of the nondeterministic pushdown automaton. They are numbered from 1. */
typedef struct gramc_station {
  unsigned char kind;
  bool is_lazy;
  uint32_t next[2];
} gramc_station;

typedef struct gramc_byte_edge {
  unsigned char first, last;
  uint32_t target;
} gramc_byte_edge;
#endif

#if GRAMC_HAS_INDENTATION
enum { GRAMC_NO_BRACKET, GRAMC_OPENS_BRACKET, GRAMC_CLOSES_BRACKET };
#endif

/* One way to match a token, or text to skip. */
typedef struct gramc_lexeme {
  gramc_lexeme_kind kind; /* 0 for skipped text */
  bool has_action;
#if GRAMC_HAS_MORE
  bool is_more;
#endif
#if GRAMC_HAS_TERMINATORS
  gramc_lexeme_number terminator; /* 1 + its index, or 0 */
#endif
#if GRAMC_HAS_MODES
  gramc_mode_change mode_change;
#endif
#if GRAMC_HAS_GUARDS
  gramc_guard guard;
#endif
} gramc_lexeme;

typedef struct gramc_lexicon {
  const unsigned char *classes;           /* for each byte */
  const gramc_scanner_state *transitions; /* rows, with the next state for each class */

  /* In a large table states share rows. In a small one each has its own, and these three are NULL. */
  const gramc_scanner_state *rows;        /* for each state, the number of its row */
  const gramc_patch_index *first_patches; /* for each state; its patches end where those of the next begin */
  const gramc_scanner_state *patches; /* where a state differs from its row: pairs of a class and a state */

  const gramc_lexeme_number *matches; /* for each state, the lexeme that has matched there, or 0 */
  const gramc_lexeme_number *goals;   /* for each state, the nearest lexeme that it can lead to */
  const gramc_scanner_state *bodies;  /* for each state in a string or comment, that of its plain text */
  const gramc_scanner_state *starts;  /* for each mode */
  const gramc_lexeme *lexemes;        /* by number */
#if GRAMC_HAS_END_ANCHORS
  const gramc_scanner_state *at_end; /* for each state, the one behind a \z; or NULL */
#endif
#if GRAMC_HAS_EMPTY_MATCHES
  /* For each mode, the lexeme that wins with no text within the input, and the one at its end; or NULL. */
  const gramc_lexeme_number *empty_matches;
  uint32_t most_empty_matches; /* in a row, beyond which they are taken to go round in circles */
#endif
#if GRAMC_HAS_MODES
  const uint32_t *pushed_modes;
  bool is_unbalanced; /* the input may end in a mode that was pushed */
#endif
#if GRAMC_HAS_TERMINATORS
  const gramc_terminator *terminators;
#endif
#if GRAMC_HAS_GUARDS
  /* The modes lead only to lexemes with no guard. The others are their *rivals*, each with its own automaton.
     `first_rivals` is NULL where there are none. */
  const uint32_t *first_rivals;      /* for each mode and class of a first byte, where its list starts */
  const gramc_lexeme_number *rivals; /* lists, each with a 0 at its end */
  const unsigned char *after_bits;   /* rows, with a bit for each token */
#endif
#if GRAMC_HAS_RECURSION
  const gramc_station *stations;
  const gramc_byte_edge *byte_edges; /* those of one station ascend */
#endif
#if GRAMC_HAS_INDENTATION
  const unsigned char *brackets; /* for each token */
  gramc_lexeme_kind newline, indent, dedent;
#endif
#if GRAMC_HAS_RESCANS
  gramc_lexeme_number line_end; /* 0 without %indent */
  bool needs_rescans;           /* it has guards or %indent, so a repair can change the tokens behind it */
#endif
  size_t class_count;
  bool is_utf8, skips_nothing; /* the latter only where it could have a %skip */
  bool reads_mark;             /* a leading byte-order mark is not skipped, though it is UTF-8 */
} gramc_lexicon;

#endif
