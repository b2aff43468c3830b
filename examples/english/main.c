/* Counts the meanings of a sentence, and shows where they part: ./english 'I saw her duck' */
#include "english.h"

#include <stdlib.h>
#include <string.h>

/* Children come before their parents, so one pass counts the trees, however many there are. */
static void count_trees(const english_forest *forest, double *trees) {
  for (english_forest_node node = 1; node <= english_forest_root(forest); node++) {
    const size_t count = english_forest_reading_count(forest, node);
    trees[node] = count ? 0 : 1;
    for (size_t index = 0; index < count; index++) {
      const english_reading reading = english_forest_reading(forest, node, index);
      double product = 1;
      for (size_t i = 0; i < reading.child_count; i++)
        product *= trees[english_forest_child(forest, reading, i)];
      trees[node] += product;
    }
  }
}

static void print_phrase(const english_parser *parser, const english_forest *forest,
                         english_forest_node node) {
  const english_text text = english_forest_text(forest, node);
  if (english_forest_reading_count(forest, node))
    printf("[%s %.*s]", english_symbol_name(parser, english_forest_symbol(forest, node)), (int)text.length,
           text.text);
  else
    printf("%.*s", (int)text.length, text.text);
}

static void print_ambiguity(const english_parser *parser, const english_forest *forest,
                            english_forest_node node) {
  print_phrase(parser, forest, node);
  for (size_t index = 0; index < english_forest_reading_count(forest, node); index++) {
    const english_reading reading = english_forest_reading(forest, node, index);
    printf("\n  %s", index ? "or" : "is");
    for (size_t i = 0; i < reading.child_count; i++) {
      putchar(' ');
      print_phrase(parser, forest, english_forest_child(forest, reading, i));
    }
  }
  putchar('\n');
}

static bool explain(const english_parser *parser, const english_forest *forest) {
  const english_forest_node root = english_forest_root(forest);
  double *trees = calloc((size_t)root + 1, sizeof *trees);
  if (!trees)
    return false;
  count_trees(forest, trees);
  printf("meanings: %.15g\n", trees[root]);
  free(trees);
  for (english_forest_node node = 0; (node = english_forest_next_ambiguity(forest, node)) != 0;)
    print_ambiguity(parser, forest, node);
  return true;
}

int main(int count, char **words) {
  english_parser *parser = english_new(&(english_options){.build_tree = true});
  if (!parser)
    return EXIT_FAILURE;
  const char *text = count > 1 ? words[1] : "";
  english_forest *forest = NULL;
  const bool is_well = english_parse(parser, text, strlen(text)) == ENGLISH_OK &&
                       english_forest_new(parser, &forest) == ENGLISH_OK && explain(parser, forest);
  for (size_t i = 0; i < english_error_count(parser); i++)
    fprintf(stderr, "english: %s\n", english_error_at(parser, i)->message);
  english_forest_free(forest);
  english_free(parser);
  return is_well ? EXIT_SUCCESS : EXIT_FAILURE;
}
