/* Lists the functions and methods of a Go file, even of one with mistakes: ./functions < sample.go */
#include "go.h"

#include <stdlib.h>

static void print_text(const go_parser *parser, go_node node, const char *end) {
  const go_text text = go_text_of(parser, node);
  printf("%.*s%s", (int)text.length, text.text, end);
}

static size_t count_calls(const go_parser *parser, go_node function) {
  size_t count = 0;
  for (go_walk_step walk = go_walk_from(function); walk.node; go_walk_on(parser, &walk))
    count += !walk.is_leaving && go_label_of(parser, walk.node) == GO_LABEL_Call;
  return count;
}

static void print_functions(go_parser *parser) {
  GO_FOR_EACH (declaration, parser, go_get_file_declaration(parser, go_root(parser))) {
    const go_label_id label = go_label_of(parser, declaration);
    if (label != GO_LABEL_Function && label != GO_LABEL_Method)
      continue;
    printf("line %zu: ", go_location_of(parser, declaration).first_line);
    if (label == GO_LABEL_Method)
      print_text(parser, go_get_Method_receiver(parser, declaration), " ");
    print_text(parser, go_child_by_field(parser, declaration, GO_FIELD_name), ", ");
    printf("calls: %zu\n", count_calls(parser, declaration));
  }
}

int main(void) {
  go_parser *parser = go_new(&(go_options){.recover = true, .build_tree = true});
  if (!parser)
    return EXIT_FAILURE;
  const go_status status = go_parse_file(parser, stdin);
  for (size_t i = 0; i < go_error_count(parser); i++) {
    const go_error *error = go_error_at(parser, i);
    fprintf(stderr, "%zu:%zu: %s\n", error->line, error->column, error->message);
  }
  print_functions(parser);
  go_free(parser);
  return status == GO_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
