/* nullable(A) = some rule A : X1 ... Xn has nullable(X1) and ... and nullable(Xn) */
#include "analysis/problems.h"

static Value nullable_of_token(const Flow *flow, SymbolId token) {
  return (Value){.holds = token_is_empty(flow->analysis, token)};
}

const BottomUp nullable_problem = {
    .lattice = &truth_lattice,
    .of_token = nullable_of_token,
    .of_empty = empty_holds,
    .concatenate = both_hold,
};
