/* What an explanation claims, held against the analyses over words, on random grammars. */
#include "analysis/problems.h"
#include "analysis/words.h"
#include "explain/conflicts/explanation.h"
#include "tests/unit/harness.h"
#include "tests/unit/random_grammar.h"

#include <string.h>

enum { GRAMMARS = 30 * FAMILY_COUNT, LEAST_CLAIMS = 120, LONGEST_CHECKED = 5, PLENTY = 1000000 };

typedef void ExplanationCheck(Arena *arena, const Analysis *analysis, const ConflictVector *conflicts,
                              const Explanation *explanations, uint32_t *claims);

/* Returns the number of claims that were checked. */
static uint32_t check_random_grammars(ExplanationCheck *check) {
  uint32_t claims = 0;
  for (uint32_t seed = 0; seed < GRAMMARS; seed++) {
    Arena arena = {0};
    const Analysis *analysis = analysis_run(&arena, random_grammar(&arena, seed));
    const ConflictVector conflicts = conflicts_find(&arena, analysis);
    Explainer *explainer = explainer_new(&arena, analysis, conflicts.count);
    Explanation *explanations = ARENA_ARRAY(&arena, Explanation, conflicts.count);
    for (uint32_t i = 0; i < conflicts.count; i++)
      explanations[i] = explain_conflict(&arena, explainer, &conflicts.items[i]);
    check(&arena, analysis, &conflicts, explanations, &claims);
    arena_free(&arena);
  }
  return claims;
}

static bool is_tree_of(const Grammar *grammar, const Tree *tree, IdVector sentence) {
  uint32_t read = 0;
  for (uint32_t at = 0; at < tree->count; at++) {
    const TreeNode node = tree->items[at];
    if (node.rule == NO_ID) {
      if (read == sentence.count || sentence.items[read++] != node.symbol)
        return false;
      continue;
    }
    const Rule *rule = &grammar->rules[node.rule];
    uint32_t child = at + 1;
    for (uint32_t i = 0; i < rule->length; i++, child = tree->items[child].end)
      if (child >= node.end || tree->items[child].symbol != rule->body[i].symbol)
        return false;
    if (child != node.end || rule->head != node.symbol)
      return false;
  }
  return read == sentence.count && tree->items[0].symbol == grammar->start &&
         tree->items[0].end == tree->count;
}

static void check_ambiguities(Arena *arena, const Analysis *analysis, const ConflictVector *conflicts,
                              const Explanation *explanations, uint32_t *claims) {
  (void)arena;
  const Grammar *grammar = analysis->grammar;
  for (uint32_t i = 0; i < conflicts->count; i++) {
    const Ambiguity *ambiguity = explanations[i].ambiguity;
    if (!ambiguity)
      continue;
    const Tree *trees = ambiguity->trees;
    const bool differ = trees[0].count != trees[1].count ||
                        memcmp(trees[0].items, trees[1].items, trees[0].count * sizeof(TreeNode)) != 0;
    ck_assert_msg(differ && is_tree_of(grammar, &trees[0], ambiguity->sentence) &&
                      is_tree_of(grammar, &trees[1], ambiguity->sentence),
                  "%s", grammar->source->text);
    ++*claims;
  }
}

TEST(an_ambiguity_is_two_trees_of_one_sentence) {
  ck_assert_uint_gt(check_random_grammars(check_ambiguities), LEAST_CLAIMS);
}

static void check_examples(Arena *arena, const Analysis *analysis, const ConflictVector *conflicts,
                           const Explanation *explanations, uint32_t *claims) {
  Words words = words_new(arena, analysis, LONGEST_CHECKED, (Budget){PLENTY});
  const Value *language = language_up_to(arena, analysis, &words, false);
  for (const Explanation *explanation = explanations; explanation < explanations + conflicts->count;
       explanation++)
    for (uint32_t i = 0; i < explanation->alternatives.count; i++) {
      const IdVector example = explanation->alternatives.items[i].example, prefix = explanation->prefix;
      ck_assert(explanation->alternatives.items[i].has_example && example.count >= prefix.count);
      ck_assert(!prefix.count || memcmp(example.items, prefix.items, prefix.count * sizeof(SymbolId)) == 0);
      ck_assert_uint_eq(prefix.count < example.count ? example.items[prefix.count] : TOKEN_END,
                        explanation->token);
      if (!language || example.count > LONGEST_CHECKED)
        continue;
      const uint32_t word = key_table_find(&words.table, example.items, example.count * sizeof(SymbolId));
      ck_assert_msg(bit_set_has(language[analysis->grammar->start].set, word), "%s",
                    analysis->grammar->source->text);
      ++*claims;
    }
}

TEST(an_example_is_a_sentence_with_the_prefix_and_the_token) {
  ck_assert_uint_gt(check_random_grammars(check_examples), LEAST_CLAIMS);
}

/* Whether two alternatives share a word of first_k(α) follow_k(A) that starts with a conflict's token. */
static bool share_a_word(Arena *arena, const Flow *flow, const Value *follow, const Conflict *conflict) {
  SetPool *sets = flow->analysis->sets;
  const BitSet *seen = NULL, *shared = NULL;
  BIT_SET_EACH (rule, conflict->rules) {
    const BitSet *first = flow->suffixes[place_index(flow->analysis, (Place){rule, 0})].set;
    const BitSet *ahead = words_concatenate_cut(flow->words, first, follow[conflict->nonterminal].set);
    shared = bit_set_union(sets, shared, bit_set_intersection(sets, seen, ahead));
    seen = bit_set_union(sets, seen, ahead);
  }
  const WordList list = words_list(arena, flow->words, shared);
  for (uint32_t i = 0; i < list.count; i++)
    if (bit_set_has(conflict->tokens, list.items[i].symbols[0]))
      return true;
  return false;
}

static void check_lookahead(Arena *arena, const Analysis *analysis, const ConflictVector *conflicts,
                            const Explanation *explanations, uint32_t *claims) {
  for (uint32_t k = 1; k <= MOST_LOOKAHEAD && conflicts->count; k++) {
    Words words = words_new(arena, analysis, k, (Budget){PLENTY / 10});
    const Value *first = first_k(arena, analysis, &words);
    const Value *follow = first ? follow_k(arena, analysis, &words, first) : NULL;
    if (!follow)
      return;
    words.budget.left = UINT64_MAX;
    Flow flow = {analysis, .words = &words};
    flow.suffixes = bottom_up_suffixes(arena, &first_k_problem, &flow, first);
    for (uint32_t i = 0; i < conflicts->count; i++) {
      ck_assert_msg(share_a_word(arena, &flow, follow, &conflicts->items[i]) ==
                        (explanations[i].least_lookahead > k),
                    "conflict %u at k = %u in\n%s", i, k, analysis->grammar->source->text);
      *claims += explanations[i].least_lookahead == k;
    }
  }
}

TEST(the_least_lookahead_is_where_first_k_and_follow_k_part) {
  ck_assert_uint_gt(check_random_grammars(check_lookahead), LEAST_CLAIMS / 10);
}
