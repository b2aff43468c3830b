/* Patterns that only spell words, as /true|false/ and /[iI][fF]/ do. */
#ifndef LEXER_WORDS_H
#define LEXER_WORDS_H

#include "grammar/lexicon.h"

/* Adds literals that match the same ASCII texts as a lexeme, and are otherwise its copies. False where there
   are none, or one would be longer than `longest`. Beyond ASCII, the lexeme matches at most what they do. */
bool lexeme_spell_words(Arena *arena, const Lexeme *lexeme, uint32_t longest, LexemeVector *words);

#endif
