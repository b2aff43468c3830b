/* reachable(X) = X is a start symbol, or some rule A : α X β has reachable(A) */
#include "analysis/problems.h"

static Value start_is_reachable(const Flow *flow, SymbolId start) {
  (void)flow, (void)start;
  return (Value){.holds = true};
}

Value same_as_head(const Flow *flow, Place place, Value head) {
  (void)flow, (void)place;
  return head;
}

const TopDown reachable_problem = {
    .lattice = &truth_lattice,
    .schedule = SCHEDULE_CLOSURE,
    .seed = start_is_reachable,
    .transfer = same_as_head,
};
