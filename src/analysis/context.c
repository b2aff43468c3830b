/* context(X) = 0 if X is a start symbol,
                or the least, over the useful rules A : α X β, of shortest(α) + context(A) + shortest(β) */
#include "analysis/context.h"

#include "analysis/solvers.h"

Cost cost_before(const Analysis *analysis, Place place) {
  const Cost whole = suffix_at(analysis, (Place){place.rule, 0})->cost;
  return whole >= SATURATED_COST ? whole : whole - suffix_at(analysis, place)->cost;
}

static Value context_of_start(const Flow *flow, SymbolId start) {
  return (Value){.cost = flow->analysis->useful[start] ? 0 : NO_SENTENCE};
}

static Value context_at(const Flow *flow, Place place, Value head) {
  const Cost after = suffix_at(flow->analysis, place_after(place))->cost;
  return (Value){.cost = cost_sum(cost_sum(cost_before(flow->analysis, place), head.cost), after)};
}

static const TopDown context_problem = {
    .lattice = &cost_lattice,
    .schedule = SCHEDULE_CHEAPEST_FIRST,
    .counts = rule_is_useful,
    .seed = context_of_start,
    .transfer = context_at,
};

Contexts contexts_find(Arena *arena, const Analysis *analysis) {
  const Flow flow = {.analysis = analysis};
  const Equations equations = top_down(&context_problem, &flow);
  PlaceVector *occurrences = ARENA_ARRAY(arena, PlaceVector, equations.symbol_count);
  for (uint32_t i = 0; i < equations.terms.count; i++)
    VECTOR_PUSH(arena, occurrences[equations.terms.items[i].target], equations.terms.items[i].place);
  const Solution solution = equations_solve(arena, equations);
  return (Contexts){solution.values, solution.reasons, occurrences};
}
