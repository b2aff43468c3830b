/* Tells the names of plain notation from its literals, and finds the literals that are probably slips. */
#ifndef FRONT_PLAIN_SYMBOLS_H
#define FRONT_PLAIN_SYMBOLS_H

#include "base/diagnostics.h"
#include "front/syntax.h"

/* Each WORD_BARE among the uses that has a rule becomes a WORD_NAME. */
void classify_plain_symbols(Syntax *syntax, Diagnostics *diagnostics);

#endif
