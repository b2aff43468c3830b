/* Random grammars with the size and the habits of SQL's: long lists of keywords, alternatives that start
   alike, optional clauses, lists and operators. */
#ifndef TESTS_UNIT_LARGE_GRAMMAR_H
#define TESTS_UNIT_LARGE_GRAMMAR_H

#include "tests/unit/random_grammar.h"

/* Hundreds of rules, all useful. All tokens are literals of one character. */
const char *large_grammar_text(Arena *arena, Random *random, bool has_ebnf);

#endif
