#include "analysis/problems.h"
#include "analysis/prospects.h"

bool rule_is_productive(const Analysis *analysis, RuleId rule) {
  return suffix_at(analysis, (Place){rule, 0})->cost != NO_SENTENCE;
}

bool rule_is_useful(const Analysis *analysis, RuleId rule) {
  return analysis->useful[analysis->grammar->rules[rule].head] && rule_is_productive(analysis, rule);
}

static const bool *solve_truths(Arena *arena, Equations equations) {
  Arena scratch = {0};
  const Value *values = equations_solve(&scratch, equations).values;
  bool *truths = ARENA_ARRAY(arena, bool, equations.symbol_count);
  for (SymbolId symbol = 0; symbol < equations.symbol_count; symbol++)
    truths[symbol] = values[symbol].holds;
  arena_free(&scratch);
  return truths;
}

static const BitSet *const *sets_of(Arena *arena, const Grammar *grammar, const Value *values) {
  const BitSet **sets = ARENA_ARRAY(arena, const BitSet *, grammar->symbol_count);
  for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
    sets[symbol] = values[symbol].set;
  return sets;
}

static Suffix *add_places(Arena *arena, Analysis *analysis) {
  const Grammar *grammar = analysis->grammar;
  uint32_t *first_place = ARENA_ARRAY(arena, uint32_t, (size_t)grammar->rule_count + 1);
  for (RuleId rule = 0; rule < grammar->rule_count; rule++)
    first_place[rule + 1] = first_place[rule] + grammar->rules[rule].length + 1;
  Suffix *suffixes = ARENA_ARRAY(arena, Suffix, first_place[grammar->rule_count]);
  for (RuleId rule = 0; rule < grammar->rule_count; rule++)
    for (Place place = {rule, 0};; place.position++) {
      suffixes[first_place[rule] + place.position].follows_nullable = true;
      if (place.position == grammar->rules[rule].length || !analysis->nullable[symbol_at(grammar, place)])
        break;
    }
  analysis->first_place = first_place;
  analysis->suffixes = suffixes;
  return suffixes;
}

static void add_shortest(Arena *arena, Analysis *analysis, Suffix *suffixes) {
  Arena scratch = {0};
  const Flow flow = {.analysis = analysis};
  const Solution solution = equations_solve(&scratch, bottom_up(&shortest_problem, &flow));
  const uint32_t count = analysis->grammar->symbol_count;
  Cost *costs = ARENA_ARRAY(arena, Cost, count);
  RuleId *rules = ARENA_ARRAY(arena, RuleId, count);
  for (SymbolId symbol = 0; symbol < count; symbol++) {
    costs[symbol] = solution.values[symbol].cost;
    rules[symbol] = solution.reasons[symbol].rule;
  }
  analysis->shortest = costs;
  analysis->shortest_rule = rules;
  for (uint32_t i = 0; i < solution.order.count; i++)
    VECTOR_PUSH(arena, analysis->shortest_order, solution.order.items[i]);
  const Value *of_suffixes = bottom_up_suffixes(&scratch, &shortest_problem, &flow, solution.values);
  for (uint32_t i = 0; i < place_count(analysis); i++)
    suffixes[i].cost = of_suffixes[i].cost;
  arena_free(&scratch);
}

static void add_first_and_follow(Arena *arena, Analysis *analysis, Suffix *suffixes) {
  Arena scratch = {0};
  const Flow flow = {.analysis = analysis};
  const Value *first = equations_solve(&scratch, bottom_up(&first_problem, &flow)).values;
  analysis->first = sets_of(arena, analysis->grammar, first);
  const Value *of_suffixes = bottom_up_suffixes(&scratch, &first_problem, &flow, first);
  for (uint32_t i = 0; i < place_count(analysis); i++)
    suffixes[i].first = of_suffixes[i].set;
  const Value *follow = equations_solve(&scratch, top_down(&follow_problem, &flow)).values;
  analysis->follow = sets_of(arena, analysis->grammar, follow);
  arena_free(&scratch);
}

/* height(A) = the largest height of a symbol that can begin A, and one more if A can be skipped */
static const uint32_t *find_heights(Arena *arena, const Analysis *analysis, const Components *corners) {
  const Grammar *grammar = analysis->grammar;
  uint32_t *heights = ARENA_ARRAY(arena, uint32_t, corners->count);
  for (uint32_t i = 0; i < grammar->symbol_count; i++) {
    const SymbolId id = corners->members.successors[i];
    const Symbol *symbol = &grammar->symbols[id];
    const uint32_t own = corners->of_node[id],
                   step = symbol->kind == SYMBOL_OPTION || symbol->kind == SYMBOL_STAR;
    for (uint32_t rule = 0; rule < symbol->rules.count; rule++)
      for (Place place = {symbol->rules.items[rule], 0};
           place.position < grammar->rules[place.rule].length && place_can_begin(analysis, place);
           place.position++) {
        const uint32_t corner = corners->of_node[symbol_at(grammar, place)];
        if (corner != own && heights[corner] + step > heights[own])
          heights[own] = heights[corner] + step;
      }
  }
  return heights;
}

static void add_recursion(Arena *arena, Analysis *analysis) {
  const Components corners = symbol_cycles(arena, analysis, place_can_begin);
  const Components units = symbol_cycles(arena, analysis, place_can_fill);
  analysis->left_recursive = corners.on_cycle;
  analysis->corner_cycle = corners.of_node;
  analysis->corner_heights = find_heights(arena, analysis, &corners);
  analysis->cyclic = units.on_cycle;
  analysis->unit_cycle = units.of_node;
}

static const Analysis *analyse(Arena *arena, const Grammar *grammar, bool end_is_empty) {
  Analysis *analysis = ARENA_NEW(arena, Analysis);
  *analysis = (Analysis){.grammar = grammar, .sets = set_pool_new(arena), .end_is_empty = end_is_empty};
  const Flow flow = {.analysis = analysis};
  analysis->productive = solve_truths(arena, bottom_up(&productive_problem, &flow));
  analysis->nullable = solve_truths(arena, bottom_up(&nullable_problem, &flow));
  Suffix *suffixes = add_places(arena, analysis);
  add_shortest(arena, analysis, suffixes);
  analysis->reachable = solve_truths(arena, top_down(&reachable_problem, &flow));
  analysis->useful = solve_truths(arena, top_down(&useful_problem, &flow));
  add_first_and_follow(arena, analysis, suffixes);
  analysis->finite = find_finite(arena, analysis);
  add_recursion(arena, analysis);
  analysis->passages = grammar->matches_end ? passages_find(arena, grammar) : NULL;
  return analysis;
}

const Analysis *analysis_run(Arena *arena, const Grammar *grammar) {
  return analyse(arena, grammar, false);
}

const Analysis *analysis_of_sentences(Arena *arena, const Grammar *grammar) {
  return analyse(arena, grammar, true);
}
