/* Writes a grammar that has been read without errors as a .gram file. */
#ifndef FRONT_CONVERT_CONVERSION_H
#define FRONT_CONVERT_CONVERSION_H

#include "base/text.h"
#include "front/reader.h"

/* `path` is where the text will lie, from which it must find the files that it includes. The first line is a
   comment that names the original. An %expect of a Bison file is left with the count 0. */
Text grammar_convert(Arena *arena, const Grammar *grammar, const ReaderOptions *options, const char *path,
                     Diagnostics *diagnostics);

#endif
