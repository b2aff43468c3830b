/* The API for walking the tree. */
#include "runtime/api/parser.h"

static const gramc_nodes *gramc_nodes_of(const gramc_parser *parser) {
  return &parser->machine.tree.nodes;
}

/* The root is the last node. */
static bool gramc_is_in_tree(const gramc_parser *parser, gramc_node node) {
  return (size_t)node - 1 < parser->machine.tree.root;
}

gramc_node gramc_root(const gramc_parser *parser) {
  return parser->machine.tree.root;
}

gramc_node gramc_first_child(const gramc_parser *parser, gramc_node node) {
  return gramc_is_in_tree(parser, node) ? gramc_node_first_child(gramc_nodes_of(parser), node) : 0;
}

gramc_node gramc_next_sibling(const gramc_parser *parser, gramc_node node) {
  return gramc_is_in_tree(parser, node) ? gramc_node_next_sibling(gramc_nodes_of(parser), node) : 0;
}

gramc_node gramc_parent(const gramc_parser *parser, gramc_node node) {
  return node && node < gramc_root(parser) ? gramc_node_parent(gramc_nodes_of(parser), node) : 0;
}

size_t gramc_child_count(const gramc_parser *parser, gramc_node node) {
  size_t count = 0;
  for (node = gramc_first_child(parser, node); node; node = gramc_next_sibling(parser, node))
    count++;
  return count;
}

gramc_node gramc_child_at(const gramc_parser *parser, gramc_node node, size_t index) {
  for (node = gramc_first_child(parser, node); node && index; index--)
    node = gramc_next_sibling(parser, node);
  return node;
}

static gramc_node gramc_find_field(const gramc_parser *parser, gramc_node node, gramc_field_id field) {
  while (node && gramc_field_of(parser, node) != field)
    node = gramc_next_sibling(parser, node);
  return node;
}

gramc_node gramc_child_by_field(const gramc_parser *parser, gramc_node node, gramc_field_id field) {
  return gramc_find_field(parser, gramc_first_child(parser, node), field);
}

gramc_node gramc_next_in_field(const gramc_parser *parser, gramc_node node) {
  return gramc_find_field(parser, gramc_next_sibling(parser, node), gramc_field_of(parser, node));
}

gramc_label_id gramc_label_of(const gramc_parser *parser, gramc_node node) {
  const gramc_table_index *labels = parser->tables->rule_labels;
  return (gramc_label_id)(labels ? labels[gramc_rule_of(parser, node)] : 0);
}

gramc_field_id gramc_field_of(const gramc_parser *parser, gramc_node node) {
  const uint32_t field = gramc_is_in_tree(parser, node) ? gramc_node_field(gramc_nodes_of(parser), node) : 0;
  return (gramc_field_id)(field == GRAMC_SEPARATOR_FIELD ? 0 : field);
}

const char *gramc_label_name(const gramc_parser *parser, gramc_label_id label) {
  return (uint32_t)label < parser->tables->label_count ? parser->tables->label_names[label] : NULL;
}

const char *gramc_field_name(const gramc_parser *parser, gramc_field_id field) {
  return (uint32_t)field < parser->tables->field_count ? parser->tables->field_names[field] : NULL;
}

gramc_node_kind gramc_kind_of(const gramc_parser *parser, gramc_node node) {
  return gramc_is_in_tree(parser, node) ? gramc_node_kind_of(gramc_nodes_of(parser), node) : GRAMC_NODE_NONE;
}

unsigned gramc_rule_of(const gramc_parser *parser, gramc_node node) {
  return gramc_kind_of(parser, node) == GRAMC_NODE_RULE ? gramc_node_number(gramc_nodes_of(parser), node) : 0;
}

gramc_symbol gramc_symbol_of(const gramc_parser *parser, gramc_node node) {
  const gramc_node_kind kind = gramc_kind_of(parser, node);
  if (kind == GRAMC_NODE_NONE || kind == GRAMC_NODE_SKIPPED)
    return -1;
  const uint32_t number = gramc_node_number(gramc_nodes_of(parser), node);
  if (kind == GRAMC_NODE_RULE)
    return (gramc_symbol)parser->tables->rule_heads[number];
  return number < parser->tables->token_count ? (gramc_symbol)number : -1;
}

/* An `error` has the span of what was thrown away, for the nodes above it, but that text is not its own. */
static gramc_extent gramc_extent_of(const gramc_parser *parser, gramc_node node) {
  const gramc_node_kind kind = gramc_kind_of(parser, node);
  gramc_extent extent = {0, 0};
  if (kind != GRAMC_NODE_NONE)
    extent = gramc_node_extent(gramc_nodes_of(parser), node);
  if (kind == GRAMC_NODE_INSERTED)
    extent.length = 0;
  return extent;
}

size_t gramc_offset_of(const gramc_parser *parser, gramc_node node) {
  return (size_t)gramc_extent_of(parser, node).offset;
}

gramc_text gramc_text_of(const gramc_parser *parser, gramc_node node) {
  const gramc_extent extent = gramc_extent_of(parser, node);
  const gramc_text text = {extent.length ? gramc_bytes_at(&parser->machine.input, extent.offset) : "",
                           (size_t)extent.length};
  return text;
}

gramc_location gramc_location_of(gramc_parser *parser, gramc_node node) {
  static const gramc_location none = {0, 0, 0, 0, 0, 0};
  if (!gramc_is_in_tree(parser, node))
    return none;
  const gramc_extent extent = gramc_extent_of(parser, node);
  const gramc_position first = gramc_seek_position(&parser->machine.input, extent.offset);
  const gramc_position last = gramc_seek_position(&parser->machine.input, extent.offset + extent.length);
  const gramc_location location = {extent.offset, extent.length, first.line,
                                   first.column,  last.line,     last.column};
  return location;
}

const char *gramc_symbol_name(const gramc_parser *parser, gramc_symbol symbol) {
  return symbol >= 0 && (uint32_t)symbol < parser->tables->name_count ? parser->tables->names[symbol] : NULL;
}

gramc_walk_step gramc_walk_from(gramc_node node) {
  const gramc_walk_step walk = {node, false, node};
  return walk;
}

void gramc_walk_on(const gramc_parser *parser, gramc_walk_step *walk) {
  if (walk->is_leaving && walk->node == walk->top_node) {
    walk->node = 0;
    return;
  }
  const gramc_node next =
      walk->is_leaving ? gramc_next_sibling(parser, walk->node) : gramc_first_child(parser, walk->node);
  if (next)
    walk->node = next;
  else if (walk->is_leaving)
    walk->node = gramc_parent(parser, walk->node);
  walk->is_leaving = !next;
}
