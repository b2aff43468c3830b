/* passage(A)  = the best, over the rules A : X1 ... Xn, of passage(X1) after ... after passage(Xn)
   prospect(X) = MAY_END for a start symbol, and at least passage(β) of prospect(A) for each A : α X β */
#include "analysis/prospects.h"

typedef struct {
  const Grammar *grammar;
  Passage *passages;
} Solver;

Passage passage_concatenate(Passage front, Passage back) {
  for (Prospect behind = 0; behind < PROSPECT_COUNT; behind++)
    back.before[behind] = front.before[back.before[behind]];
  return back;
}

bool passage_widen(Passage *passage, Passage alternative) {
  bool has_changed = false;
  for (Prospect behind = 0; behind < PROSPECT_COUNT; behind++) {
    has_changed |= alternative.before[behind] > passage->before[behind];
    passage->before[behind] = prospect_best(passage->before[behind], alternative.before[behind]);
  }
  return has_changed;
}

static Passage passage_of_restrictions(const Rule *rule) {
  return passage_of_nothing(rule_forbids(rule, TOKEN_END));
}

Passage passage_of_rule(const Passage *passages, const Rule *rule) {
  Passage passage = passage_of_restrictions(rule);
  for (uint32_t at = rule->length; at--;)
    passage = passage_concatenate(passages[rule->body[at].symbol], passage);
  return passage;
}

static bool update_passage(void *context, uint32_t symbol) {
  const Solver *solver = context;
  const IdVector rules = solver->grammar->symbols[symbol].rules;
  bool has_changed = false;
  for (uint32_t i = 0; i < rules.count; i++)
    has_changed |= passage_widen(&solver->passages[symbol],
                                 passage_of_rule(solver->passages, &solver->grammar->rules[rules.items[i]]));
  return has_changed;
}

const Passage *passages_find(Arena *arena, const Grammar *grammar) {
  Arena scratch = {0};
  Solver solver = {grammar, ARENA_ARRAY(arena, Passage, grammar->symbol_count)};
  for (SymbolId token = 0; token < grammar->token_count; token++)
    solver.passages[token] = passage_of_token(token);
  ArcVector arcs = {0};
  for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
    for (uint32_t at = 0; at < rule->length; at++)
      VECTOR_PUSH(&scratch, arcs, (Arc){rule->head, rule->body[at].symbol});
  const Graph uses = graph_from_arcs(&scratch, grammar->symbol_count, &arcs);
  graph_settle(&uses, update_passage, &solver);
  arena_free(&scratch);
  return solver.passages;
}

typedef struct {
  Arena scratch;
  Prospect *prospects;
  IdVector improved;
} Spreader;

static void offer(Spreader *spreader, SymbolId symbol, Prospect prospect) {
  if (prospect <= spreader->prospects[symbol])
    return;
  spreader->prospects[symbol] = prospect;
  VECTOR_PUSH(&spreader->scratch, spreader->improved, symbol);
}

static void offer_to_body(Spreader *spreader, const Passage *passages, const Rule *rule) {
  Prospect behind = passage_of_restrictions(rule).before[spreader->prospects[rule->head]];
  for (uint32_t at = rule->length; at--;) {
    offer(spreader, rule->body[at].symbol, behind);
    behind = passages[rule->body[at].symbol].before[behind];
  }
}

const Prospect *prospects_find(Arena *arena, const Grammar *grammar, const Passage *passages) {
  Spreader spreader = {.prospects = ARENA_ARRAY(arena, Prospect, grammar->symbol_count)};
  for (uint32_t i = 0; i < grammar->starts.count; i++)
    offer(&spreader, grammar->starts.items[i], PROSPECT_MAY_END);
  while (spreader.improved.count) {
    const IdVector rules = grammar->symbols[VECTOR_POP(spreader.improved)].rules;
    for (uint32_t i = 0; i < rules.count; i++)
      offer_to_body(&spreader, passages, &grammar->rules[rules.items[i]]);
  }
  arena_free(&spreader.scratch);
  return spreader.prospects;
}
