/* Quoted text: reading its escapes, and spelling it again. */
#ifndef FRONT_LITERAL_H
#define FRONT_LITERAL_H

#include "base/diagnostics.h"
#include "front/syntax.h"

/* Reports each faulty escape, and leaves it out. */
Literal literal_decode(Arena *arena, Diagnostics *diagnostics, Word word);
/* The same for the text of %until, in which \1 is no octal escape. */
const Terminator *terminator_decode(Arena *arena, Diagnostics *diagnostics, Word word);
/* Escapes only the quote, the backslash, control characters and bytes that are not UTF-8. */
const char *literal_spell(Arena *arena, Literal literal, char quote);

#endif
