/* Splits a command line into options and operands, before it is known which command they are for. */
#ifndef CLI_OPTION_SCANNER_H
#define CLI_OPTION_SCANNER_H

#include "cli/option_table.h"

typedef struct {
  const OptionRow *row; /* the first with this name */
  const char *argument;
} GivenOption;

typedef struct {
  VECTOR(GivenOption) options;
  StringVector operands;
  const char *problem; /* the first, or NULL */
} CommandLine;

CommandLine command_line_scan(Arena *arena, int count, char *const *words);

/* Whether two rows are one option, for different commands. */
bool option_rows_are_alike(const OptionRow *a, const OptionRow *b);

#endif
