/* From an analysed grammar to the machine that parses it. */
#ifndef MACHINE_MACHINE_H
#define MACHINE_MACHINE_H

#include "analysis/conflicts.h"
#include "base/diagnostics.h"
#include "machine/contests.h"

typedef struct Row Row;

typedef struct {
  const Automaton *automaton;
  Lookaheads lookaheads;
  Choices choices;
  const BitSet *open_ties; /* the tokens that only Earley can tell whether %nonassoc forbids */

  /* The rest is for a committed parser; see commitment.h. */
  bool is_committed;
  LrMethod method;
  Choices core_choices;         /* those of LALR(1) */
  const Contenders *contenders; /* for each of them */
  const uint32_t *numbers;      /* for each state, its number in a report; NO_ID where no step leads to it */
  const Row *rows;              /* for each state */
} Machine;

/* Also fills in what settles each of the grammar's conflicts. Each returns NULL after reporting why. */
const Machine *machine_build(Arena *arena, const Analysis *analysis, const ConflictVector *conflicts,
                             Diagnostics *diagnostics);
/* The machine that makes forests, with no choice settled; see forest_bnf.h. */
const Machine *machine_for_forests(Arena *arena, const Analysis *analysis, Diagnostics *diagnostics);

#endif
