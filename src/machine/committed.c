#include "machine/committed.h"

#include "machine/commitment.h"
#include "machine/cycles.h"
#include "machine/desugar.h"
#include "machine/ebnf.h"
#include "machine/opening.h"
#include "machine/resolutions.h"
#include "machine/rows.h"

/* One try, with memory of its own, since most are dropped. */
typedef struct {
  Arena *arena;
  Shapes shapes;
  Machine machine; /* its automaton is NULL past a limit */
  bool can_unroll;
} Draft;

/* Opens shapes until none is left to open, and then settles the choices. */
static Draft open_all(Arena *arena, Shapes shapes, LrMethod method, bool may_unroll) {
  for (;;) {
    Draft draft = {arena_new_child(arena), shapes, .can_unroll = false};
    draft.machine = commitment_begin(draft.arena, bnf_of_shapes(draft.arena, &shapes), method);
    if (!draft.machine.automaton)
      return draft;
    shapes = shapes_copy(arena, &shapes);
    if (!open_shapes(&shapes, &draft.machine, may_unroll)) {
      draft.can_unroll = open_shapes(&shapes, &draft.machine, true);
      commitment_settle(draft.arena, &draft.machine);
      return draft;
    }
    arena_free(draft.arena);
  }
}

static uint64_t conflicts_left(const Draft *draft) {
  const ConflictTally tally = choices_tally(&draft->machine.choices);
  return (uint64_t)tally.shift_reduce + tally.reduce_reduce;
}

/* An unrolled repetition keeps its items on the stack, which is worth it only where fewer conflicts are left.
 */
static Draft best_draft(Arena *arena, Shapes shapes, LrMethod method) {
  const Draft rolled = open_all(arena, shapes, method, false);
  if (!rolled.can_unroll || !conflicts_left(&rolled))
    return rolled;
  const Draft unrolled = open_all(arena, rolled.shapes, method, true);
  const bool keeps_rolled = unrolled.machine.automaton && conflicts_left(&unrolled) >= conflicts_left(&rolled);
  arena_free(keeps_rolled ? unrolled.arena : rolled.arena);
  return keeps_rolled ? rolled : unrolled;
}

/* Bison takes a cycle as it is written, and so has a conflict in it. */
static bool keeps_cycles(const Grammar *grammar) {
  for (SymbolId helper = grammar->user_symbol_count; helper < grammar->symbol_count; helper++)
    if (grammar->symbols[helper].kind != SYMBOL_ACTION)
      return false;
  return grammar->yacc != NULL;
}

const Machine *machine_committed(Arena *arena, const Analysis *analysis, const ConflictVector *conflicts,
                                 Diagnostics *diagnostics) {
  const Grammar *grammar = analysis->grammar;
  const Location start = grammar->symbols[grammar->start].location;
  Productions *productions = desugar(arena, analysis);
  LrMethod method = {.type = LR_IELR};
  if ((grammar->yacc && !yacc_read_method(grammar->yacc, &method, diagnostics)) ||
      (!keeps_cycles(grammar) && !cycles_remove(productions, diagnostics)))
    return NULL;
  const Shapes closed = shapes_new(arena, productions);
  open_before_errors(&closed);
  Draft draft = best_draft(arena, closed, method);
  if (!draft.machine.automaton) {
    report_limit(diagnostics, start,
                 "a committed parser's states would hold more than %d items, or take more than %d steps to split",
                 MOST_ITEMS, MOST_LR1_WORK);
    return NULL;
  }
  if (!commitment_finish(draft.arena, &draft.machine)) {
    report_table_limit(diagnostics, grammar);
    return NULL;
  }
  resolutions_assign(draft.machine.automaton, &draft.shapes, &draft.machine.choices, conflicts);
  return arena_copy(arena, &draft.machine, 1, sizeof draft.machine);
}
