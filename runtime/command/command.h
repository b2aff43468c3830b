/* Parsing files from a command line: `gramc parse`, and the `main` that --main adds to a parser. */
#ifndef GRAMC_COMMAND_H
#define GRAMC_COMMAND_H

#include "runtime/api/parser.h"
#include "runtime/base/formats.h"

typedef enum gramc_exit {
  GRAMC_EXIT_SUCCESS,
  GRAMC_EXIT_REJECTED,
  GRAMC_EXIT_CANNOT_RUN,
  GRAMC_EXIT_LIMIT
} gramc_exit;

typedef struct gramc_command gramc_command;

/* Prints the result of a sentence, with its line end. */
typedef void gramc_printer(const gramc_command *command, gramc_parser *parser, gramc_status status);

/* Where a sentence is, for messages. */
typedef struct gramc_whereabouts {
  const char *path;
  size_t lines_before;
} gramc_whereabouts;

struct gramc_command {
  const gramc_tables *tables;
  const char *program;
  gramc_options options; /* `build_tree` and `recover` follow from the fields below */
  const char *start;     /* or NULL */
  bool is_quiet, has_lines, has_statistics;
  bool keeps_all_nodes; /* whatever %inline and %collapse say */
  size_t chunk;         /* or 0 */

  gramc_printer *print;
  /* These pass on an error in the input, and one that has no place. */
  void (*tell)(const gramc_command *command, const gramc_error *error);
  GRAMC_FORMATS(2) void (*complain)(const gramc_command *command, const char *format, ...);
  /* Parses a whole sentence in another way than gramc_parse does; or NULL. */
  gramc_status (*parse)(const gramc_command *command, gramc_parser *parser, gramc_text sentence);
  /* Looks further into an accepted sentence, which then has a tree, and returns its status; or NULL. */
  gramc_status (*inspect)(gramc_command *command, gramc_parser *parser);
  gramc_whereabouts whereabouts; /* of the sentence in hand */
};

GRAMC_INTERNAL void gramc_print_as_tree(const gramc_command *command, gramc_parser *parser,
                                        gramc_status status);
GRAMC_INTERNAL void gramc_print_as_json(const gramc_command *command, gramc_parser *parser,
                                        gramc_status status);
/* As a compiler would, on standard error. */
GRAMC_INTERNAL void gramc_print_error(const gramc_command *command, const gramc_error *error);
GRAMC_FORMATS(2)
GRAMC_INTERNAL void gramc_print_complaint(const gramc_command *command, const char *format, ...);

/* No paths, or "-", is standard input. */
GRAMC_INTERNAL gramc_exit gramc_run_command(gramc_command *command, const char *const *paths, size_t count);

/* Reads the options of --main, and runs the command. */
GRAMC_INTERNAL int gramc_main(const gramc_tables *tables, int count, char **words);

#endif
