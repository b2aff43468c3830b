/* The lexer: cuts tokens from a window on the input, by longest match. */
#ifndef GRAMC_SCANNER_H
#define GRAMC_SCANNER_H

#include "runtime/base/memory.h"
#include "runtime/scanner/context.h"
#include "runtime/scanner/pushdown.h"

/* The part of the input that is in memory. Between scans it may move, gain bytes at its end, and lose those
   before the scanner's position, but for the last of them. */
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
  GRAMC_SCAN_SKIPPED,      /* a %skip or a byte-order mark; only where the scanner `reports_skipped` */
  GRAMC_SCAN_SEQUEL,       /* more text at fault, right behind an error; likewise */
  GRAMC_SCAN_MORE,         /* the window ends before the token is certain */
  GRAMC_SCAN_UNEXPECTED,   /* no token can start here */
  GRAMC_SCAN_ILL_FORMED,   /* these bytes are not UTF-8 */
  GRAMC_SCAN_UNTERMINATED, /* a token of this kind starts here, but does not end as it must */
  GRAMC_SCAN_MISALIGNED,   /* the line's leading blanks match no level; its span is empty */
  GRAMC_SCAN_NO_MEMORY
} gramc_scan_result;

GRAMC_SCANNER_INLINE bool gramc_has_stalled(gramc_scan_result result) {
  return result == GRAMC_SCAN_MORE || result == GRAMC_SCAN_NO_MEMORY;
}

typedef enum gramc_lexical_cause {
  GRAMC_CAUSE_CHARACTER,   /* `character` starts no token, or does not fit the one that has started */
  GRAMC_CAUSE_BYTE,        /* likewise, where patterns match bytes and this one is not ASCII */
  GRAMC_CAUSE_BLANK,       /* likewise, for a blank in a grammar that skips nothing */
  GRAMC_CAUSE_LONE_RETURN, /* a carriage return, behind which only a line feed would do */
  GRAMC_CAUSE_ILL_FORMED,  /* the byte `character` starts no UTF-8 character here */
  GRAMC_CAUSE_UTF16,       /* the input starts with the byte-order mark of UTF-16 */
  GRAMC_CAUSE_END,         /* the input ends inside a token */
  GRAMC_CAUSE_NO_MORE,     /* the input ends behind a %more */
  GRAMC_CAUSE_OPEN_MODE,   /* the input ends in a mode, which this token opened */
  GRAMC_CAUSE_NO_LEVEL,    /* a line's leading blanks are those of no open level */
  GRAMC_CAUSE_MIXED_LEVEL, /* likewise, as they have a tab for a space or the reverse */
  GRAMC_CAUSE_GUARD,       /* only this token matches, and its %after or its %if forbids it */
  GRAMC_CAUSE_MID_LINE,    /* likewise, its ^ */
  GRAMC_CAUSE_LOOK_AHEAD   /* likewise, its look-ahead */
} gramc_lexical_cause;

/* All that the message for a lexical error needs. It is a plain value, and outlives the window. */
typedef struct gramc_lexical_fault {
  gramc_lexical_cause cause;
  uint64_t offset; /* of the offending byte */
  uint32_t character;
  bool is_inside; /* of a token, or of skipped text */
} gramc_lexical_fault;

typedef enum gramc_scan_phase {
  GRAMC_PHASE_BETWEEN,  /* no lexeme has started */
  GRAMC_PHASE_MATCHING, /* the automaton runs */
  GRAMC_PHASE_NESTING,  /* the pushdown automaton runs */
  GRAMC_PHASE_SEEKING,  /* an opener has matched, and its terminator is sought */
  GRAMC_PHASE_MENDING   /* a lexeme has a fault, and its end is sought */
} gramc_scan_phase;

/* How far the lexeme at the scanner's position has got, so that more input resumes it. */
typedef struct gramc_progress {
  gramc_scan_phase phase;
  size_t length; /* of what has been read */
  gramc_scanner_state state;
  size_t match_length; /* of the longest match so far */
  gramc_scanner_state match_state;
  gramc_lexeme_number lexeme; /* once it is known */
  bool meets_end;             /* the match has taken a \z, which makes it longer than one that has not */
} gramc_progress;

#if GRAMC_HAS_GUARDS
/* How far the choice among the rivals has got. The scanner's progress is that of the one in hand. */
typedef struct gramc_rivalry {
  gramc_progress best;
  gramc_progress ahead;            /* of a look-ahead that runs; its state is 0 while none does */
  const gramc_lexeme_number *next; /* in the list of rivals */
  gramc_lexeme_number rival;       /* 0 for the lexemes with no guard */
  bool ignores_guards;             /* they allow nothing, so the token to blame is sought */
  bool is_over;
} gramc_rivalry;

/* What only the parser knows. Without these, %soft always holds and %if never. */
typedef struct gramc_judge {
  gramc_parser *parser;
  bool (*fits)(gramc_parser *parser, gramc_layout layout, uint32_t kind);
  bool (*holds)(gramc_parser *parser, const gramc_token *token); /* whose `action` is its lexeme */
} gramc_judge;
#endif

#if GRAMC_HAS_TERMINATORS
/* A byte of the terminator that is sought, for the search of Knuth, Morris and Pratt. */
typedef struct gramc_sought_byte {
  size_t border; /* the length of the longest proper prefix that also ends with this byte */
  unsigned char byte;
} gramc_sought_byte;
#endif

#if GRAMC_HAS_CAPTURES
/* One way to divide what has been read of an opener. */
typedef struct gramc_division {
  size_t group_begin, group_end;
  gramc_scanner_state state;
  unsigned part; /* 0 before the group, 1 in it, 2 after it */
} gramc_division;
#endif

#if GRAMC_HAS_LONG_BACKUP
/* No match lies ahead of this state at this offset; or, for a look-ahead, that of `goal` does. */
typedef struct gramc_dead_end {
  uint64_t offset;
  gramc_scanner_state state, goal;
} gramc_dead_end;
#endif

/* Zero it, then set `lexicon` and `memory`. */
typedef struct gramc_scanner {
  const gramc_lexicon *lexicon;
  gramc_memory *memory;
  uint64_t position; /* where the next scan starts; while the scanner is plain, the caller may advance it */
  bool reports_skipped;
  gramc_lexical_fault fault; /* after a lexical error, until the next scan */

  gramc_progress progress;
  uint64_t error_end; /* of the last lexical error, or 0 */
#if GRAMC_HAS_CONTEXT
  gramc_context context;
  uint64_t text_start;                /* behind a byte-order mark */
  size_t marked_modes, marked_levels; /* the entries that marks need */
  bool is_glancing; /* at the token behind the next, of which the scanner as code must not ask the parser */
#endif
#if GRAMC_HAS_MODES
  GRAMC_ARRAY(gramc_open_mode) open_modes; /* in the order of their offsets; some may have been left */
  gramc_open_mode unclosed;                /* the innermost at the end of the input */
#endif
#if GRAMC_HAS_INDENTATION
  GRAMC_ARRAY(gramc_level) levels;
  GRAMC_ARRAY(unsigned char) blanks;
  bool keeps_lines_open; /* the end of the input makes no tokens */
#endif
#if GRAMC_HAS_GUARDS
  gramc_judge judge;
  gramc_rivalry rivalry;
  uint64_t slow_until; /* the scanner as code has read this far in vain */
#endif
#if GRAMC_HAS_RECURSION
  gramc_pushdown pushdown;
#endif
#if GRAMC_HAS_TERMINATORS
  GRAMC_ARRAY(gramc_sought_byte) sought;
  size_t found; /* how many of those bytes end what has been read */
#endif
#if GRAMC_HAS_CAPTURES
  GRAMC_ARRAY(gramc_division) divisions;
#endif
#if GRAMC_HAS_LONG_BACKUP
  GRAMC_ARRAY(gramc_dead_end) dead_ends; /* a hash table */
  uint64_t horizon;                      /* none lies beyond it */
#endif
} gramc_scanner;

/* Goes back to the start of an input, and keeps the memory of the last one. */
GRAMC_INTERNAL void gramc_scanner_reset(gramc_scanner *scanner);
GRAMC_INTERNAL void gramc_scanner_free(gramc_scanner *scanner);

/* After a lexical error, `*token` spans the text at fault, and the next scan starts behind it. Its kind is
   that of the token that had started, or 0. An error that touches the one before it is passed over as part of
   it. A mode that is open at the end gives an empty span at its opener, which may have left the window. */
GRAMC_INTERNAL gramc_scan_result gramc_scan(gramc_scanner *scanner, const gramc_window *window,
                                            gramc_token *token);

#if GRAMC_HAS_CONTEXT
/* A mark holds until all are dropped. */
GRAMC_INTERNAL gramc_mark gramc_mark_scanner(gramc_scanner *scanner);
GRAMC_INTERNAL void gramc_go_to_mark(gramc_scanner *scanner, const gramc_mark *mark);
GRAMC_INTERNAL void gramc_drop_marks(gramc_scanner *scanner);

/* How many brackets are open behind a token, when `count` are before it. */
GRAMC_SCANNER_INLINE size_t gramc_brackets_after(const gramc_lexicon *lexicon, size_t count, uint32_t kind) {
#if GRAMC_HAS_INDENTATION
  if (lexicon->line_end && lexicon->brackets[kind])
    return lexicon->brackets[kind] == GRAMC_OPENS_BRACKET ? count + 1 : count - (count > 0);
#endif
  (void)lexicon, (void)kind;
  return count;
}
#endif

#if GRAMC_HAS_RESCANS
/* Goes back to the start of the last token, which has text and ends no line. */
GRAMC_INTERNAL void gramc_unscan(gramc_scanner *scanner, const gramc_token *token);
/* Whether the last token was a NEWLINE of %indent. */
GRAMC_INTERNAL bool gramc_has_ended_line(const gramc_scanner *scanner);
#endif

/* Whether the fault is a whole token in a place that its guards forbid. */
GRAMC_SCANNER_INLINE bool gramc_is_forbidden(const gramc_lexical_fault *fault) {
  return GRAMC_HAS_GUARDS && fault->cause >= GRAMC_CAUSE_GUARD;
}

/* With a byte-order mark or without. No more of such an input is worth reading. */
GRAMC_INTERNAL bool gramc_suggests_utf16(const gramc_lexical_fault *fault);

/* Words a lexical error, as snprintf would. `token_name` is that of the error's kind; NULL for kind 0. For a
   forbidden token, it is only a clause to follow its name. */
GRAMC_INTERNAL size_t gramc_describe_lexical_fault(const gramc_lexical_fault *fault, const char *token_name,
                                                   char *buffer, size_t size);

/* What a generated gramc_scan_fast returns where only gramc_scan can go on. */
#define GRAMC_SCAN_SLOW UINT32_MAX

GRAMC_SCANNER_INLINE size_t gramc_held_length(const gramc_scanner *scanner) {
#if GRAMC_HAS_MORE
  return scanner->context.held;
#else
  (void)scanner;
  return 0;
#endif
}

/* Whether no token has started. */
GRAMC_SCANNER_INLINE bool gramc_is_between(const gramc_scanner *scanner) {
  return scanner->progress.phase == GRAMC_PHASE_BETWEEN && !gramc_held_length(scanner);
}

/* Whether gramc_scan_fast may run from the scanner's position. It stays so until the next gramc_scan. */
GRAMC_SCANNER_INLINE bool gramc_scanner_is_plain(const gramc_scanner *scanner) {
#if GRAMC_HAS_GUARDS
  if (scanner->position < scanner->slow_until)
    return false;
#endif
#if GRAMC_HAS_LONG_BACKUP
  if (scanner->position < scanner->horizon)
    return false;
#endif
  return gramc_is_between(scanner) && !scanner->reports_skipped &&
         (scanner->position || !scanner->lexicon->is_utf8);
}

#endif
