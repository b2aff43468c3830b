/* The API for walking the tree. */
#include "runtime/api/parser.h"

static const gramc_tree_node *gramc_node_of(const gramc_parser *parser, gramc_node node) {
  static const gramc_tree_node none = {0, 0, GRAMC_NODE_NONE, 0, 0, 0};
  return node && node <= parser->machine.tree.nodes.count ? &parser->machine.tree.nodes.items[node - 1]
                                                          : &none;
}

gramc_node gramc_root(const gramc_parser *parser) {
  return parser->machine.tree.root;
}

gramc_node gramc_first_child(const gramc_parser *parser, gramc_node node) {
  return gramc_node_of(parser, node)->first_child;
}

gramc_node gramc_next_sibling(const gramc_parser *parser, gramc_node node) {
  return gramc_node_of(parser, node)->next_sibling;
}

gramc_node gramc_parent(const gramc_parser *parser, gramc_node node) {
  return gramc_node_of(parser, node)->parent;
}

gramc_node_kind gramc_kind_of(const gramc_parser *parser, gramc_node node) {
  return gramc_node_kind_of(gramc_node_of(parser, node));
}

unsigned gramc_rule_of(const gramc_parser *parser, gramc_node node) {
  return gramc_kind_of(parser, node) == GRAMC_NODE_RULE
             ? gramc_node_of(parser, node)->label >> GRAMC_KIND_BITS
             : 0;
}

gramc_symbol gramc_symbol_of(const gramc_parser *parser, gramc_node node) {
  const gramc_node_kind kind = gramc_kind_of(parser, node);
  const uint32_t number = gramc_node_of(parser, node)->label >> GRAMC_KIND_BITS;
  if (kind == GRAMC_NODE_RULE)
    return (gramc_symbol)parser->tables->rule_heads[number];
  const bool is_token =
      kind != GRAMC_NODE_NONE && kind != GRAMC_NODE_SKIPPED && number < parser->tables->token_count;
  return is_token ? (gramc_symbol)number : -1;
}

size_t gramc_offset_of(const gramc_parser *parser, gramc_node node) {
  return gramc_node_of(parser, node)->offset;
}

gramc_text gramc_text_of(const gramc_parser *parser, gramc_node node) {
  const gramc_tree_node *found = gramc_node_of(parser, node);
  /* An `error` has the span of what was thrown away, for the nodes above it, but that text is not its own. */
  const size_t length = gramc_node_kind_of(found) == GRAMC_NODE_INSERTED ? 0 : found->length;
  const gramc_text text = {length ? gramc_bytes_at(&parser->machine.input, found->offset) : "", length};
  return text;
}

const char *gramc_symbol_name(const gramc_parser *parser, gramc_symbol symbol) {
  return symbol >= 0 && (uint32_t)symbol < parser->tables->name_count ? parser->tables->names[symbol] : NULL;
}
