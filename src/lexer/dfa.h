/* The lexer as a minimal deterministic automaton over bytes. */
#ifndef LEXER_DFA_H
#define LEXER_DFA_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"
#include "lexer/nfa.h"

/* States are numbered breadth first. A match can be reached from each but this one. */
enum { DEAD_STATE = 0 };

/* For a pattern with a capture: where an automaton for each of its parts starts. No mode leads to these. */
typedef struct {
  uint32_t starts[CAPTURE_PART_COUNT];
} DfaCapture;

/* Where the automata of a guarded lexeme start: that of its text, and that of its look-ahead if it has one.
 */
typedef struct {
  uint32_t start, look_ahead;
  uint32_t deep; /* where the automaton of a recursive lexeme gives up; or the dead state */
} DfaGuard;

/* An *outcome* is the lexemes that match at a state, the winner first, as far as the first with no guard.
   That of one lexeme alone has the lexeme's number. */
typedef struct Dfa {
  uint32_t state_count, class_count, outcome_count;
  uint8_t class_of[BYTE_COUNT]; /* bytes of one class do the same in every state */
  const uint32_t *transitions;  /* for each state, a row with the next state for each class */
  const uint32_t *outcome_of;   /* for each state, or NO_ID */
  const uint32_t *at_end;       /* for each state, the one behind a \z, which has a match; or the dead one */
  /* For each state: a recursive lexeme nests too deeply to follow, so no outcome from here on is sure. */
  const bool *is_deep;
  const IdVector *outcomes;
  const uint32_t *accepted;   /* for each state: the first lexeme of its outcome, or NO_ID */
  const uint32_t *starts;     /* for each mode; none has a match, as empty ones are left out */
  const DfaCapture *captures; /* for each lexeme */

  /* The automaton of the runtime's tables. There the modes lead only to lexemes with no guard, and each other
     lexeme has a start of its own, so that it can be left out. Without guards it is this one. */
  const struct Dfa *tabled;
  const DfaGuard *guards; /* for each lexeme, in that automaton; NULL without guards */
  Nfa pushdown;           /* of the recursive lexemes */
} Dfa;

/* Returns NULL after reporting errors. */
const Dfa *dfa_build(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics);

/* For a lexicon that dfa_build took: the automaton of the lexemes not `omitted`, with none `tabled`. */
const Dfa *dfa_build_without(Arena *arena, const Lexicon *lexicon, const bool *omitted);

static inline uint32_t dfa_next(const Dfa *dfa, uint32_t state, uint32_t byte) {
  return dfa->transitions[(size_t)state * dfa->class_count + dfa->class_of[byte]];
}

/* That of its token, or %skip or %more. */
const char *lexeme_name(const Grammar *grammar, uint32_t lexeme);

uint32_t dfa_run(const Dfa *dfa, uint32_t state, Literal text);

/* Whether the lexeme wins at the state, if guards let it and no other. */
bool dfa_can_accept(const Dfa *dfa, uint32_t state, uint32_t lexeme);

/* The lexeme that wins with no text in a mode, where nothing longer matches; or NO_ID. */
uint32_t dfa_empty_winner(const Dfa *dfa, const Lexicon *lexicon, uint32_t mode, bool is_at_end);

/* Whether the state has the last word: it is not deep, and nothing but the dead one comes behind it. */
bool dfa_is_last(const Dfa *dfa, uint32_t state);

/* A byte that is this token whatever follows it, in the main mode, by a simple lexeme with no action; or
   NO_ID. */
uint32_t dfa_sole_byte(const Dfa *dfa, const Lexicon *lexicon, SymbolId token);

#endif
