/* The look-up of keywords in the scanner that is written as code. */
#ifndef EMIT_SCANNER_KEYWORDS_H
#define EMIT_SCANNER_KEYWORDS_H

#include "base/text.h"
#include "grammar/grammar.h"

/* Defines `gramc_find_keyword(text, length)`, which gives the kind of the keyword or else
   0, and GRAMC_KEYWORD_ROOM, the number of bytes that it reads from `text`. */
void emit_keyword_lookup(Text *text, const Grammar *grammar, LexemeVector keywords);

#endif
