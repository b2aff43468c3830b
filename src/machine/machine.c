#include "machine/machine.h"

#include "machine/cycles.h"
#include "machine/desugar.h"
#include "machine/ebnf.h"
#include "machine/forest_bnf.h"
#include "machine/forks.h"
#include "machine/resolutions.h"
#include "machine/settling.h"
#include "machine/splitting.h"
#include "machine/thresholds.h"

/* One try, with memory of its own, since most are dropped. */
typedef struct {
  Arena *arena;
  Machine machine; /* its automaton is NULL where that would be too large */
} Attempt;

static bool has_restrictions(const Grammar *grammar) {
  for (RuleId rule = 0; rule < grammar->rule_count; rule++)
    if (grammar->rules[rule].restrictions.count)
      return true;
  return false;
}

static Machine machine_of(Arena *arena, const Bnf *bnf, bool is_last_resort) {
  const uint64_t most_states =
      is_last_resort ? UINT32_MAX
                     : thresholds.spare_states + (uint64_t)thresholds.states_for_item * bnf->items.count;
  Machine machine = {.automaton = automaton_build(arena, bnf, most_states)};
  if (!machine.automaton)
    return machine;
  machine.lookaheads = lookaheads_find(arena, machine.automaton, true);
  const Automaton *split = automaton_split(arena, &machine.lookaheads);
  if (split) {
    machine.automaton = split;
    machine.lookaheads = lookaheads_find(arena, split, true);
  }
  Arena scratch = {0};
  const Lookaheads unrestricted = has_restrictions(bnf->grammar)
                                      ? lookaheads_find(&scratch, machine.automaton, false)
                                      : machine.lookaheads;
  machine.choices = choices_find(arena, &machine.lookaheads, &unrestricted);
  arena_free(&scratch);
  return machine;
}

static Attempt attempt_with(Arena *arena, const Shapes *shapes) {
  Attempt attempt = {.arena = arena_new_child(arena)};
  attempt.machine = machine_of(attempt.arena, bnf_of_shapes(attempt.arena, shapes), false);
  return attempt;
}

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

/* Yacc looks for a state that shifts `error` at once, so no EBNF may have to end before it. */
static void open_before_errors(const Shapes *shapes) {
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

/* Opens what is in a conflict, a step at a time. Returns whether any shape has changed. */
static bool open_shapes(const Shapes *shapes, const Machine *machine, bool may_unroll) {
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

/* Goes on from an attempt until no shape is left to open, or the states get too many. Returns the last
   attempt that is whole, with the shapes as they were for it. Only the first attempt is never freed. */
static Attempt open_all(Arena *arena, Shapes *shapes, Attempt first, bool may_unroll) {
  Attempt last = first;
  for (Shapes next = shapes_copy(arena, shapes); open_shapes(&next, &last.machine, may_unroll);
       next = shapes_copy(arena, shapes)) {
    const Attempt attempt = attempt_with(arena, &next);
    if (!attempt.machine.automaton) {
      arena_free(attempt.arena);
      break;
    }
    if (last.arena != first.arena)
      arena_free(last.arena);
    last = attempt;
    *shapes = next;
  }
  return last;
}

/* Returns a measure of what is left: the conflicts that need Earley, then those that need more tokens. */
static uint64_t decide_choices(const Attempt *attempt, const Shapes *shapes,
                               const ConflictVector *conflicts) {
  const Machine *machine = &attempt->machine;
  choices_settle(attempt->arena, &machine->lookaheads, &machine->choices);
  forks_classify(&machine->lookaheads, &machine->choices);
  resolutions_assign(machine->automaton, shapes, &machine->choices, conflicts);
  uint64_t cost = 0;
  for (uint32_t i = 0; i < conflicts->count; i++)
    cost += ((uint64_t)conflicts->items[i].needs_earley << 32) + (conflicts->items[i].late_tokens != NULL);
  return cost;
}

/* An unrolled repetition keeps its items on the stack, which is worth it only where less is then left. */
static Attempt best_attempt(Arena *arena, Shapes *shapes, Attempt closed, const ConflictVector *conflicts) {
  const Attempt rolled = open_all(arena, shapes, closed, false);
  if (rolled.arena != closed.arena)
    arena_free(closed.arena);
  const uint64_t cost = decide_choices(&rolled, shapes, conflicts);
  Shapes other_shapes = *shapes;
  const Attempt unrolled = cost ? open_all(arena, &other_shapes, rolled, true) : rolled;
  if (unrolled.arena == rolled.arena)
    return rolled;
  const bool is_better = decide_choices(&unrolled, &other_shapes, conflicts) < cost;
  arena_free(is_better ? rolled.arena : unrolled.arena);
  if (is_better)
    *shapes = other_shapes;
  else
    resolutions_assign(rolled.machine.automaton, shapes, &rolled.machine.choices, conflicts);
  return is_better ? unrolled : rolled;
}

static bool has_precedence(const Grammar *grammar) {
  for (SymbolId token = 0; token < grammar->token_count; token++)
    if (grammar->symbols[token].precedence.level)
      return true;
  return false;
}

/* Twin parses see more than one cell or one rule does: precedence on one stack can put a step of the other
   out, and the order of all their moves of EBNF decides between them. The conflicts stay as they are told. */
static Machine machine_for_twins(Arena *arena, Shapes shapes, Machine machine) {
  const Bnf *bnf = machine.automaton ? machine.automaton->bnf : NULL;
  if (!bnf || !(bnf->has_merged_paths || has_precedence(bnf->grammar)) ||
      !choices_start_twins(&machine.lookaheads, &machine.choices))
    return machine;
  shapes.keeps_twin_paths = true;
  machine = machine_of(arena, bnf->has_merged_paths ? bnf_of_shapes(arena, &shapes) : bnf, true);
  if (machine.automaton) {
    machine.open_ties = choices_settle_among_twins(arena, &machine.lookaheads, &machine.choices);
    forks_classify(&machine.lookaheads, &machine.choices);
  }
  return machine;
}

static const Machine *kept(Arena *arena, Machine machine, const Grammar *grammar, Diagnostics *diagnostics) {
  if (machine.automaton)
    return arena_copy(arena, &machine, 1, sizeof machine);
  report_limit(diagnostics, grammar->symbols[grammar->start].location,
               "the parser's states would hold more than %d items", MOST_ITEMS);
  return NULL;
}

/* Chopping takes the beginnings of rules off the stack, where an error rule, or yyparse, would look for them.
 */
static Attempt last_resort(Arena *arena, const Shapes *shapes, const ConflictVector *conflicts) {
  Attempt attempt = {.arena = arena_new_child(arena)};
  const Bnf *bnf = bnf_of_shapes(attempt.arena, shapes);
  const bool may_chop = !bnf->symbols.items[TOKEN_ERROR].uses.count && !bnf->grammar->yacc;
  attempt.machine = machine_of(attempt.arena, may_chop ? bnf_chopped(attempt.arena, bnf) : bnf, true);
  if (attempt.machine.automaton)
    decide_choices(&attempt, shapes, conflicts);
  return attempt;
}

const Machine *machine_build(Arena *arena, const Analysis *analysis, const ConflictVector *conflicts,
                             Diagnostics *diagnostics) {
  Productions *productions = desugar(arena, analysis);
  if (!cycles_remove(productions, diagnostics))
    return NULL;
  Shapes shapes = shapes_new(arena, productions);
  open_before_errors(&shapes);
  Attempt attempt = attempt_with(arena, &shapes);
  if (attempt.machine.automaton) {
    attempt = best_attempt(arena, &shapes, attempt, conflicts);
  } else {
    arena_free(attempt.arena);
    attempt = last_resort(arena, &shapes, conflicts);
  }
  return kept(arena, machine_for_twins(arena, shapes, attempt.machine), analysis->grammar, diagnostics);
}

const Machine *machine_for_forests(Arena *arena, const Analysis *analysis, Diagnostics *diagnostics) {
  Machine machine = {.automaton = automaton_build(arena, forest_bnf(arena, analysis), UINT32_MAX)};
  if (machine.automaton) {
    machine.lookaheads = lookaheads_find(arena, machine.automaton, true);
    machine.choices = choices_find(arena, &machine.lookaheads, &machine.lookaheads);
  }
  return kept(arena, machine, analysis->grammar, diagnostics);
}
