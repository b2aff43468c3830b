/* Derives a sentence: along a given path, through rules that are wanted, and at random. */
#ifndef EXPLAIN_SAMPLE_RANDOM_DERIVATION_H
#define EXPLAIN_SAMPLE_RANDOM_DERIVATION_H

#include "analysis/context.h"
#include "base/budget.h"
#include "explain/sample/dice.h"

/* Returns a rule to take for a nonterminal where that adds at most `slack` tokens, or NO_ID. */
typedef RuleId RuleOffer(void *context, SymbolId nonterminal, uint32_t slack);

typedef struct {
  PlaceVector spine; /* from the occurrence of the target's head out to a rule of the start symbol */
  RuleId target;     /* or NO_ID, with no spine */
  uint32_t longest;  /* the most tokens in all */
  uint32_t room;     /* the most tokens beyond those of the shortest such sentence */
  uint32_t wish;     /* about how many of those to add at random */
  RuleOffer *offer;  /* or NULL */
  void *context;
} DerivationPlan;

typedef struct {
  SymbolId symbol;
  uint32_t wish;
  uint32_t level;   /* how many places of the spine lie below it, or NO_ID beside the spine */
  bool may_be_last; /* all behind it can do without tokens, and wishes for none */
} DueSymbol;

typedef struct {
  Arena *arena;
  const Analysis *analysis;
  const bool *grows; /* for each symbol: it takes a share of the wish for tokens */
  Dice *dice;
  Budget budget;
  IdVector tokens, rules; /* of the last derivation */
  VECTOR(DueSymbol) due;
} Deriver;

Deriver deriver_new(Arena *arena, const Analysis *analysis, Dice *dice);

/* How many tokens more than its head's shortest sentence a rule needs; a vast number for a useless rule. */
uint32_t rule_excess(const Analysis *analysis, RuleId rule);

/* False where no sentence is short enough, or the budget is spent. */
bool derive_sentence(Deriver *deriver, const DerivationPlan *plan);

#endif
