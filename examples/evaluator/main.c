/* Runs a program in the language of script.gram: ./script < sample.txt */
#include "evaluate.h"
#include "script.h"

#include <stdlib.h>

int main(void) {
  script_parser *parser = script_new(&(script_options){.recover = true, .build_tree = true});
  if (!parser)
    return EXIT_FAILURE;
  const bool is_well = script_parse_file(parser, stdin) == SCRIPT_OK && evaluate_program(parser);
  for (size_t i = 0; i < script_error_count(parser); i++) {
    const script_error *error = script_error_at(parser, i);
    fprintf(stderr, "%zu:%zu: %s\n", error->line, error->column, error->message);
  }
  script_free(parser);
  return is_well ? EXIT_SUCCESS : EXIT_FAILURE;
}
