#include "explain/report/tree_picture.h"

#include "explain/conflicts/tree_words.h"
#include "explain/report/markup.h"
#include "explain/wording.h"

enum { MOST_NODES = 200, LEVEL_HEIGHT = 38, NODE_GAP = 12, LABEL_ABOVE = 14, LABEL_BELOW = 6 };

/* A picture is its nodes in pre-order. */
typedef struct {
  SymbolId symbol;           /* NO_ID for the ε under an empty node */
  RuleId rule;               /* NO_ID unless the picture has detail */
  uint32_t parent, from, to; /* it spans these tokens */
  Label label;
  int level, width, children_width;
  int x, next_x; /* its middle, and where its next child starts */
} Node;

typedef struct {
  Arena *arena;
  const Grammar *grammar;
  bool has_detail; /* rule numbers and EBNF constructs */
  VECTOR(Node) nodes;
  uint32_t token_count;
  int depth;
} Picture;

static uint32_t add_node(Picture *picture, uint32_t parent, SymbolId symbol, RuleId rule) {
  const Grammar *grammar = picture->grammar;
  const char *name = symbol == NO_ID ? "ε" : symbol_spelling(grammar, symbol);
  if (rule != NO_ID && !picture->has_detail)
    name = arena_format(picture->arena, "%s: %s", name, grammar->labels.items[grammar->rules[rule].label]);
  else if (rule != NO_ID &&
           (!symbol_is_helper(grammar, symbol) ||
            (grammar->symbols[symbol].kind == SYMBOL_GROUP && grammar->symbols[symbol].rules.count > 1)))
    name = arena_format(picture->arena, "%s: %s", name, word_alternative(picture->arena, grammar, rule));
  const Node node = {.symbol = symbol,
                     .rule = rule,
                     .parent = parent,
                     .from = picture->token_count,
                     .to = picture->token_count,
                     .label = label_new(picture->arena, name),
                     .level = parent == NO_ID ? 0 : picture->nodes.items[parent].level + 1};
  picture->depth = node.level > picture->depth ? node.level : picture->depth;
  VECTOR_PUSH(picture->arena, picture->nodes, node);
  return picture->nodes.count - 1;
}

/* It recurses no deeper than MOST_NODES. */
static void add_subtree(Picture *picture, const Tree *tree, uint32_t at, uint32_t parent) {
  const Grammar *grammar = picture->grammar;
  const TreeNode node = tree->items[at];
  const bool is_shown = parent == NO_ID || !symbol_is_helper(grammar, node.symbol) ||
                        (picture->has_detail && grammar->symbols[node.symbol].kind != SYMBOL_ACTION);
  const bool shows_rule = picture->has_detail || (node.rule != NO_ID && grammar->rules[node.rule].label);
  const uint32_t self =
      is_shown ? add_node(picture, parent, node.symbol, shows_rule ? node.rule : NO_ID) : parent;
  for (uint32_t child = at + 1; child < node.end; child = tree->items[child].end)
    add_subtree(picture, tree, child, self);
  if (symbol_is_token(grammar, node.symbol))
    picture->token_count++;
  else if (is_shown && self + 1 == picture->nodes.count)
    add_node(picture, self, NO_ID, NO_ID);
  picture->nodes.items[self].to = picture->token_count;
}

static bool are_alike(const Node *a, const Node *b) {
  return a->symbol == b->symbol && a->rule == b->rule && a->from == b->from && a->to == b->to;
}

static bool picture_has(const Picture *picture, const Node *node) {
  for (uint32_t i = 0; i < picture->nodes.count; i++)
    if (are_alike(&picture->nodes.items[i], node))
      return true;
  return false;
}

static bool pictures_differ(const Picture *a, const Picture *b) {
  bool differ = a->nodes.count != b->nodes.count;
  for (uint32_t i = 0; i < a->nodes.count && !differ; i++)
    differ = !are_alike(&a->nodes.items[i], &b->nodes.items[i]) ||
             a->nodes.items[i].parent != b->nodes.items[i].parent;
  return differ;
}

/* Each subtree gets a strip of its own, and each node stands over the middle of its children. */
static void lay_out(Picture *picture) {
  Node *nodes = picture->nodes.items;
  for (uint32_t i = picture->nodes.count; i--;) {
    const int own = nodes[i].label.width + NODE_GAP;
    nodes[i].width = own > nodes[i].children_width ? own : nodes[i].children_width;
    if (i)
      nodes[nodes[i].parent].children_width += nodes[i].width;
  }
  for (uint32_t i = 0; i < picture->nodes.count; i++) {
    const int left = i ? nodes[nodes[i].parent].next_x : 0;
    nodes[i].x = left + nodes[i].width / 2;
    nodes[i].next_x = left + (nodes[i].width - nodes[i].children_width) / 2;
    if (i)
      nodes[nodes[i].parent].next_x += nodes[i].width;
  }
}

/* Tokens share the last line, so that it reads as the sentence. */
static int node_y(const Picture *picture, const Node *node) {
  const bool is_token = node->symbol != NO_ID && symbol_is_token(picture->grammar, node->symbol);
  return (is_token ? picture->depth : node->level) * LEVEL_HEIGHT + LABEL_ABOVE;
}

static void draw(Text *html, const Picture *picture, const Picture *other, const char *description) {
  const Node *nodes = picture->nodes.items;
  const int width = nodes[0].width, height = picture->depth * LEVEL_HEIGHT + LABEL_ABOVE + LABEL_BELOW;
  text_format(html,
              "<svg class=\"tree\" role=\"img\" style=\"--width:%dpx\" width=\"%d\" height=\"%d\" "
              "viewBox=\"0 0 %d %d\" aria-label=\"",
              width, width, height, width, height);
  markup_add(html, description);
  text_add(html, "\"><path d=\"");
  for (uint32_t i = 1; i < picture->nodes.count; i++) {
    const Node *parent = &nodes[nodes[i].parent];
    text_format(html, "M%d %dL%d %dV%d", parent->x, node_y(picture, parent) + LABEL_BELOW, nodes[i].x,
                nodes[i].level * LEVEL_HEIGHT, node_y(picture, &nodes[i]) - LABEL_ABOVE);
  }
  text_add(html, "\"/>");
  for (uint32_t i = 0; i < picture->nodes.count; i++) {
    const char *style = !nodes[i].children_width        ? " class=\"leaf\""
                        : picture_has(other, &nodes[i]) ? ""
                                                        : " class=\"differs\"";
    text_format(html, "<text%s x=\"%d\" y=\"%d\">%s</text>", style, nodes[i].x, node_y(picture, &nodes[i]),
                nodes[i].label.markup);
  }
  text_add(html, "</svg>");
}

/* Returns false where a tree is too large. */
static bool make_pictures(Picture pictures[2], Picture blank, const Ambiguity *ambiguity) {
  for (int side = 0; side < 2; side++) {
    const Tree *tree = &ambiguity->trees[side];
    if (tree->items[ambiguity->focus].end - ambiguity->focus > MOST_NODES)
      return false;
    pictures[side] = blank;
    add_subtree(&pictures[side], tree, ambiguity->focus, NO_ID);
    lay_out(&pictures[side]);
  }
  return true;
}

void tree_pictures_write(Text *html, const Grammar *grammar, const Ambiguity *ambiguity) {
  Arena scratch = {0};
  const char *words[2];
  word_trees(&scratch, grammar, ambiguity, words);
  Picture pictures[2], blank = {.arena = &scratch, .grammar = grammar};
  const bool can_draw = make_pictures(pictures, blank, ambiguity);
  blank.has_detail = true;
  if (can_draw && !pictures_differ(&pictures[0], &pictures[1]))
    make_pictures(pictures, blank, ambiguity);
  text_add(html, "<div class=\"trees\">");
  for (int side = 0; side < 2; side++) {
    text_add(html, "<figure class=\"scroll\">");
    if (can_draw)
      draw(html, &pictures[side], &pictures[!side], words[side]);
    else
      markup_add(html, words[side]);
    text_add(html, "</figure>");
  }
  text_add(html, "</div>\n");
  arena_free(&scratch);
}
