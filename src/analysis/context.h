/* Where each symbol occurs in the reduced grammar, and the cheapest sentence around it. */
#ifndef ANALYSIS_CONTEXT_H
#define ANALYSIS_CONTEXT_H

#include "analysis/equations.h"

typedef VECTOR(Place) PlaceVector;

typedef struct {
  const Value *costs;    /* of the tokens to the left and to the right of each symbol */
  const Place *cheapest; /* the occurrence that gives that cost; its rule is NO_ID for a start symbol */
  const PlaceVector *occurrences; /* in useful rules */
} Contexts;

Contexts contexts_find(Arena *arena, const Analysis *analysis);

/* The cost of the shortest sentence of all that comes before a place in its rule. */
Cost cost_before(const Analysis *analysis, Place place);

#endif
