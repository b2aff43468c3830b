/* The cells of the LL(1) table that hold more than one rule. */
#ifndef ANALYSIS_CONFLICTS_H
#define ANALYSIS_CONFLICTS_H

#include "analysis/analysis.h"

typedef enum { CONFLICT_LEFT_RECURSION, CONFLICT_FIRST_FIRST, CONFLICT_FIRST_FOLLOW } ConflictKind;

/* What settles a conflict, from the cheapest at run time to the dearest. */
typedef enum {
  RESOLUTION_REWRITE,
  RESOLUTION_RESTRICTION,
  RESOLUTION_PRECEDENCE,
  RESOLUTION_LOOKAHEAD,
  RESOLUTION_FALLBACK,
} Resolution;

/* The cells of one nonterminal, perhaps a helper, that hold the same rules. */
typedef struct {
  SymbolId nonterminal;
  const BitSet *rules, *tokens;
  ConflictKind kind;
  /* Lowering fills these in. */
  Resolution resolution;
  const BitSet *undecided; /* for a fallback: the tokens at which Earley starts after the rewrites */
} Conflict;

typedef VECTOR(Conflict) ConflictVector;

/* By nonterminal, then by first token. */
ConflictVector conflicts_find(Arena *arena, const Analysis *analysis);

uint32_t conflicts_count(const ConflictVector *conflicts, Resolution resolution);
/* Their names in JSON. */
const char *conflict_kind_name(ConflictKind kind);
const char *resolution_name(Resolution resolution);

/* The position of the first left corner of a rule that leads back to its head, or NO_ID. */
uint32_t rule_recursive_corner(const Analysis *analysis, RuleId rule);

#endif
