/* An automaton of its own for each guarded lexeme, and for each look-ahead, made by giving it a mode of its
 * own. */
#ifndef LEXER_GUARDS_APART_H
#define LEXER_GUARDS_APART_H

#include "lexer/dfa.h"

/* The lexemes keep their numbers. A look-ahead is a further lexeme, in the mode behind that of its owner. */
Lexicon guards_set_apart(Arena *arena, const Lexicon *lexicon);
/* For each lexeme of such a lexicon, where its automata start. */
const DfaGuard *guards_starts(Arena *arena, const Lexicon *apart, const Dfa *dfa);

#endif
