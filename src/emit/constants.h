/* The constants by which a program names the symbols of a grammar. */
#ifndef EMIT_CONSTANTS_H
#define EMIT_CONSTANTS_H

#include "base/key_table.h"
#include "base/text.h"
#include "grammar/grammar.h"

/* For each of the user's symbols, the part of its constant after TOKEN_ or RULE_: NUM for NUM, WHILE for
   "while", LESS_EQUAL for "<=". Where two would be the same, the later one gets its number too. */
const char *const *constants_name(Arena *arena, const Grammar *grammar);

void constants_write(Text *text, const Grammar *grammar, const char *const *names);

/* Makes the end of an identifier of a name in the grammar, unlike all that are taken, and takes it. */
const char *constant_unique(KeyTable *taken, const char *spelling);

#endif
