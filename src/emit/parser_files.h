/* A parser's C file and its header: the templates, with their holes filled. */
#ifndef EMIT_PARSER_FILES_H
#define EMIT_PARSER_FILES_H

#include "base/diagnostics.h"
#include "emit/code_file.h"
#include "machine/tables.h"

typedef struct {
  const char *source_path, *header_path; /* for #line; NULL to write none */
  bool has_main;
} ParserSettings;

typedef struct {
  Text source, header;
} ParserFiles;

ParserFiles parser_files_write(Arena *arena, const Tables *tables, const ParserSettings *settings,
                               Diagnostics *diagnostics);

/* The comment that each generated file starts with. */
void parser_files_write_banner(CodeFile *file, const Grammar *grammar);

#endif
