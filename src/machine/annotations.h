/* The annotations of IELR(1) (Denny and Malloy). Each says how the lookahead of a state's kernel bears on the
   winner of one choice further on. Two copies of the state may merge unless they make different winners. */
#ifndef MACHINE_ANNOTATIONS_H
#define MACHINE_ANNOTATIONS_H

#include "base/budget.h"
#include "machine/contests.h"

/* A reduction that is in the choice always, or where one of some items of the kernel has the token. */
typedef struct {
  gramc_associativity fortune;
  const BitSet *items; /* by their places in the kernel; NULL for always */
} Contribution;

typedef struct {
  SymbolId token;
  bool has_shift;
  VECTOR(Contribution) contributions; /* from the earliest rule on */
} Annotation;

typedef VECTOR(Annotation) AnnotationVector;

typedef struct {
  const AnnotationVector *of_state;
  const BitSet *const *relevant; /* for each node, the tokens that annotations ask it about */
} Annotations;

/* What they are is of no use once the budget is spent. */
Annotations annotations_find(Arena *arena, const Lookaheads *lookaheads, const Choices *choices,
                             const Contenders *contenders, Budget *budget);

/* Whether two lookaheads of the kernel make one winner, or either makes none. */
bool annotation_allows(const Annotation *annotation, const BitSet *const *a, const BitSet *const *b);

#endif
