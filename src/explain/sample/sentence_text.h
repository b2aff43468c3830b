/* Tokens as running text: kept apart by what a %skip takes, and in the modes that the lexer will be in. */
#ifndef EXPLAIN_SAMPLE_SENTENCE_TEXT_H
#define EXPLAIN_SAMPLE_SENTENCE_TEXT_H

#include "explain/sample/lexeme_texts.h"

/* Replaces the text with one for the tokens: at random, or with no dice a short one. False where it found
   none. It checks only neighbours against each other, so the lexer has the last word. */
bool sentence_text_write(const LexemeTexts *texts, IdVector tokens, Dice *dice, Text *text);

#endif
