/* shortest(A) = the least, over the rules A : X1 ... Xn, of shortest(X1) + ... + shortest(Xn) */
#include "analysis/problems.h"

static Value cost_of_token(const Flow *flow, SymbolId token) {
  return (Value){.cost =
                     token_is_empty(flow->analysis, token) ? 0 : token_cost(flow->analysis->grammar, token)};
}

static Value cost_of_empty(const Flow *flow) {
  (void)flow;
  return (Value){.cost = 0};
}

static Value cost_of_both(const Flow *flow, Place place, Value symbol, Value rest) {
  (void)flow, (void)place;
  return (Value){.cost = cost_sum(symbol.cost, rest.cost)};
}

const BottomUp shortest_problem = {
    .lattice = &cost_lattice,
    .schedule = SCHEDULE_CHEAPEST_FIRST,
    .of_token = cost_of_token,
    .of_empty = cost_of_empty,
    .concatenate = cost_of_both,
};
