#include "machine/committed.h"

#include "machine/commitment.h"
#include "machine/cycles.h"
#include "machine/desugar.h"
#include "machine/ebnf.h"
#include "machine/opening.h"
#include "machine/resolutions.h"
#include "machine/rows.h"
#include "machine/subsets.h"

/* One try, with memory of its own, since most are dropped. */
typedef struct {
  Arena *arena;
  Shapes shapes;
  Machine machine; /* its automaton is NULL past a limit */
} Draft;

/* Opens shapes until none is left to open, and then settles the choices. */
static Draft open_all(Arena *arena, Shapes shapes, LrMethod method, bool may_unroll) {
  for (;;) {
    Draft draft = {arena_new_child(arena), shapes, .machine = {0}};
    draft.machine = commitment_begin(draft.arena, bnf_of_shapes(draft.arena, &shapes), method);
    if (!draft.machine.automaton)
      return draft;
    shapes = shapes_copy(arena, &shapes);
    if (!open_shapes(&shapes, &draft.machine, may_unroll)) {
      commitment_settle(draft.arena, &draft.machine);
      return draft;
    }
    arena_free(draft.arena);
  }
}

/* A move of EBNF that yacc's default settles is a guess at steps to come. An unrolled repetition puts that
   guess off, but keeps its items on the stack. */
static Draft best_draft(Arena *arena, Shapes shapes, LrMethod method) {
  const Draft rolled = open_all(arena, shapes, method, false);
  Shapes opened = shapes_copy(arena, &rolled.shapes);
  if (!rolled.machine.automaton || !open_shapes(&opened, &rolled.machine, true))
    return rolled;
  arena_free(rolled.arena);
  return open_all(arena, opened, method, true);
}

/* Bison takes a cycle as it is written, and so has a conflict in it. One through the end of the input
   would never stop. */
static bool keeps_cycles(const Grammar *grammar) {
  for (SymbolId helper = grammar->user_symbol_count; helper < grammar->symbol_count; helper++)
    if (grammar->symbols[helper].kind != SYMBOL_ACTION)
      return false;
  return grammar->yacc && !grammar->matches_end;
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
    Diagnostic *error =
        report_limit(diagnostics, start, "a committed parser for this grammar would be too large");
    diagnostic_add_note(
        error, (Location){0},
        "the limits are %d items in its states, %d steps to split them, %d places in one rule, and %d steps "
        "to gather the values of counts",
        MOST_ITEMS, MOST_LR1_WORK, MOST_MERGED_NODES, MOST_COUNT_MARKS);
    return NULL;
  }
  if (!commitment_finish(draft.arena, &draft.machine)) {
    report_table_limit(diagnostics, grammar);
    return NULL;
  }
  resolutions_assign(draft.machine.automaton, &draft.shapes, &draft.machine.choices, conflicts);
  return arena_copy(arena, &draft.machine, 1, sizeof draft.machine);
}
