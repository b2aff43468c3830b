/* Runs a parser that has no actions, and so keeps no tally. */
#include "../bench.h"
#include "rfc_style.h"

int bench_parse(char *text, size_t length) {
  rfc_style_parser *parser = rfc_style_new(&(rfc_style_options){.build_tree = settings.build_tree});
  const int failed = !parser || rfc_style_parse(parser, text, length) != RFC_STYLE_OK;
  rfc_style_free(parser);
  return failed;
}
