/* The problems that analysis_run solves, in its order: each may use the facts from those before it. */
#ifndef ANALYSIS_PROBLEMS_H
#define ANALYSIS_PROBLEMS_H

#include "analysis/solvers.h"

extern const BottomUp productive_problem, nullable_problem, shortest_problem, first_problem;
extern const TopDown reachable_problem, useful_problem, follow_problem;

const bool *find_finite(Arena *arena, const Analysis *analysis);

/* Parts that several problems share. */
Value empty_holds(const Flow *flow);
Value both_hold(const Flow *flow, Place place, Value symbol, Value rest);
Value same_as_head(const Flow *flow, Place place, Value head);

#endif
