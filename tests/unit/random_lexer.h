/* Random token declarations, and inputs that mostly fit them. */
#ifndef TESTS_UNIT_RANDOM_LEXER_H
#define TESTS_UNIT_RANDOM_LEXER_H

#include "tests/unit/lexer_fixture.h"
#include "tests/unit/random_grammar.h"

/* `is_full` adds modes, terminators and actions. */
const char *random_declarations(Random *random, bool is_full);

/* Walks through the automaton, with long runs where it loops, and now and then a wrong byte. */
Literal random_input(Random *random, const Lexer *lexer, uint32_t longest);

#endif
