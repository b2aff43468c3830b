/* The searches behind an explanation. */
#ifndef EXPLAIN_CONFLICTS_SEARCHES_H
#define EXPLAIN_CONFLICTS_SEARCHES_H

#include "base/budget.h"
#include "explain/conflicts/explanation.h"

typedef struct {
  Arena *arena; /* for its results */
  const Analysis *analysis;
  const Contexts *contexts;
  Budget budget;
} Search;

static inline bool symbol_is_start(const Search *search, SymbolId symbol) {
  return search->analysis->useful[symbol] && search->contexts->cheapest[symbol].rule == NO_ID;
}

/* token_path.c: the cheapest paths. Each returns false where the budget ran out. */
bool path_to_first(Search *search, RuleId rule, SymbolId token, TokenPath *path);
bool path_to_follow(Search *search, SymbolId nonterminal, SymbolId token, TokenPath *path);
bool path_to_head(Search *search, RuleId left_recursive, PlaceVector *cycle);

/* derivation.c: each adds to a tree in pre-order, and does nothing once the budget is spent. */
void derive_symbol(Search *search, Tree *tree, SymbolId symbol);
/* What comes after a place in its rule. */
void derive_after(Search *search, Tree *tree, Place place);
/* A spine is a path of occurrences from the inside out. This takes it on from `top` to a start symbol. */
void spine_complete(Search *search, PlaceVector *spine, SymbolId top);
/* All that comes before the spine's innermost symbol. */
void derive_before_spine(Search *search, Tree *tree, const PlaceVector *spine);
/* All that comes after the place `from` of the spine. */
void derive_after_spine(Search *search, Tree *tree, const PlaceVector *spine, uint32_t from);
/* Sets each node's `end`. */
void tree_finish(const Grammar *grammar, Tree *tree);
void tree_add_tokens(Arena *arena, const Tree *tree, IdVector *tokens);
/* Whether a token follows $end, which makes them no sentence. */
bool tokens_pass_end(const Grammar *grammar, IdVector tokens);

void find_examples(Search *search, Explanation *explanation);
uint32_t find_least_lookahead(Search *search, const Conflict *conflict);
const Ambiguity *find_ambiguity(Search *search, const Conflict *conflict);
/* See `focus` in Ambiguity. */
uint32_t trees_focus(const Grammar *grammar, const Tree *a, const Tree *b);
/* Makes an ambiguity of two whole trees. NULL where a restriction forbids one of them, or where they are
   beside the point: precedence must choose between them exactly if it settles the conflict. */
const Ambiguity *ambiguity_from_trees(Search *search, const Conflict *conflict, Tree trees[2]);

#endif
