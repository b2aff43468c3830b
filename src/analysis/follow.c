/* follow(X) = $end if X is a useful start symbol,
               and for each useful rule A : α X β, first(β), with follow(A) if β is nullable */
#include "analysis/problems.h"

static Value follow_of_start(const Flow *flow, SymbolId start) {
  return (Value){.set = flow->analysis->useful[start] ? bit_set_of(flow->analysis->sets, TOKEN_END) : NULL};
}

static Value follow_at(const Flow *flow, Place place, Value head) {
  const Analysis *analysis = flow->analysis;
  const BitSet *first = suffix_at(analysis, place_after(place))->first;
  const BitSet *inherited = place_can_end(analysis, place) ? head.set : NULL;
  return (Value){.set = bit_set_union(analysis->sets, first, inherited)};
}

const TopDown follow_problem = {
    .lattice = &set_lattice,
    .schedule = SCHEDULE_CLOSURE,
    .counts = rule_is_useful,
    .reads = place_can_end,
    .seed = follow_of_start,
    .transfer = follow_at,
};
