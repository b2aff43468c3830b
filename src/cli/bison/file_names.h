/* The names that Bison gives to its files. */
#ifndef CLI_BISON_FILE_NAMES_H
#define CLI_BISON_FILE_NAMES_H

#include "cli/bison/options.h"

/* NULL for a file that is not wanted. */
typedef struct {
  const char *source, *header, *report, *graph, *html, *xml;
} BisonNames;

/* What the grammar says counts before the command line. */
BisonNames bison_names(Arena *arena, const BisonOptions *options, const YaccSettings *settings);

/* A path as -M has the files spell it. */
const char *bison_mapped_path(Arena *arena, const BisonOptions *options, const char *path);

#endif
