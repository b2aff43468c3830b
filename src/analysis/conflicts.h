/* The cells of the LL(1) table that hold more than one rule. */
#ifndef ANALYSIS_CONFLICTS_H
#define ANALYSIS_CONFLICTS_H

#include "analysis/analysis.h"

typedef enum { CONFLICT_LEFT_RECURSION, CONFLICT_FIRST_FIRST, CONFLICT_FIRST_FOLLOW } ConflictKind;

/* What settles a conflict, from the cheapest at run time to the dearest. */
typedef enum {
  RESOLUTION_REWRITE, /* the states put the choice off until one token decides */
  RESOLUTION_RESTRICTION,
  RESOLUTION_PRECEDENCE,
  RESOLUTION_LOOKAHEAD,
  RESOLUTION_FALLBACK, /* on Earley, or on yacc's default where that loses no sentence */
  RESOLUTION_COMMIT,   /* in a committed parser, on yacc's default whatever that loses */
} Resolution;

/* The cells of one nonterminal, perhaps a helper, that hold the same rules. */
typedef struct {
  SymbolId nonterminal;
  const BitSet *rules, *tokens;
  ConflictKind kind;
  /* Building the machine fills these in. */
  Resolution resolution;
  const BitSet *undecided;   /* the tokens at which it falls back */
  const BitSet *late_tokens; /* at which the parser reads further ahead, by peeking or with Earley */
  bool needs_earley;
  bool is_echo; /* it falls back, but only at choices for which other conflicts are counted */
} Conflict;

typedef VECTOR(Conflict) ConflictVector;

/* Whether neither the states nor the grammar's declarations settle it. */
static inline bool resolution_is_open(Resolution resolution) {
  return resolution >= RESOLUTION_FALLBACK;
}

/* Whether it gets -Wfallback, and a place in %expect. */
static inline bool conflict_is_counted(const Conflict *conflict) {
  return conflict->resolution == RESOLUTION_FALLBACK && !conflict->is_echo;
}

/* By nonterminal, then by first token. */
ConflictVector conflicts_find(Arena *arena, const Analysis *analysis);

/* Echoes are in none of these. */
typedef struct {
  uint32_t resolved, fallbacks, committed;
  uint32_t earley; /* of the fallbacks */
} ConflictCounts;

ConflictCounts conflicts_count(const ConflictVector *conflicts);
/* Their names in JSON. */
const char *conflict_kind_name(ConflictKind kind);
const char *resolution_name(Resolution resolution);

/* The position of the first left corner of a rule that leads back to its head, or NO_ID. */
uint32_t rule_recursive_corner(const Analysis *analysis, RuleId rule);

#endif
