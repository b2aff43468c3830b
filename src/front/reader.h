/* The front end: from the text of a file to a checked grammar. */
#ifndef FRONT_READER_H
#define FRONT_READER_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

/* Returns NULL after reporting every error that it can find. A path that ends in .y, .yy or .ypp is read as
   a Bison file; notations.c has the other endings. */
const Grammar *grammar_read(Arena *arena, const Source *source, Diagnostics *diagnostics);

/* What a command line can add to a file. */
typedef struct {
  bool is_yacc; /* whatever its name */
  bool commits;
  YaccDefines defines;     /* for a Bison file */
  bool is_interpreted;     /* gramc itself parses with it, and not a yyparse */
  const char *start;       /* for a notation that names no start symbol; or NULL */
  bool reads_bytes;        /* for ABNF */
  bool ignores_predicates; /* for ANTLR */
} ReaderOptions;

const Grammar *grammar_read_with(Arena *arena, const Source *source, const ReaderOptions *options,
                                 Diagnostics *diagnostics);

#endif
