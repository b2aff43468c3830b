/* The two solvers of grammar flow analysis. An analysis states a problem for one of them, and
   equations_solve gives its least fixpoint. */
#ifndef ANALYSIS_SOLVERS_H
#define ANALYSIS_SOLVERS_H

#include "analysis/equations.h"

/* What the functions of a problem may consult. Most need only the facts found before them. */
struct Flow {
  const Analysis *analysis;
  const bool *marked;    /* some symbols that the problem is about */
  struct Words *words;   /* the strings that its sets hold */
  const Value *suffixes; /* what bottom_up_suffixes gave for an earlier problem */
};

/* value(A) = the join, over the rules A : X1 ... Xn, of value(X1) · ( ... · (value(Xn) · empty)) */
typedef struct BottomUp {
  const Lattice *lattice;
  Schedule schedule;
  RuleTest *counts; /* the rules that take part; NULL for all */
  PlaceTest *reads; /* the places whose values can matter; NULL where a rule needs them all */
  Value (*of_token)(const Flow *flow, SymbolId token);
  Value (*of_empty)(const Flow *flow);
  /* Of the symbol at a place, and of all that comes after it. */
  Value (*concatenate)(const Flow *flow, Place place, Value symbol, Value rest);
} BottomUp;

/* value(X) = the join of the seed, if X is a start symbol, and over the rules A : ... X ... of
   transfer(value(A)) */
typedef struct TopDown {
  const Lattice *lattice;
  Schedule schedule;
  RuleTest *counts;
  PlaceTest *reads; /* the places to which the head's value can matter; NULL for all */
  Value (*seed)(const Flow *flow, SymbolId start);
  Value (*transfer)(const Flow *flow, Place place, Value head);
} TopDown;

Equations bottom_up(const BottomUp *problem, const Flow *flow);
Equations top_down(const TopDown *problem, const Flow *flow);

/* Extends a solution from symbols to the suffixes of rules, by place_index. */
const Value *bottom_up_suffixes(Arena *arena, const BottomUp *problem, const Flow *flow, const Value *values);

#endif
