/* The LL(1) table of the reduced grammar. It can be vast, so it is made a row at a time, on request. */
#ifndef ANALYSIS_TABLE_H
#define ANALYSIS_TABLE_H

#include "analysis/analysis.h"

typedef struct {
  SymbolId token;
  IdVector rules; /* in the order written */
} Cell;

typedef VECTOR(Cell) CellVector;

/* The tokens under which the table holds a rule. */
const BitSet *rule_lookahead(const Analysis *analysis, RuleId rule);
/* The cells of a nonterminal that are not empty, by token. */
CellVector table_row(Arena *arena, const Analysis *analysis, SymbolId nonterminal);
/* Those among them that are under one of `tokens`. */
CellVector table_cells(Arena *arena, const Analysis *analysis, SymbolId nonterminal, const BitSet *tokens);

#endif
