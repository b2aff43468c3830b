/* left_recursive(A) = A is on a cycle of steps A : α X β with α nullable
   cyclic(A)         = A is on a cycle of steps A : α X β with α and β nullable */
#include "analysis/analysis.h"

bool place_can_begin(const Analysis *analysis, Place place) {
  return suffix_at(analysis, place)->follows_nullable && rule_is_productive(analysis, place.rule);
}

bool place_can_end(const Analysis *analysis, Place place) {
  return suffix_is_nullable(analysis, place_after(place)) && rule_is_productive(analysis, place.rule);
}

bool place_can_fill(const Analysis *analysis, Place place) {
  return place_can_begin(analysis, place) && place_can_end(analysis, place);
}

Components symbol_cycles(Arena *arena, const Analysis *analysis, PlaceTest *test) {
  const Grammar *grammar = analysis->grammar;
  Arena scratch = {0};
  ArcVector arcs = {0};
  for (RuleId rule = 0; rule < grammar->rule_count; rule++)
    for (Place place = {rule, 0}; place.position < grammar->rules[rule].length; place.position++)
      if (test(analysis, place))
        VECTOR_PUSH(&scratch, arcs, (Arc){grammar->rules[rule].head, symbol_at(grammar, place)});
  const Graph graph = graph_from_arcs(&scratch, grammar->symbol_count, &arcs);
  const Components cycles = graph_components(arena, &graph);
  arena_free(&scratch);
  return cycles;
}
