/* The parser of examples/go as a contender. It always builds a tree. */
#include "../bench.h"
#include "examples/go/go.h"

/* Counts declarations, bodies of functions and their statements, as main.go does. */
static void add_to_tally(const go_parser *parser) {
  GO_FOR_EACH (declaration, parser, go_get_file_declaration(parser, go_root(parser))) {
    const go_node body = go_child_by_field(parser, declaration, GO_FIELD_body);
    tally.a++;
    tally.b += body != 0;
    GO_FOR_EACH (statement, parser, go_get_Block_statement(parser, body))
      tally.c++;
  }
}

int bench_parse(char *text, size_t length) {
  go_parser *parser = go_new(&(go_options){.build_tree = true});
  const bool is_accepted = parser && go_parse(parser, text, length) == GO_OK;
  if (is_accepted)
    add_to_tally(parser);
  go_free(parser);
  return !is_accepted;
}
