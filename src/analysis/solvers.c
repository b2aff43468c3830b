#include "analysis/solvers.h"

static Equations equations_new(const Flow *flow, const Lattice *lattice, Schedule schedule) {
  Equations equations = {.flow = flow,
                         .lattice = lattice,
                         .schedule = schedule,
                         .sets = flow->analysis->sets,
                         .symbol_count = flow->analysis->grammar->symbol_count};
  equations.values = ARENA_ARRAY(&equations.scratch, Value, equations.symbol_count);
  for (SymbolId symbol = 0; symbol < equations.symbol_count; symbol++)
    equations.values[symbol] = lattice->bottom;
  return equations;
}

static void add_term(Equations *equations, SymbolId target, Place place) {
  VECTOR_PUSH(&equations->scratch, equations->terms, (Term){target, place});
}

/* Says that the last term reads a symbol. */
static void add_reading(Equations *equations, SymbolId symbol) {
  VECTOR_PUSH(&equations->scratch, equations->readings, (Arc){symbol, equations->terms.count - 1});
}

static Value evaluate_rule(const Equations *equations, Place start) {
  const BottomUp *problem = equations->problem.up;
  const Rule *rule = &equations->flow->analysis->grammar->rules[start.rule];
  Value value = problem->of_empty(equations->flow);
  for (Place place = {start.rule, rule->length}; place.position--;)
    value = problem->concatenate(equations->flow, place, equations->values[rule->body[place.position].symbol],
                                 value);
  return value;
}

Equations bottom_up(const BottomUp *problem, const Flow *flow) {
  const Analysis *analysis = flow->analysis;
  const Grammar *grammar = analysis->grammar;
  Equations equations = equations_new(flow, problem->lattice, problem->schedule);
  equations.problem.up = problem;
  equations.evaluate = evaluate_rule;
  equations.is_strict = !problem->reads;
  for (SymbolId token = 0; token < grammar->token_count; token++)
    equations.values[token] = problem->of_token(flow, token);
  for (RuleId rule = 0; rule < grammar->rule_count; rule++) {
    if (problem->counts && !problem->counts(analysis, rule))
      continue;
    add_term(&equations, grammar->rules[rule].head, (Place){rule, 0});
    for (Place place = {rule, 0}; place.position < grammar->rules[rule].length; place.position++)
      if (!symbol_is_token(grammar, symbol_at(grammar, place)) &&
          (!problem->reads || problem->reads(analysis, place)))
        add_reading(&equations, symbol_at(grammar, place));
  }
  return equations;
}

const Value *bottom_up_suffixes(Arena *arena, const BottomUp *problem, const Flow *flow,
                                const Value *values) {
  const Analysis *analysis = flow->analysis;
  const Grammar *grammar = analysis->grammar;
  Value *suffixes = ARENA_ARRAY(arena, Value, place_count(analysis));
  for (RuleId rule = 0; rule < grammar->rule_count; rule++) {
    const bool counts = !problem->counts || problem->counts(analysis, rule);
    Place place = {rule, grammar->rules[rule].length};
    Value *suffix = &suffixes[place_index(analysis, place)];
    *suffix = counts ? problem->of_empty(flow) : problem->lattice->bottom;
    for (; place.position--; suffix--)
      suffix[-1] =
          counts ? problem->concatenate(flow, place, values[symbol_at(grammar, place)], *suffix) : *suffix;
  }
  return suffixes;
}

static Value evaluate_occurrence(const Equations *equations, Place place) {
  const SymbolId head = equations->flow->analysis->grammar->rules[place.rule].head;
  return equations->problem.down->transfer(equations->flow, place, equations->values[head]);
}

Equations top_down(const TopDown *problem, const Flow *flow) {
  const Analysis *analysis = flow->analysis;
  const Grammar *grammar = analysis->grammar;
  Equations equations = equations_new(flow, problem->lattice, problem->schedule);
  equations.problem.down = problem;
  equations.evaluate = evaluate_occurrence;
  for (uint32_t i = 0; i < grammar->starts.count; i++)
    equations.values[grammar->starts.items[i]] = problem->seed(flow, grammar->starts.items[i]);
  for (RuleId rule = 0; rule < grammar->rule_count; rule++) {
    if (problem->counts && !problem->counts(analysis, rule))
      continue;
    for (Place place = {rule, 0}; place.position < grammar->rules[rule].length; place.position++) {
      add_term(&equations, symbol_at(grammar, place), place);
      if (!problem->reads || problem->reads(analysis, place))
        add_reading(&equations, grammar->rules[rule].head);
    }
  }
  return equations;
}
