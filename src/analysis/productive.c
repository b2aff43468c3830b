/* productive(A) = some rule A : X1 ... Xn has productive(X1) and ... and productive(Xn) */
#include "analysis/problems.h"

static Value token_is_productive(const Flow *flow, SymbolId token) {
  (void)flow, (void)token;
  return (Value){.holds = true};
}

Value empty_holds(const Flow *flow) {
  (void)flow;
  return (Value){.holds = true};
}

Value both_hold(const Flow *flow, Place place, Value symbol, Value rest) {
  (void)flow, (void)place;
  return (Value){.holds = symbol.holds && rest.holds};
}

const BottomUp productive_problem = {
    .lattice = &truth_lattice,
    .of_token = token_is_productive,
    .of_empty = empty_holds,
    .concatenate = both_hold,
};
