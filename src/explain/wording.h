/* Pieces of a grammar as its author would write them. Long ones are cut, with "..." for the rest. */
#ifndef EXPLAIN_WORDING_H
#define EXPLAIN_WORDING_H

#include "analysis/conflicts.h"
#include "base/text.h"

/* Its name; but the repetition within `x+` is called `x+`, as the user never wrote `x*`. */
const char *symbol_spelling(const Grammar *grammar, SymbolId id);
/* Adds that spelling. */
void text_add_symbol(Text *text, const Grammar *grammar, SymbolId symbol);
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
/* "a -> b -> c": the user's nonterminals at some places, without the middle of a long chain. */
const char *word_chain(Arena *arena, const Grammar *grammar, const Place *places, uint32_t count);
/* Tokens with a • before the one at `mark`, which may be NO_ID. */
const char *word_sentence(Arena *arena, const Grammar *grammar, IdVector sentence, uint32_t mark);
/* "rule 3", or for a helper's rule such as "another round" and "alternative 2". */
const char *word_alternative(Arena *arena, const Grammar *grammar, RuleId rule);
/* "first-first conflict in 'e' on 'a': rule 1 or rule 2" */
const char *word_conflict(Arena *arena, const Grammar *grammar, const Conflict *conflict);
/* "LL(1)", or what it takes to parse the grammar. */
const char *word_verdict(Arena *arena, const Grammar *grammar, const ConflictVector *conflicts);

/* The user's nonterminal that a symbol is, or stands in. */
SymbolId symbol_owner(const Grammar *grammar, SymbolId nonterminal);
/* Of a rule among those of its head, from 1. */
uint32_t alternative_number(const Grammar *grammar, RuleId rule);

/* The last offset up to `at` where UTF-8 can be cut. */
size_t character_boundary(const char *text, size_t at);

/* Readers expect $end behind the other tokens. NO_ID stands before the first, and after the last. */
SymbolId next_listed_token(const BitSet *tokens, SymbolId after);

#define EACH_LISTED_TOKEN(token, tokens)                                                                     \
  for (SymbolId token = next_listed_token((tokens), NO_ID); (token) != NO_ID;                                \
       (token) = next_listed_token((tokens), (token)))

/* The user's rule that this one is, or is part of: "rule 3", or "rule 3 (Call)" with its label. */
const char *word_rule(Arena *arena, const Grammar *grammar, RuleId rule);
/* "inline", "collapse" or NULL. */
const char *word_node_use(const Symbol *symbol);

#endif
