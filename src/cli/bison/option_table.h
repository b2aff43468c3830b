/* Each of Bison's options, once, for getopt_long and for --help. */
#ifndef CLI_BISON_OPTION_TABLE_H
#define CLI_BISON_OPTION_TABLE_H

#include <stddef.h>

/* An option goes by its letter, or by one of these. */
enum {
  BISON_COLOR = 256,
  BISON_DATA_FOLDER,
  BISON_FIXED_NAMES,
  BISON_HTML,
  BISON_LOCALE_FOLDER,
  BISON_LOCATIONS,
  BISON_REPORT_FILE,
  BISON_STYLE
};

typedef struct {
  int key;
  const char *name;     /* or NULL */
  const char *argument; /* "=NAME", "[=NAME]" where it may be left out, or "" */
  const char *help;     /* NULL for an option that --help leaves out */
} BisonOptionRow;

extern const BisonOptionRow bison_option_rows[];
extern const size_t bison_option_row_count;

#endif
