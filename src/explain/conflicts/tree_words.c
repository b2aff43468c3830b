#include "explain/conflicts/tree_words.h"

#include "explain/wording.h"

#include <string.h>

enum { MOST_NODES = 150 };

/* Opens a node, and returns what closes it. */
static const char *open_node(Text *text, const Grammar *grammar, TreeNode node, FieldId field,
                             bool has_detail) {
  const SymbolKind kind = grammar->symbols[node.symbol].kind;
  if (symbol_is_helper(grammar, node.symbol) && (!has_detail || kind == SYMBOL_ACTION))
    return "";
  text_add(text, text->length && text->bytes[text->length - 1] != '[' ? " " : "");
  if (symbol_is_helper(grammar, node.symbol)) {
    text_add_char(text, '[');
    if (kind == SYMBOL_GROUP && grammar->symbols[node.symbol].rules.count > 1)
      text_format(text, "#%u", (unsigned)alternative_number(grammar, node.rule));
    return "]";
  }
  if (field >= FIRST_FIELD && !grammar->yacc)
    text_format(text, "%s:", grammar->fields.items[field]);
  text_add(text, kind == SYMBOL_TOKEN ? "" : "(");
  text_add_symbol(text, grammar, node.symbol);
  if (kind != SYMBOL_TOKEN && grammar->rules[node.rule].label)
    text_format(text, ":%s", grammar->labels.items[grammar->rules[node.rule].label]);
  if (kind != SYMBOL_TOKEN && has_detail)
    text_format(text, "#%u", (unsigned)rule_number(grammar, node.rule));
  return kind == SYMBOL_TOKEN ? "" : ")";
}

static const char *word_tree(Arena *arena, const Grammar *grammar, const Tree *tree, uint32_t root,
                             bool has_detail) {
  struct {
    const char *closer;
    uint32_t end;
    Place next_child;
  } open[MOST_NODES];
  size_t depth = 0;
  Text text = {.arena = arena};
  for (uint32_t at = root; at < tree->items[root].end; at++) {
    if (at - root == MOST_NODES) {
      text_add(&text, " ...");
      break;
    }
    Place *place = depth ? &open[depth - 1].next_child : NULL;
    /* A committed parser's tree lacks the nodes of some helpers, so a rule can have more children than
     * places. */
    const bool has_place = place && place->position < grammar->rules[place->rule].length;
    const FieldId field = has_place ? grammar->rules[place->rule].body[place->position++].field : FIELD_NONE;
    open[depth].closer = open_node(&text, grammar, tree->items[at], field, has_detail);
    open[depth].next_child = (Place){tree->items[at].rule, 0};
    open[depth++].end = tree->items[at].end;
    while (depth && open[depth - 1].end == at + 1)
      text_add(&text, open[--depth].closer);
  }
  return text_string(&text);
}

void word_trees(Arena *arena, const Grammar *grammar, const Ambiguity *ambiguity, const char *words[2]) {
  for (int side = 0; side < 2; side++)
    words[side] = word_tree(arena, grammar, &ambiguity->trees[side], ambiguity->focus, false);
  if (strcmp(words[0], words[1]) != 0)
    return;
  for (int side = 0; side < 2; side++)
    words[side] = word_tree(arena, grammar, &ambiguity->trees[side], ambiguity->focus, true);
}
