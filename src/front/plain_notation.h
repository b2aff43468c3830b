/* Grammars typed from a textbook: blanks separate symbols, and a symbol with no rule is a literal. */
#ifndef FRONT_PLAIN_NOTATION_H
#define FRONT_PLAIN_NOTATION_H

#include "base/diagnostics.h"
#include "front/syntax.h"

/* The pattern that it skips. */
#define PLAIN_BLANKS "[ \\t\\n\\r\\f\\v]+"

/* Returns false, having done nothing, for a file with a directive or a quoted literal. */
bool read_plain_notation(Syntax *syntax, const Source *source, Diagnostics *diagnostics);

#endif
