/* The conflicts that a committed parser settles by yacc's default, and what that costs. */
#ifndef EXPLAIN_COMMITTED_LR_CONFLICTS_H
#define EXPLAIN_COMMITTED_LR_CONFLICTS_H

#include "explain/committed/witnesses.h"
#include "explain/conflicts/explanation.h"

typedef struct {
  const Choice *choice;
  uint32_t steps[2]; /* the one that yacc prefers, and the other */
} Rivalry;

/* All the cells in which one rule loses to the shift, or to one other rule. */
typedef struct {
  RuleId winner, loser; /* the first is NO_ID for the shift */
  const BitSet *tokens;
  VECTOR(Rivalry) cells;
} LrConflict;

typedef VECTOR(LrConflict) LrConflicts;

/* In the order of the losing rules. */
LrConflicts lr_conflicts_find(Arena *arena, const Machine *machine);

/* The rule as written that a production ends, or else of the EBNF that it is part of. */
RuleId rule_of_production(const Bnf *bnf, uint32_t id);

typedef struct {
  bool is_found;
  IdVector tokens;
  uint32_t mark; /* how many come before the choice */
} Example;

/* The searches are bounded by work. What they did not find proves nothing. */
typedef struct {
  Example examples[2];        /* for the winner and the loser */
  bool is_lost;               /* the parser rejects the second, having got as far as the choice */
  const Ambiguity *ambiguity; /* where it takes the second with another tree, which comes first; or NULL */
} LrExplanation;

LrExplanation lr_conflict_explain(Arena *arena, const Atlas *atlas, const LrConflict *conflict,
                                  uint64_t work);

#endif
