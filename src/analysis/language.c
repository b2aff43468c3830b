/* language(A) = the union, over the rules A : X1 ... Xn, of language(X1) ... language(Xn), up to a length
   forms(A)    = A itself, and the same union of forms(X1) ... forms(Xn) */
#include "analysis/problems.h"
#include "analysis/words.h"

static Value sentences_of_both(const Flow *flow, Place place, Value symbol, Value rest) {
  (void)place;
  return (Value){.set = words_concatenate_within(flow->words, symbol.set, rest.set)};
}

static const BottomUp language_problem = {
    .lattice = &set_lattice,
    .of_token = word_of_symbol,
    .of_empty = word_of_empty,
    .concatenate = sentences_of_both,
};

const Value *language_up_to(Arena *arena, const Analysis *analysis, Words *words, bool keeps_nonterminals) {
  const Grammar *grammar = analysis->grammar;
  const Flow flow = {analysis, .words = words};
  const Equations equations = bottom_up(&language_problem, &flow);
  for (SymbolId symbol = grammar->token_count; keeps_nonterminals && symbol < grammar->user_symbol_count;
       symbol++)
    equations.values[symbol] = word_of_symbol(&flow, symbol);
  const Value *language = equations_solve(arena, equations).values;
  return words->budget.left ? language : NULL;
}
