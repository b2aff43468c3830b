/* The front end: from the text of a file to a checked grammar. */
#ifndef FRONT_READER_H
#define FRONT_READER_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

/* Returns NULL after reporting every error that it can find. */
const Grammar *grammar_read(Arena *arena, const Source *source, Diagnostics *diagnostics);

#endif
