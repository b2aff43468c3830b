/* The C file and the header of a parser with yacc's interface, from templates/yacc*.in. */
#ifndef EMIT_YACC_FILES_H
#define EMIT_YACC_FILES_H

#include "emit/parser_files.h"
#include "emit/yacc/interface.h"

/* As the files are to name them. */
typedef struct {
  const char *source, *header; /* the header has a name even where it is not written */
  bool has_header, has_lines;
  const char *guard;   /* the path that gives the header's guard its name */
  const char *grammar; /* NULL for the path that it was read from */
} YaccPaths;

ParserFiles yacc_files_write(Arena *arena, const Tables *tables, const YaccInterface *interface,
                             const YaccPaths *paths);

#endif
