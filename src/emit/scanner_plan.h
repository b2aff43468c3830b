/* What the scanner as code does with each byte in each state, and what it leaves to the tables. */
#ifndef EMIT_SCANNER_PLAN_H
#define EMIT_SCANNER_PLAN_H

#include "emit/scanner_wide.h"
#include "lexer/keywords.h"

typedef struct {
  bool has[BYTE_COUNT];
} ByteSet;

typedef enum {
  MOVE_GIVE_UP, /* to the table-driven scanner */
  MOVE_GO,      /* to the state `target` */
  MOVE_MATCH,   /* to the outcome `target`, once `surplus` bytes are put back, this one among them */
  MOVE_WIDE,    /* the state `target` looks up the whole character */
} MoveKind;

typedef struct {
  MoveKind kind;
  uint32_t target, surplus;
} Move;

typedef struct {
  const Lexicon *lexicon;
  Keywords keywords;
  const Dfa *dfa;      /* that of the keywords */
  uint32_t mode_count; /* 1 where the mode never changes */
  ByteSet *blanks; /* for each mode: spaces and controls, any run of which is skipped whatever follows it */
  IdVector states; /* those that some move goes to, nearest first */
  bool *is_coded;  /* for each state: whether it is one of them */
  bool *reads_beyond; /* for each state: whether its code takes bytes beyond ASCII */
  WideMoves *wide;    /* for each other state */
  WideSets wide_sets;
  Move *stops;         /* for each state: the move for a byte that leads nowhere */
  bool *is_comment;    /* for each outcome: it may be skipped text that ends wherever its plain text does */
  const bool *is_lone; /* for each lexeme; see dfa_lone_lexemes */
  Literal *examples;   /* for each state: a short text that leads to it */
} ScannerPlan;

ScannerPlan scanner_plan(Arena *arena, const Lexicon *lexicon, const Dfa *dfa);
Move scanner_move(const ScannerPlan *plan, uint32_t state, uint32_t byte);
/* The move that ends in a live state. */
Move scanner_move_to(const ScannerPlan *plan, uint32_t next);
/* The move for a character beyond ASCII that leads nowhere. */
Move scanner_wide_stop(const ScannerPlan *plan, uint32_t state);
/* The lexeme of an outcome that is one simple lexeme; or NULL. */
const Lexeme *scanner_simple_lexeme(const ScannerPlan *plan, uint32_t outcome);

static inline bool moves_equal(Move a, Move b) {
  return a.kind == b.kind && a.target == b.target && a.surplus == b.surplus;
}

#endif
