/* What two trees of one sentence have in common, and where they part ways. */
#include "explain/conflicts/searches.h"

/* The first token at or after a node. */
static SymbolId token_from(const Tree *tree, uint32_t at) {
  while (at < tree->count && tree->items[at].rule != NO_ID)
    at++;
  return at < tree->count ? tree->items[at].symbol : TOKEN_END;
}

static bool obeys_restrictions(const Grammar *grammar, const Tree *tree) {
  for (uint32_t at = 0; at < tree->count; at++) {
    const TreeNode node = tree->items[at];
    for (uint32_t i = 0; node.rule != NO_ID && i < grammar->rules[node.rule].restrictions.count; i++)
      if (grammar->rules[node.rule].restrictions.items[i] == token_from(tree, node.end))
        return false;
  }
  return true;
}

static bool same_node(TreeNode a, TreeNode b) {
  return a.symbol == b.symbol && a.rule == b.rule;
}

uint32_t trees_focus(const Grammar *grammar, const Tree *a, const Tree *b) {
  uint32_t first_difference = 0, same_at_end = 0, focus = 0;
  while (first_difference + 1 < a->count && first_difference + 1 < b->count &&
         same_node(a->items[first_difference], b->items[first_difference]))
    first_difference++;
  while (same_at_end < a->count && same_at_end < b->count &&
         same_node(a->items[a->count - 1 - same_at_end], b->items[b->count - 1 - same_at_end]))
    same_at_end++;
  for (uint32_t at = 0; at <= first_difference; at++) {
    const uint32_t after = a->count - a->items[at].end;
    if (!symbol_is_helper(grammar, a->items[at].symbol) && a->items[at].end > first_difference &&
        after == b->count - b->items[at].end && after <= same_at_end)
      focus = at;
  }
  return focus;
}

/* The nodes in post-order: the shifts and reductions of a yacc parser. */
static Tree steps_of(Arena *arena, const Tree *tree) {
  Tree steps = {0}, open = {0};
  for (uint32_t at = 0; at < tree->count; at++) {
    VECTOR_PUSH(arena, open, tree->items[at]);
    while (open.count && VECTOR_LAST(open).end == at + 1)
      VECTOR_PUSH(arena, steps, VECTOR_POP(open));
  }
  return steps;
}

/* Whether the steps from `at` up to the next shift only go round a left recursion, to read on in it. */
static bool goes_round(const Analysis *analysis, const Tree *steps, uint32_t at) {
  for (; at < steps->count && steps->items[at].rule != NO_ID; at++)
    if (!analysis->left_recursive[steps->items[at].symbol])
      return false;
  return at < steps->count;
}

/* Returns whether the rule competes with a shift, as it must for precedence to have a say. */
static bool find_early_rule(const Search *search, Ambiguity *ambiguity) {
  const Tree a = steps_of(search->arena, &ambiguity->trees[0]),
             b = steps_of(search->arena, &ambiguity->trees[1]);
  uint32_t at = 0;
  while (at < a.count && at < b.count && same_node(a.items[at], b.items[at]))
    at++;
  if (at == a.count || at == b.count)
    return false;
  const bool a_shifts = a.items[at].rule == NO_ID, has_shift = a_shifts || b.items[at].rule == NO_ID;
  const bool a_reads_on = has_shift ? a_shifts : goes_round(search->analysis, &a, at);
  if (has_shift || a_reads_on != goes_round(search->analysis, &b, at)) {
    ambiguity->early_rule = (a_reads_on ? b : a).items[at].rule;
    ambiguity->next_token = token_from(&a, at);
  }
  return has_shift;
}

static bool precedence_chooses(const Grammar *grammar, const Ambiguity *ambiguity) {
  const Precedence rule = grammar->rules[ambiguity->early_rule].precedence;
  const Precedence token = grammar->symbols[ambiguity->next_token].precedence;
  return rule.level && token.level &&
         (rule.level != token.level || token.associativity != ASSOCIATE_UNDECIDED);
}

const Ambiguity *ambiguity_from_trees(Search *search, const Conflict *conflict, Tree trees[2]) {
  const Grammar *grammar = search->analysis->grammar;
  for (int side = 0; side < 2; side++) {
    tree_finish(grammar, &trees[side]);
    if (!obeys_restrictions(grammar, &trees[side]))
      return NULL;
  }
  Ambiguity *ambiguity = ARENA_NEW(search->arena, Ambiguity);
  *ambiguity = (Ambiguity){.trees = {trees[0], trees[1]},
                           .focus = trees_focus(grammar, &trees[0], &trees[1]),
                           .early_rule = NO_ID};
  tree_add_tokens(search->arena, &trees[0], &ambiguity->sentence);
  if (tokens_pass_end(grammar, ambiguity->sentence))
    return NULL;
  const bool is_settled = find_early_rule(search, ambiguity) && precedence_chooses(grammar, ambiguity);
  return is_settled == (conflict->resolution == RESOLUTION_PRECEDENCE) ? ambiguity : NULL;
}
