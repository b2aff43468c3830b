/* Pieces of a grammar as its author would write them. Long ones are cut, with "..." for the rest. */
#ifndef EXPLAIN_WORDING_H
#define EXPLAIN_WORDING_H

#include "base/text.h"
#include "explain/conflicts/explanation.h"

/* Its name; but the repetition within `x+` is called `x+`, as the user never wrote `x*`. */
const char *symbol_spelling(const Grammar *grammar, SymbolId id);
/* A token as it is spelt, a nonterminal in quotes, or a construct in backquotes. */
const char *word_symbol(Arena *arena, const Grammar *grammar, SymbolId symbol);
/* "a", "a or b", "a, b or c"; `conjunction` is "or" or "and". It reads at most MOST_LISTED of the words. */
enum { MOST_LISTED = 6 };
const char *word_list(Arena *arena, const char *const *words, uint32_t count, const char *conjunction);
const char *word_tokens(Arena *arena, const Grammar *grammar, const BitSet *tokens, const char *conjunction);
/* "1 conflict", "2 conflicts" */
const char *word_count(Arena *arena, uint32_t count, const char *noun);

/* The symbols of a rule from `from` up to `to`, without its actions; "" for none. */
const char *word_body(Arena *arena, const Grammar *grammar, RuleId rule, uint32_t from, uint32_t to);
/* Tokens with a • before the one at `mark`, which may be NO_ID. */
const char *word_sentence(Arena *arena, const Grammar *grammar, IdVector sentence, uint32_t mark);
/* Both trees from their focus, as `gramc parse` prints trees; with rule numbers and constructs where they
   would look alike without. */
void word_trees(Arena *arena, const Grammar *grammar, const Ambiguity *ambiguity, const char *words[2]);

/* "rule 3", or for a helper's rule such as "another round" and "alternative 2". */
const char *word_alternative(Arena *arena, const Grammar *grammar, RuleId rule);
/* "first-first conflict in 'e' on 'a': rule 1 or rule 2" */
const char *word_conflict(Arena *arena, const Grammar *grammar, const Conflict *conflict);
/* "LL(1)", or what it takes to parse the grammar. */
const char *word_verdict(Arena *arena, const ConflictVector *conflicts);

/* The user's nonterminal that a symbol is, or stands in. */
SymbolId symbol_owner(const Grammar *grammar, SymbolId nonterminal);

#endif
