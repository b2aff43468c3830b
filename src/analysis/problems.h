/* The problems of the analyses. Each may use the facts that analysis_run has found before it. */
#ifndef ANALYSIS_PROBLEMS_H
#define ANALYSIS_PROBLEMS_H

#include "analysis/solvers.h"

extern const BottomUp productive_problem, nullable_problem, shortest_problem, first_problem;
extern const TopDown reachable_problem, useful_problem, follow_problem;
extern const BottomUp first_k_problem;

const bool *find_finite(Arena *arena, const Analysis *analysis);

/* Parts that several problems share. */
Value empty_holds(const Flow *flow);
Value both_hold(const Flow *flow, Place place, Value symbol, Value rest);
Value same_as_head(const Flow *flow, Place place, Value head);
Value word_of_symbol(const Flow *flow, SymbolId symbol);
Value word_of_empty(const Flow *flow);

#endif
