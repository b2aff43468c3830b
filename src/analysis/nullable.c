/* nullable(A) = some rule A : X1 ... Xn has nullable(X1) and ... and nullable(Xn) */
#include "analysis/problems.h"

static Value token_is_not_nullable(const Flow *flow, SymbolId token) {
  (void)flow, (void)token;
  return (Value){.holds = false};
}

const BottomUp nullable_problem = {
    .lattice = &truth_lattice,
    .of_token = token_is_not_nullable,
    .of_empty = empty_holds,
    .concatenate = both_hold,
};
