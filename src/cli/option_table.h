/* Every option, once. Parsing, --help and so the man page and shell completion all read this table. */
#ifndef CLI_OPTION_TABLE_H
#define CLI_OPTION_TABLE_H

#include "cli/options.h"

/* Each kind fills a field of Options of one type. */
typedef enum {
  OPTION_FLAG,   /* bool */
  OPTION_TEXT,   /* const char * */
  OPTION_LIST,   /* StringVector */
  OPTION_NUMBER, /* NumberOption */
  OPTION_CHOICE, /* an enumeration */
} OptionKind;

/* Rows for different commands may share a name, if all or none of them take an argument. */
typedef struct {
  const char *letters; /* after one dash: "o", or a compiler's "MD"; or NULL */
  const char *name;    /* after two dashes, or NULL */
  CommandSet commands;
  OptionKind kind;
  size_t field;
  const char *argument; /* its name in the help; for a choice, the values in order, as "text|json" */
  const char *help;
  uint64_t least, most; /* the range of a number */
  const char *needs;    /* the name of an option without which this one means nothing, or NULL */
} OptionRow;

extern const OptionRow option_rows[];
extern const size_t option_row_count;

/* "--name", or else "-letters". */
const char *option_spelling(Arena *arena, const OptionRow *row);

#endif
