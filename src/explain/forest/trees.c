/* Every tree of a forest. The readings of a tree, in pre-order, count up like the digits of a number. */
#include "explain/forest/flat_tree.h"
#include "explain/forest/views.h"

static void print_tree(const gramc_parser *parser, const FlatTree *whole) {
  Arena scratch = {0};
  const FlatTree shown = flat_tree_with_runs(&scratch, parser, whole), *tree = &shown;
  for (uint32_t i = 0; i < tree->count; i++) {
    const FlatNode *node = &tree->items[i];
    fputs(i ? " " : "", stdout);
    if (node->reading.rule)
      printf("(%s", gramc_symbol_name(parser, (gramc_symbol)node->phrase.symbol));
    else
      print_quoted(phrase_text(parser, node->phrase), stdout);
    for (uint32_t left = flat_tree_endings(tree, i); left; left--)
      putchar(')');
  }
  arena_free(&scratch);
}

static bool trees_are_alike(const FlatTree *a, const FlatTree *b) {
  for (uint32_t i = 0; a->count == b->count && i < a->count; i++)
    if (a->items[i].reading.rule != b->items[i].reading.rule || a->items[i].depth != b->items[i].depth)
      return false;
  return a->count == b->count;
}

/* Leaves the beginning of the next tree; or nothing, after the last. */
static void count_up(FlatTree *tree, const gramc_forest *forest) {
  for (; tree->count; tree->count--) {
    gramc_reading *reading = &VECTOR_LAST(*tree).reading;
    *reading = gramc_forest_reading(forest, reading->node, reading->index + 1);
    if (reading->rule)
      return;
  }
}

bool forest_print_trees(const ForestView *view) {
  const gramc_forest *forest = view->forest;
  Arena arena = {0};
  const FlatTree chosen = flat_tree_of_node(&arena, view->parser, gramc_root(view->parser), NULL);
  FlatTree tree = {0};
  VECTOR_PUSH(
      &arena, tree,
      flat_node_of_reading(forest, gramc_forest_reading(forest, gramc_forest_root(forest), 0), false));
  print_tree(view->parser, &chosen);
  bool has_met_chosen = false;
  for (uint32_t printed = 1; tree.count && !ferror(stdout); count_up(&tree, forest)) {
    flat_tree_complete(&arena, &tree, forest, NULL);
    if (!has_met_chosen && trees_are_alike(&tree, &chosen)) {
      has_met_chosen = true;
      continue;
    }
    if (printed++ == view->limit)
      break;
    putchar(view->is_one_line ? '\t' : '\n');
    print_tree(view->parser, &tree);
  }
  putchar('\n');
  arena_free(&arena);
  return tree.count > 0;
}
