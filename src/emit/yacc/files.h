/* The C file and the header of a parser with yacc's interface, from templates/yacc*.in. */
#ifndef EMIT_YACC_FILES_H
#define EMIT_YACC_FILES_H

#include "emit/parser_files.h"
#include "emit/yacc/interface.h"

typedef struct {
  const char *source, *header; /* the header has a name even where it is not written */
  bool has_header, has_lines;
} YaccPaths;

ParserFiles yacc_files_write(Arena *arena, const Tables *tables, const YaccInterface *interface,
                             const YaccPaths *paths);

#endif
