// Builds tree-sitter's tree, and takes the tally while visiting each node.
// It is C++ so that the lint, which compiles every C file, does not need tree-sitter's header.
#include <cstdio>
#include <cstring>
#include <tree_sitter/api.h>

extern "C" {
#include "bench.h"
const TSLanguage *tree_sitter_json();
}

static TSSymbol symbol_named(const char *name) {
  return ts_language_symbol_for_name(tree_sitter_json(), name, strlen(name), true);
}

static const TSSymbol PAIR = symbol_named("pair"), STRING = symbol_named("string"),
                      OBJECT = symbol_named("object"), ARRAY = symbol_named("array"),
                      NUMBER = symbol_named("number"), TRUE = symbol_named("true"),
                      FALSE = symbol_named("false"), NULL_VALUE = symbol_named("null");

static void add_to_tally(TSNode node) {
  const TSSymbol symbol = ts_node_symbol(node);
  if (symbol == PAIR) {
    tally.a--; // its key is a string, but no value
    tally.b++;
  } else if (symbol == STRING) {
    tally.a++;
    tally.c += ts_node_end_byte(node) - ts_node_start_byte(node);
  } else {
    tally.a += symbol == OBJECT || symbol == ARRAY || symbol == NUMBER || symbol == TRUE || symbol == FALSE ||
               symbol == NULL_VALUE;
  }
}

// Each node before its children; false after the last.
static bool go_to_next(TSTreeCursor *cursor) {
  if (ts_tree_cursor_goto_first_child(cursor))
    return true;
  while (!ts_tree_cursor_goto_next_sibling(cursor))
    if (!ts_tree_cursor_goto_parent(cursor))
      return false;
  return true;
}

static void visit(TSNode root) {
  TSTreeCursor cursor = ts_tree_cursor_new(root);
  do
    add_to_tally(ts_tree_cursor_current_node(&cursor));
  while (go_to_next(&cursor));
  ts_tree_cursor_delete(&cursor);
}

int bench_parse(char *text, size_t length) {
  TSParser *parser = ts_parser_new();
  if (!ts_parser_set_language(parser, tree_sitter_json()))
    fputs("this tree-sitter library does not read the grammar's ABI\n", stderr);
  TSTree *tree = ts_parser_parse_string(parser, nullptr, text, length);
  const bool failed = !tree || ts_node_has_error(ts_tree_root_node(tree));
  if (!failed)
    visit(ts_tree_root_node(tree));
  ts_tree_delete(tree);
  ts_parser_delete(parser);
  return failed;
}
