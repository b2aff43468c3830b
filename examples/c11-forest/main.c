/* Tells which of the ambiguous items in blocks are declarations: cc -E file.c | ./c11 */
#include "c11.h"
#include "settle.h"

#include <stdlib.h>
#include <string.h>

static void print_item(const c11_parser *parser, const c11_forest *forest, c11_reading reading) {
  const c11_text text = c11_forest_text(forest, reading.node);
  const char *line_end = memchr(text.text, '\n', text.length);
  printf("%zu: %s: %.*s\n", c11_forest_location(forest, reading.node).first_line,
         c11_symbol_name(parser, c11_forest_symbol(forest, c11_forest_child(forest, reading, 0))),
         (int)(line_end ? (size_t)(line_end - text.text) : text.length), text.text);
}

static void report(const c11_parser *parser, const c11_forest *forest, const size_t *choices,
                   bool *is_in_tree) {
  /* Children have lower numbers, so counting down from the root visits a tree with no recursion. */
  is_in_tree[c11_forest_root(forest)] = true;
  for (c11_forest_node node = c11_forest_root(forest); node; node--) {
    const c11_reading reading = c11_forest_reading(forest, node, choices[node]);
    for (size_t i = 0; is_in_tree[node] && i < reading.child_count; i++)
      is_in_tree[c11_forest_child(forest, reading, i)] = true;
  }
  size_t settled = 0;
  for (c11_forest_node node = 0; (node = c11_forest_next_ambiguity(forest, node)) != 0;) {
    settled += is_in_tree[node];
    if (is_in_tree[node] && c11_forest_symbol(forest, node) == C11_RULE_block_item)
      print_item(parser, forest, c11_forest_reading(forest, node, choices[node]));
  }
  printf("ambiguities settled: %zu\n", settled);
}

static bool examine(const c11_parser *parser, const c11_forest *forest) {
  const size_t count = (size_t)c11_forest_root(forest) + 1;
  size_t *choices = calloc(count, sizeof *choices);
  bool *is_in_tree = calloc(count, sizeof *is_in_tree);
  c11_forest_node culprit = 0;
  const char *problem = choices && is_in_tree ? settle(forest, choices, &culprit) : "out of memory";
  const c11_location location = c11_forest_location(forest, culprit);
  if (problem)
    fprintf(stderr, "%zu:%zu: %s\n", location.first_line, location.first_column, problem);
  else
    report(parser, forest, choices, is_in_tree);
  free(choices);
  free(is_in_tree);
  return !problem;
}

int main(void) {
  c11_parser *parser = c11_new(&(c11_options){.build_tree = true});
  if (!parser)
    return EXIT_FAILURE;
  c11_forest *forest = NULL;
  const bool is_well = c11_parse_file(parser, stdin) == C11_OK && c11_forest_new(parser, &forest) == C11_OK &&
                       examine(parser, forest);
  for (size_t i = 0; i < c11_error_count(parser); i++) {
    const c11_error *error = c11_error_at(parser, i);
    fprintf(stderr, "%zu:%zu: %s\n", error->line, error->column, error->message);
  }
  c11_forest_free(forest);
  c11_free(parser);
  return is_well ? EXIT_SUCCESS : EXIT_FAILURE;
}
