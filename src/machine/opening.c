#include "machine/opening.h"

/* The helper whose end a step only marks, or NO_ID. */
static SymbolId silent_helper(const Bnf *bnf, uint32_t step) {
  const Production *production = step == STEP_SHIFT ? NULL : &bnf->productions.items[step];
  const SymbolId origin = production ? bnf->symbols.items[production->head].origin : NO_ID;
  const Marker *marker = production ? production_marker(bnf, production) : NULL;
  const bool is_silent = origin != NO_ID && symbol_is_helper(bnf->grammar, origin) &&
                         !(marker && marker_is_visible(bnf->source->markers, marker));
  return is_silent ? origin : NO_ID;
}

/* The productions that only mark the end of a helper, and are in a conflict. */
static IdVector steps_in_the_way(Arena *arena, const Machine *machine) {
  const Automaton *automaton = machine->automaton;
  const Bnf *bnf = automaton->bnf;
  IdVector steps = {0};
  for (uint32_t id = 0; id < machine->choices.count; id++) {
    const IdVector rivals = machine->choices.items[id].steps;
    for (uint32_t i = 0; rivals.count > 1 && i < rivals.count; i++)
      if (silent_helper(bnf, rivals.items[i]) != NO_ID)
        VECTOR_PUSH(arena, steps, rivals.items[i]);
  }
  ids_sort_unique(&steps);
  return steps;
}

void open_before_errors(const Shapes *shapes) {
  const Analysis *analysis = shapes->productions->markers->analysis;
  const Grammar *grammar = analysis->grammar;
  for (RuleId rule = 0; rule < grammar->rule_count; rule++)
    for (Place place = {rule, 0}; place.position + 1 < grammar->rules[rule].length; place.position++) {
      const SymbolId symbol = symbol_at(grammar, place);
      if (symbol_is_helper(grammar, symbol) && grammar->symbols[symbol].kind != SYMBOL_ACTION &&
          symbol_at(grammar, place_after(place)) != grammar->rules[rule].head &&
          bit_set_has(suffix_at(analysis, place_after(place))->first, TOKEN_ERROR) &&
          shapes_stage(shapes, symbol) == STAGE_CLOSED)
        shapes_open(shapes, symbol);
    }
}

bool open_shapes(const Shapes *shapes, const Machine *machine, bool may_unroll) {
  const Bnf *bnf = machine->automaton->bnf;
  Arena scratch = {0};
  const IdVector steps = steps_in_the_way(&scratch, machine);
  bool *was_opened = ARENA_ARRAY(&scratch, bool, bnf->grammar->user_rule_count);
  bool has_opened = false, has_unrolled = false;
  for (uint32_t i = 0; i < steps.count; i++) {
    const SymbolId helper = silent_helper(bnf, steps.items[i]);
    bool *is_done = &was_opened[helper_owner(bnf->grammar, helper)];
    *is_done = *is_done || shapes_open(shapes, helper);
    has_opened |= *is_done;
  }
  for (uint32_t i = 0; may_unroll && !has_opened && i < steps.count; i++) {
    const uint32_t loop = bnf->symbols.items[bnf->productions.items[steps.items[i]].head].loop;
    if (loop != NO_ID && !shapes->is_unrolled[shapes->twins[loop]])
      has_unrolled = shapes->is_unrolled[shapes->twins[loop]] = true;
  }
  arena_free(&scratch);
  return has_opened || has_unrolled;
}
