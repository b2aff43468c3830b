/* Prints the outline of a Python file, even of one with mistakes: ./python < sample.py */
#include "python.h"

#include <stdlib.h>

static void print_text(const python_parser *parser, python_node node) {
  const python_text text = python_text_of(parser, node);
  printf("%.*s", (int)text.length, text.text);
}

/* The markers '/' and '*' are parameters with no name. */
static void print_parameters(const python_parser *parser, python_node function) {
  const char *before = "";
  putchar('(');
  PYTHON_FOR_EACH (parameter, parser, python_get_Function_parameter(parser, function)) {
    const python_label_id label = python_label_of(parser, parameter);
    const python_node name = python_child_by_field(parser, parameter, PYTHON_FIELD_name);
    printf("%s%s", before,
           label == PYTHON_LABEL_StarParameter         ? "*"
           : label == PYTHON_LABEL_DoubleStarParameter ? "**"
                                                       : "");
    print_text(parser, name ? name : parameter);
    before = ", ";
  }
  putchar(')');
}

static void print_outline(python_parser *parser) {
  int depth = 0;
  for (python_walk_step walk = python_walk_from(python_root(parser)); walk.node;
       python_walk_on(parser, &walk)) {
    const python_label_id label = python_label_of(parser, walk.node);
    if (label != PYTHON_LABEL_Class && label != PYTHON_LABEL_Function)
      continue;
    if (walk.is_leaving) {
      depth--;
      continue;
    }
    const python_node name = python_child_by_field(parser, walk.node, PYTHON_FIELD_name);
    printf("%zu: %*s", python_location_of(parser, name).first_line, 2 * depth++, "");
    print_text(parser, name);
    if (label == PYTHON_LABEL_Function)
      print_parameters(parser, walk.node);
    putchar('\n');
  }
}

int main(void) {
  python_parser *parser = python_new(&(python_options){.recover = true, .build_tree = true});
  if (!parser)
    return EXIT_FAILURE;
  const python_status status = python_parse_file(parser, stdin);
  for (size_t i = 0; i < python_error_count(parser); i++) {
    const python_error *error = python_error_at(parser, i);
    fprintf(stderr, "%zu:%zu: %s\n", error->line, error->column, error->message);
  }
  print_outline(parser);
  python_free(parser);
  return status == PYTHON_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
