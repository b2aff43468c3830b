/* first(A)   = the union, over the productive rules A : α, of first(α)
   first(X β) = first(X), with first(β) if X is nullable */
#include "analysis/problems.h"

static Value first_of_token(const Flow *flow, SymbolId token) {
  return (Value){.set =
                     token_is_empty(flow->analysis, token) ? NULL : bit_set_of(flow->analysis->sets, token)};
}

static Value first_of_empty(const Flow *flow) {
  (void)flow;
  return (Value){.set = NULL};
}

static Value first_of_both(const Flow *flow, Place place, Value symbol, Value rest) {
  const Analysis *analysis = flow->analysis;
  if (!analysis->nullable[symbol_at(analysis->grammar, place)])
    return symbol;
  return (Value){.set = bit_set_union(analysis->sets, symbol.set, rest.set)};
}

const BottomUp first_problem = {
    .lattice = &set_lattice,
    .schedule = SCHEDULE_CLOSURE,
    .counts = rule_is_productive,
    .reads = place_can_begin,
    .of_token = first_of_token,
    .of_empty = first_of_empty,
    .concatenate = first_of_both,
};
