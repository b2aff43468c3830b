/* first_k(A) = the union, over the rules A : X1 ... Xn, of first_k(X1) ... first_k(Xn), cut to k tokens */
#include "analysis/problems.h"
#include "analysis/words.h"

Value word_of_symbol(const Flow *flow, SymbolId symbol) {
  if (token_is_empty(flow->analysis, symbol))
    return word_of_empty(flow);
  return (Value){.set = words_single(flow->words, symbol)};
}

Value word_of_empty(const Flow *flow) {
  return (Value){.set = words_empty_word(flow->words)};
}

static Value words_of_both(const Flow *flow, Place place, Value symbol, Value rest) {
  (void)place;
  return (Value){.set = words_concatenate_cut(flow->words, symbol.set, rest.set)};
}

const BottomUp first_k_problem = {
    .lattice = &set_lattice,
    .of_token = word_of_symbol,
    .of_empty = word_of_empty,
    .concatenate = words_of_both,
};

const Value *first_k(Arena *arena, const Analysis *analysis, Words *words) {
  const Flow flow = {analysis, .words = words};
  const Value *first = equations_solve(arena, bottom_up(&first_k_problem, &flow)).values;
  return words->budget.left ? first : NULL;
}
