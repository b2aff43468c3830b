/* Small random grammars for property tests. A seed gives the same grammar on every machine. */
#ifndef TESTS_UNIT_RANDOM_GRAMMAR_H
#define TESTS_UNIT_RANDOM_GRAMMAR_H

#include "analysis/analysis.h"
#include "explain/sample/dice.h"

/* Start one as `Random random = {seed}`. */
typedef Dice Random;

/* From 0 up to but not including `end`. */
uint32_t random_below(Random *random, uint32_t end);

/* All tokens are literals of one character. */
typedef enum {
  FAMILY_WILD,      /* anything: empty rules, cycles, useless symbols, ambiguity */
  FAMILY_NEARLY_LL, /* mostly predictive, with a few conflicts */
  FAMILY_EBNF,      /* as wild, with groups, options and repetitions */
  FAMILY_OPERATORS, /* infix, prefix and postfix operators, in any order of precedence */
  FAMILY_TANGLED,   /* operators over several nonterminals, with dangling tails and restrictions */
  FAMILY_COUNT,
} GrammarFamily;

const char *random_grammar_text(Arena *arena, Random *random, GrammarFamily family);

/* Reads a grammar's text, as the file g.gram. The test fails if it has errors. */
const Grammar *grammar_from_text(Arena *arena, const char *text);
/* The grammar for a seed; consecutive seeds go through the families. */
const Grammar *random_grammar(Arena *arena, uint32_t seed);

/* Expands at random for a while. NULL where that gets too long. */
const char *random_sentence(Arena *arena, const Analysis *analysis, Random *random);
const char *damaged_sentence(Arena *arena, const char *sentence, Random *random);

#endif
