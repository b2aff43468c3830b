/* The tables that the runtime reads: in memory for `gramc parse`, and printed as C for a parser. */
#ifndef MACHINE_TABLES_H
#define MACHINE_TABLES_H

#include "lexer/dfa.h"
#include "machine/closings.h"

typedef struct Tables {
  const Grammar *grammar;
  const Markers *markers;
  const Dfa *dfa;
  const Bnf *bnf;
  const Steps *steps;
  Closings closings;
  gramc_tables runtime; /* with no `code` */
  uint32_t mark_count;
  bool defers;                 /* some production does */
  const struct Tables *forest; /* those that make forests, where they have been asked for */
  const struct ProgramTables *recognizer, *chooser; /* likewise; see dfa/tables.h */
} Tables;

/* Returns NULL after reporting why it cannot. */
Tables *tables_build(Arena *arena, const Machine *machine, const Dfa *dfa, TableUse use,
                     Diagnostics *diagnostics);

/* The part of a gramc_production's shape that its rule's head gives. */
unsigned node_shape(const Grammar *grammar, SymbolId nonterminal);

#endif
