/* follow_k(X) = $end if X is a useful start symbol,
                 and for each useful rule A : α X β, first_k(β) follow_k(A), cut to k tokens */
#include "analysis/problems.h"
#include "analysis/words.h"

static Value words_after_start(const Flow *flow, SymbolId start) {
  return (Value){.set = flow->analysis->useful[start] ? words_single(flow->words, TOKEN_END) : NULL};
}

static Value words_after(const Flow *flow, Place place, Value head) {
  const Value rest = flow->suffixes[place_index(flow->analysis, place_after(place))];
  return (Value){.set = words_concatenate_cut(flow->words, rest.set, head.set)};
}

static const TopDown follow_k_problem = {
    .lattice = &set_lattice,
    .counts = rule_is_useful,
    .seed = words_after_start,
    .transfer = words_after,
};

const Value *follow_k(Arena *arena, const Analysis *analysis, Words *words, const Value *first) {
  Flow flow = {analysis, .words = words};
  flow.suffixes = bottom_up_suffixes(arena, &first_k_problem, &flow, first);
  const Value *follow = equations_solve(arena, top_down(&follow_k_problem, &flow)).values;
  return words->budget.left ? follow : NULL;
}
