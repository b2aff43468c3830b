/* Analyses whose values are sets of words: strings of symbols, numbered so that a BitSet can hold them.
   Such sets grow exponentially with the length of their words, so each analysis gives NULL where it has spent
   the budget. Their sets are indexed by symbol. */
#ifndef ANALYSIS_WORDS_H
#define ANALYSIS_WORDS_H

#include "analysis/analysis.h"
#include "base/budget.h"

typedef struct {
  const SymbolId *symbols;
  uint32_t length;
} Word;

typedef struct Words {
  KeyTable table;
  SetPool *sets; /* that of the analysis */
  uint32_t longest;
  Budget budget;
  IdVector draft, made;
  KeyTable questions;
  VECTOR(const BitSet *) answers;
} Words;

typedef VECTOR(Word) WordList;

Words words_new(Arena *arena, const Analysis *analysis, uint32_t longest, Budget budget);

/* The words of a set, the shortest first, and then by their symbols. */
WordList words_list(Arena *arena, const Words *words, const BitSet *set);

const BitSet *words_empty_word(Words *words);
const BitSet *words_single(Words *words, SymbolId symbol);
/* Each word of `left` with each of `right` after it, cut to the longest length. */
const BitSet *words_concatenate_cut(Words *words, const BitSet *left, const BitSet *right);
/* The same, but a word that is too long is left out. */
const BitSet *words_concatenate_within(Words *words, const BitSet *left, const BitSet *right);

/* How the sentences of each symbol start, and what follows it, over `words->longest` tokens. A word is
   shorter where a sentence ends; in a follow set, it then ends with $end. */
const Value *first_k(Arena *arena, const Analysis *analysis, Words *words);
const Value *follow_k(Arena *arena, const Analysis *analysis, Words *words, const Value *first);
/* The sentences of each symbol up to `words->longest` tokens, or its sentential forms. */
const Value *language_up_to(Arena *arena, const Analysis *analysis, Words *words, bool keeps_nonterminals);

#endif
