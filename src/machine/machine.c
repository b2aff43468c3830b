#include "machine/machine.h"

#include "machine/committed.h"
#include "machine/cycles.h"
#include "machine/desugar.h"
#include "machine/ebnf.h"
#include "machine/forest_bnf.h"
#include "machine/forks.h"
#include "machine/heralds.h"
#include "machine/opening.h"
#include "machine/order_settling.h"
#include "machine/resolutions.h"
#include "machine/settling.h"
#include "machine/splitting.h"
#include "machine/thresholds.h"

/* One try, with memory of its own, since most are dropped. */
typedef struct {
  Arena *arena;
  Machine machine;    /* its automaton is NULL where that would be too large */
  bool is_unfinished; /* its BNF is */
} Attempt;

static Machine machine_of(Arena *arena, const Bnf *bnf, bool is_last_resort) {
  const uint64_t most_states =
      is_last_resort ? UINT32_MAX
                     : thresholds.spare_states + (uint64_t)thresholds.states_for_item * bnf->items.count;
  Machine machine = {.automaton = automaton_build(arena, bnf, most_states)};
  if (!machine.automaton)
    return machine;
  machine.lookaheads = lookaheads_find(arena, machine.automaton, LOOKAHEADS_NEEDED);
  const Automaton *split = automaton_split(arena, &machine.lookaheads);
  if (split) {
    machine.automaton = split;
    machine.lookaheads = lookaheads_find(arena, split, LOOKAHEADS_NEEDED);
  }
  machine.choices = choices_find(arena, &machine.lookaheads);
  return machine;
}

static Attempt attempt_with(Arena *arena, const Shapes *shapes) {
  Attempt attempt = {.arena = arena_new_child(arena)};
  const Bnf *bnf = bnf_of_shapes(attempt.arena, shapes);
  attempt.is_unfinished = bnf->is_unfinished;
  if (!bnf->is_unfinished)
    attempt.machine = machine_of(attempt.arena, bnf, false);
  return attempt;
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

static void decide_choices(const Attempt *attempt) {
  const Machine *machine = &attempt->machine;
  const bool is_ordered = machine->automaton->bnf->grammar->is_ordered;
  (is_ordered ? choices_settle_by_order : choices_settle)(attempt->arena, &machine->lookaheads,
                                                          &machine->choices);
  forks_classify(&machine->lookaheads, &machine->choices);
}

/* How many pairs of a rule and a token are in a fork with at least this need. Unlike the cells, those can be
   compared between two shapes of one grammar. */
static uint32_t count_forked(const Machine *machine, Need need) {
  const Bnf *bnf = machine->automaton->bnf;
  Arena scratch = {0};
  KeyTable pairs = {.arena = &scratch};
  for (uint32_t id = 0; id < machine->choices.count; id++) {
    const Choice *choice = &machine->choices.items[id];
    for (uint32_t i = choice_has_shift(choice); choice->need >= need && i < choice->steps.count; i++) {
      const SymbolId origin = bnf->symbols.items[bnf->productions.items[choice->steps.items[i]].head].origin;
      const SymbolId pair[] = {origin, choice->token};
      key_table_add(&pairs, pair, sizeof pair, NULL);
    }
  }
  const uint32_t count = pairs.keys.count;
  arena_free(&scratch);
  return count;
}

/* A measure of what is left: the choices that need Earley, then those that need more tokens. */
static uint64_t cost_of(const Machine *machine) {
  return (uint64_t)count_forked(machine, NEEDS_EARLEY) << 32 | count_forked(machine, NEEDS_TOKENS);
}

/* An unrolled repetition keeps its items on the stack, which is worth it only where less is then left. */
static Attempt best_attempt(Arena *arena, Shapes *shapes, Attempt closed) {
  const Attempt rolled = open_all(arena, shapes, closed, false);
  if (rolled.arena != closed.arena)
    arena_free(closed.arena);
  decide_choices(&rolled);
  const uint64_t cost = cost_of(&rolled.machine);
  Shapes other_shapes = *shapes;
  const bool is_worth_trying = cost && rolled.machine.choices.count <= thresholds.choices_for_unrolling;
  const Attempt unrolled = is_worth_trying ? open_all(arena, &other_shapes, rolled, true) : rolled;
  if (unrolled.arena == rolled.arena)
    return rolled;
  decide_choices(&unrolled);
  const bool is_better = cost_of(&unrolled.machine) < cost;
  arena_free(is_better ? rolled.arena : unrolled.arena);
  if (is_better)
    *shapes = other_shapes;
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
  if (!machine.automaton || !choices_start_twins(&machine.lookaheads, &machine.choices))
    return machine;
  const bool has_merged_paths = machine.automaton->bnf->has_merged_paths;
  shapes.keeps_twin_paths = true;
  if (has_merged_paths)
    machine = machine_of(arena, bnf_of_shapes(arena, &shapes), true);
  if (!machine.automaton)
    return machine;
  const Bnf *bnf = bnf_with_heralds(arena, machine.automaton);
  if (bnf != machine.automaton->bnf || (!has_merged_paths && has_precedence(bnf->grammar)))
    machine = machine_of(arena, bnf, true);
  else if (!has_merged_paths)
    return machine;
  if (machine.automaton) {
    machine.open_ties = choices_settle_among_twins(arena, &machine.lookaheads, &machine.choices);
    forks_classify(&machine.lookaheads, &machine.choices);
  }
  return machine;
}

static Machine machine_for_order(Arena *arena, Machine machine) {
  const Bnf *bnf = machine.automaton ? bnf_with_heralds_in_cycles(arena, machine.automaton->bnf) : NULL;
  if (!bnf || bnf == machine.automaton->bnf)
    return machine;
  const Attempt attempt = {arena, .machine = machine_of(arena, bnf, true)};
  if (attempt.machine.automaton)
    decide_choices(&attempt);
  return attempt.machine;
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
static Attempt last_resort(Arena *arena, const Shapes *shapes) {
  Attempt attempt = {.arena = arena_new_child(arena)};
  const Bnf *bnf = bnf_of_shapes(attempt.arena, shapes);
  const bool may_chop = !bnf->symbols.items[TOKEN_ERROR].uses.count && !bnf->grammar->yacc;
  attempt.machine = machine_of(attempt.arena, may_chop ? bnf_chopped(attempt.arena, bnf) : bnf, true);
  if (attempt.machine.automaton)
    decide_choices(&attempt);
  return attempt;
}

const Machine *machine_build(Arena *arena, const Analysis *analysis, const ConflictVector *conflicts,
                             Diagnostics *diagnostics) {
  if (analysis->grammar->commits)
    return machine_committed(arena, analysis, conflicts, diagnostics);
  Productions *productions = desugar(arena, analysis);
  if (!cycles_remove(productions, diagnostics))
    return NULL;
  Shapes shapes = shapes_new(arena, productions);
  open_before_errors(&shapes);
  Attempt attempt = attempt_with(arena, &shapes);
  if (attempt.is_unfinished) {
    report_limit(diagnostics, analysis->grammar->symbols[analysis->grammar->start].location,
                 "the values of the counts before 'error' would take more than %d steps to gather",
                 MOST_COUNT_MARKS);
    return NULL;
  }
  if (attempt.machine.automaton) {
    attempt = best_attempt(arena, &shapes, attempt);
  } else {
    arena_free(attempt.arena);
    attempt = last_resort(arena, &shapes);
  }
  if (attempt.machine.automaton)
    resolutions_assign(attempt.machine.automaton, &shapes, &attempt.machine.choices, conflicts);
  const Machine machine = analysis->grammar->is_ordered ? machine_for_order(arena, attempt.machine)
                                                        : machine_for_twins(arena, shapes, attempt.machine);
  return kept(arena, machine, analysis->grammar, diagnostics);
}

const Machine *machine_for_forests(Arena *arena, const Analysis *analysis, Diagnostics *diagnostics) {
  Machine machine = {.automaton = automaton_build(arena, forest_bnf(arena, analysis), UINT32_MAX)};
  if (machine.automaton) {
    machine.lookaheads = lookaheads_find(arena, machine.automaton, LOOKAHEADS_NEEDED);
    machine.choices = choices_find(arena, &machine.lookaheads);
  }
  return kept(arena, machine, analysis->grammar, diagnostics);
}
