#include "explain/whole_trees.h"

#include "base/arena.h"
#include "runtime/api/forest.h"

gramc_parser *whole_tree_parser(const gramc_tables *tables, const gramc_options *options) {
  gramc_parser *parser = gramc_create(tables, options);
  if (parser)
    parser->machine.keeps_all_nodes = true;
  else
    out_of_memory();
  return parser;
}

gramc_parser *whole_tree_of(const gramc_parser *parser) {
  const gramc_node root = gramc_root(parser);
  gramc_parser *again = whole_tree_parser(parser->tables, &parser->options);
  gramc_set_start(again, gramc_symbol_of(parser, root));
  size_t pushed = 0;
  for (gramc_walk_step walk = gramc_walk_from(root); walk.node; gramc_walk_on(parser, &walk)) {
    const gramc_text text = gramc_text_of(parser, walk.node);
    const size_t offset = gramc_offset_of(parser, walk.node);
    if (walk.is_leaving || gramc_kind_of(parser, walk.node) != GRAMC_NODE_TOKEN)
      continue;
    gramc_push_skipped(again, gramc_bytes_at(&parser->machine.input, pushed), offset - pushed);
    size_t at = 0;
    do {
      const gramc_token token = gramc_token_in_leaf(parser, walk.node, at);
      gramc_push(again, (gramc_symbol)token.kind, text.text + at, token.length);
      at += token.length;
    } while (at < text.length);
    pushed = offset + text.length;
  }
  gramc_finish(again);
  return again;
}
