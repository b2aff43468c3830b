/* X pumps     = X derives α X β by productive rules, and α β can hold a token
   infinite(A) = some productive rule A : X1 ... Xn has an Xi that pumps or is infinite */
#include "analysis/problems.h"

static bool is_in_productive_rule(const Analysis *analysis, Place place) {
  return rule_is_productive(analysis, place.rule);
}

/* Marks at least one symbol of each cycle that pumps; the others derive that one. */
static const bool *find_pumps(Arena *arena, const Analysis *analysis) {
  const Grammar *grammar = analysis->grammar;
  const Components cycles = symbol_cycles(arena, analysis, is_in_productive_rule);
  bool *pumps = ARENA_ARRAY(arena, bool, grammar->symbol_count);
  for (RuleId id = 0; id < grammar->rule_count; id++) {
    const Rule *rule = &grammar->rules[id];
    if (!rule_is_productive(analysis, id))
      continue;
    uint32_t with_tokens = 0;
    for (uint32_t i = 0; i < rule->length; i++)
      with_tokens += analysis->first[rule->body[i].symbol] != NULL;
    for (uint32_t i = 0; i < rule->length; i++) {
      const SymbolId symbol = rule->body[i].symbol;
      if (cycles.of_node[symbol] == cycles.of_node[rule->head])
        pumps[symbol] |= with_tokens > (analysis->first[symbol] != NULL);
    }
  }
  return pumps;
}

static Value empty_is_not_infinite(const Flow *flow) {
  (void)flow;
  return (Value){.holds = false};
}

static Value token_is_not_infinite(const Flow *flow, SymbolId token) {
  (void)token;
  return empty_is_not_infinite(flow);
}

static Value either_is_infinite(const Flow *flow, Place place, Value symbol, Value rest) {
  const bool pumps = flow->marked[symbol_at(flow->analysis->grammar, place)];
  return (Value){.holds = pumps || symbol.holds || rest.holds};
}

static const BottomUp infinite_problem = {
    .lattice = &truth_lattice,
    .schedule = SCHEDULE_CLOSURE,
    .counts = rule_is_productive,
    .reads = is_in_productive_rule,
    .of_token = token_is_not_infinite,
    .of_empty = empty_is_not_infinite,
    .concatenate = either_is_infinite,
};

const bool *find_finite(Arena *arena, const Analysis *analysis) {
  Arena scratch = {0};
  const Flow flow = {analysis, .marked = find_pumps(&scratch, analysis)};
  const Value *infinite = equations_solve(&scratch, bottom_up(&infinite_problem, &flow)).values;
  bool *finite = ARENA_ARRAY(arena, bool, analysis->grammar->symbol_count);
  for (SymbolId symbol = 0; symbol < analysis->grammar->symbol_count; symbol++)
    finite[symbol] = !infinite[symbol].holds;
  arena_free(&scratch);
  return finite;
}
