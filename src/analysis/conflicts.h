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
  Resolution resolution; /* lowering fills it in */
} Conflict;

typedef VECTOR(Conflict) ConflictVector;

ConflictVector conflicts_find(Arena *arena, const Analysis *analysis);

#endif
