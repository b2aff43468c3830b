/* The subset construction: from an NFA to a deterministic automaton. */
#ifndef LEXER_SUBSETS_H
#define LEXER_SUBSETS_H

#include "lexer/nfa.h"

/* A lexicon may have this many states more than twice the size of its NFA. Subsets that differ only
   in their order are different states, so %ordered has more. */
enum { SPARE_STATES = 20000, SPARE_ORDERED_STATES = 100000 };

typedef struct {
  const ByteEdge *edges; /* ascending; a byte without one leads to no match */
  uint32_t edge_count;
  uint32_t outcome; /* or NO_ID */
  uint32_t at_end;  /* the state behind a \z, or NO_ID */
  bool is_deep;
} Subset;

typedef struct {
  VECTOR(Subset) states;
  VECTOR(IdVector) outcomes; /* as in a Dfa */
  IdVector starts;           /* for each entry of the NFA; NO_ID where nothing can match */
  /* For each lexeme: itself if it can win anywhere, else one that beats it, or NO_ID if it matches nothing.
   */
  uint32_t *winners;
  bool *is_cut_short; /* likewise: it is lazy, and ends somewhere while a greedy part could go on */
} Subsets;

/* Builds them in the NFA's arena. Where they are `limited` and grow too many, returns the lexeme most to
   blame; else NO_ID. */
uint32_t subsets_build(Subsets *subsets, const Nfa *nfa, const Lexicon *lexicon, bool limited);

#endif
