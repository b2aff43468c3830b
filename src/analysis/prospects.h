/* Where a rule names the end of the input, not all that the rules derive is a sentence: no token can come
   behind the end. What can still come of a derivation is then worked out from right to left. */
#ifndef ANALYSIS_PROSPECTS_H
#define ANALYSIS_PROSPECTS_H

#include "analysis/analysis.h"

/* Whether all that is to the right of some place can be matched. Each is better than the one before. */
typedef enum {
  PROSPECT_NONE,
  PROSPECT_GOES_ON, /* only if the input has not ended */
  PROSPECT_MAY_END, /* even if it has */
  PROSPECT_COUNT
} Prospect;

/* For a symbol: the prospect in front of it, given the one behind it. */
struct Passage {
  Prospect before[PROSPECT_COUNT];
};

static inline Prospect prospect_best(Prospect a, Prospect b) {
  return a > b ? a : b;
}

static inline Passage passage_of_token(SymbolId token) {
  return token == TOKEN_END ? (Passage){{PROSPECT_NONE, PROSPECT_NONE, PROSPECT_MAY_END}}
                            : (Passage){{PROSPECT_NONE, PROSPECT_GOES_ON, PROSPECT_GOES_ON}};
}

/* That of no symbols, with or without the restriction !$end. */
static inline Passage passage_of_nothing(bool forbids_end) {
  return (Passage){{PROSPECT_NONE, PROSPECT_GOES_ON, forbids_end ? PROSPECT_GOES_ON : PROSPECT_MAY_END}};
}

Passage passage_concatenate(Passage front, Passage back);
/* Adds an alternative, and tells whether that has changed anything. */
bool passage_widen(Passage *passage, Passage alternative);

/* For each symbol. */
const Passage *passages_find(Arena *arena, const Grammar *grammar);
Passage passage_of_rule(const Passage *passages, const Rule *rule);
/* For each symbol, the best prospect behind it in any derivation from a start symbol. */
const Prospect *prospects_find(Arena *arena, const Grammar *grammar, const Passage *passages);

#endif
