/* From an analysed grammar to the machine that parses it. */
#ifndef MACHINE_MACHINE_H
#define MACHINE_MACHINE_H

#include "analysis/conflicts.h"
#include "base/diagnostics.h"
#include "machine/choices.h"

typedef struct {
  const Automaton *automaton;
  Lookaheads lookaheads;
  Choices choices;
  const BitSet *open_ties; /* the tokens that only Earley can tell whether %nonassoc forbids */
} Machine;

/* Also fills in what settles each of the grammar's conflicts. Each returns NULL after reporting a limit. */
const Machine *machine_build(Arena *arena, const Analysis *analysis, const ConflictVector *conflicts,
                             Diagnostics *diagnostics);
/* The machine that makes forests, with no choice settled; see forest_bnf.h. */
const Machine *machine_for_forests(Arena *arena, const Analysis *analysis, Diagnostics *diagnostics);

#endif
