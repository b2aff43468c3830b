/* Trees built from the shortest sentences of symbols. */
#include "explain/conflicts/searches.h"

void derive_symbol(Search *search, Tree *tree, SymbolId symbol) {
  const Analysis *analysis = search->analysis;
  IdVector due = {0};
  for (;; symbol = VECTOR_POP(due)) {
    const RuleId rule = analysis->shortest_rule[symbol];
    const uint32_t length = rule == NO_ID ? 0 : analysis->grammar->rules[rule].length;
    if (!budget_spend(&search->budget, 1 + (uint64_t)length))
      return;
    VECTOR_PUSH(search->arena, *tree, (TreeNode){.symbol = symbol, .rule = rule});
    for (uint32_t position = length; position--;)
      VECTOR_PUSH(search->arena, due, symbol_at(analysis->grammar, (Place){rule, position}));
    if (!due.count)
      return;
  }
}

void derive_after(Search *search, Tree *tree, Place place) {
  const Rule *rule = &search->analysis->grammar->rules[place.rule];
  for (uint32_t at = place.position + 1; at < rule->length && search->budget.left; at++)
    derive_symbol(search, tree, rule->body[at].symbol);
}

void spine_complete(Search *search, PlaceVector *spine, SymbolId top) {
  while (!symbol_is_start(search, top) && budget_spend(&search->budget, 1)) {
    const Place place = search->contexts->cheapest[top];
    VECTOR_PUSH(search->arena, *spine, place);
    top = search->analysis->grammar->rules[place.rule].head;
  }
}

void derive_before_spine(Search *search, Tree *tree, const PlaceVector *spine) {
  for (uint32_t i = spine->count; i-- && budget_spend(&search->budget, 1);) {
    const Place place = spine->items[i];
    const Rule *rule = &search->analysis->grammar->rules[place.rule];
    VECTOR_PUSH(search->arena, *tree, (TreeNode){.symbol = rule->head, .rule = place.rule});
    for (uint32_t at = 0; at < place.position && search->budget.left; at++)
      derive_symbol(search, tree, rule->body[at].symbol);
  }
}

void derive_after_spine(Search *search, Tree *tree, const PlaceVector *spine, uint32_t from) {
  for (uint32_t i = from; i < spine->count && budget_spend(&search->budget, 1); i++)
    derive_after(search, tree, spine->items[i]);
}

void tree_finish(const Grammar *grammar, Tree *tree) {
  for (uint32_t at = tree->count; at--;) {
    TreeNode *node = &tree->items[at];
    node->end = at + 1;
    for (uint32_t child = 0; node->rule != NO_ID && child < grammar->rules[node->rule].length; child++)
      node->end = tree->items[node->end].end;
  }
}

bool tokens_pass_end(const Grammar *grammar, IdVector tokens) {
  for (uint32_t i = 1; grammar->matches_end && i < tokens.count; i++)
    if (tokens.items[i - 1] == TOKEN_END && tokens.items[i] != TOKEN_END)
      return true;
  return false;
}

void tree_add_tokens(Arena *arena, const Tree *tree, IdVector *tokens) {
  for (uint32_t i = 0; i < tree->count; i++)
    if (tree->items[i].rule == NO_ID)
      VECTOR_PUSH(arena, *tokens, tree->items[i].symbol);
}
