#include "lower/lower.h"

#include "lower/cycles.h"
#include "lower/dangling.h"
#include "lower/desugar.h"
#include "lower/factoring.h"
#include "lower/forest_productions.h"
#include "lower/left_recursion.h"

static Lowered *finish(Arena *arena, const Analysis *analysis, Productions *productions, bool may_peek) {
  Lowered *lowered = ARENA_NEW(arena, Lowered);
  lowered->analysis = analysis;
  lowered->automaton = automaton_build(arena, productions);
  lowered->forks = forks_find(arena, lowered->automaton, may_peek);
  return lowered;
}

const Lowered *lower(Arena *arena, const Analysis *analysis, Rewriting rewriting, Diagnostics *diagnostics) {
  Productions *productions = desugar(arena, analysis);
  if (!cycles_remove(productions, diagnostics))
    return NULL;
  if (rewriting == REWRITE_ALL) {
    dangling_restrict(productions);
    const Operands operands = precedence_apply(productions);
    left_recursion_remove(productions, &operands);
    factor_prefixes(productions);
  }
  return finish(arena, analysis, productions, rewriting == REWRITE_ALL);
}

const Lowered *lower_for_forests(Arena *arena, const Analysis *analysis) {
  Lowered *lowered = finish(arena, analysis, forest_productions(arena, analysis), false);
  lowered->keeps_calls = true;
  return lowered;
}
