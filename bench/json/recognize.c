/* Runs a parser that has no actions, and so keeps no tally. */
#include "bench.h"
#include "parser.h"

int bench_parse(char *text, size_t length) {
  json_parser *parser = json_new(&(json_options){.build_tree = settings.build_tree});
  const int failed = !parser || json_parse(parser, text, length) != JSON_OK;
  json_free(parser);
  return failed;
}
