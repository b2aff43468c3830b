/* useful(X) = X is a productive start symbol, or some productive rule A : α X β has useful(A) */
#include "analysis/problems.h"

static Value start_is_useful(const Flow *flow, SymbolId start) {
  return (Value){.holds = flow->analysis->productive[start]};
}

const TopDown useful_problem = {
    .lattice = &truth_lattice,
    .schedule = SCHEDULE_CLOSURE,
    .counts = rule_is_productive,
    .seed = start_is_useful,
    .transfer = same_as_head,
};
