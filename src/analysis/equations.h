/* What both solvers reduce their problems to: each symbol's value is the join of its start value and of some
   terms, and each term is a monotone function of other symbols' values. */
#ifndef ANALYSIS_EQUATIONS_H
#define ANALYSIS_EQUATIONS_H

#include "analysis/analysis.h"

/* The order of evaluation. Each gives the least fixpoint; the later ones need more and do less work. */
typedef enum {
  SCHEDULE_WORK_LIST,
  /* A term contains all that it reads, so the symbols of a cycle have one value (DeRemer and Pennello). */
  SCHEDULE_CLOSURE,
  /* A term is a cost no less than those it reads, so the cheapest is final (Knuth, after Dijkstra). */
  SCHEDULE_CHEAPEST_FIRST,
} Schedule;

typedef struct {
  SymbolId target;
  Place place; /* a rule going up, an occurrence going down */
} Term;

typedef struct Flow Flow;
typedef struct Equations Equations;

struct Equations {
  Arena scratch;
  const Flow *flow;
  const Lattice *lattice;
  Schedule schedule;
  bool is_strict; /* a term is bottom while any symbol that it reads is */
  SetPool *sets;
  uint32_t symbol_count;
  Value *values;
  VECTOR(Term) terms;
  ArcVector readings; /* from a symbol to each term that reads it */
  Value (*evaluate)(const Equations *equations, Place place);
  union {
    const struct BottomUp *up;
    const struct TopDown *down;
  } problem;
};

typedef struct {
  const Value *values;
  /* Under SCHEDULE_CHEAPEST_FIRST only: */
  const Place *reasons; /* the term that gave each value; its rule is NO_ID where none did */
  IdVector order;       /* the symbols that have a reason, each after those that its reason reads */
} Solution;

/* A value that grew in one round of Kleene's iteration, which computes every symbol from the round before. */
typedef struct {
  uint32_t round; /* 0 for a start value */
  SymbolId symbol;
  Value value;
} Iterate;

typedef VECTOR(Iterate) IterateVector;

/* Both use up the equations. */
Solution equations_solve(Arena *arena, Equations equations);
IterateVector equations_iterate(Arena *arena, Equations equations);

#endif
