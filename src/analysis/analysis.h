/* The facts about a grammar as written. Each array has an entry for every symbol, tokens included. */
#ifndef ANALYSIS_ANALYSIS_H
#define ANALYSIS_ANALYSIS_H

#include "base/bit_set.h"
#include "grammar/grammar.h"

typedef struct {
  const Grammar *grammar;
  SetPool *sets;
  const bool *productive, *nullable, *reachable, *useful, *finite, *left_recursive, *cyclic;
  const BitSet *const *first;
  const BitSet *const *follow;
} Analysis;

const Analysis *analysis_run(Arena *arena, const Grammar *grammar);

/* Whether the rule is in the reduced grammar: its head is useful, and all of its body productive. */
bool rule_is_useful(const Analysis *analysis, RuleId rule);

#endif
