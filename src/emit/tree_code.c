#include "emit/tree_code.h"

/* A tiny grammar does so little for a token that jumping over the tree's code would show. */
enum { MOST_TINY_STATES = 64 };

typedef struct {
  uint32_t single_nodes; /* the symbols that each leave just one node */
  bool names_others;
} Children;

void tree_code_write_test(Text *text, const Tables *tables) {
  text_format(text, "#define GRAMC_BUILDS_TREE %s\n",
              tables->steps->states.count <= MOST_TINY_STATES ? "GRAMC_RARELY(builds_tree)" : "builds_tree");
}

bool symbol_leaves_one_node(const Grammar *grammar, uint32_t symbol) {
  return symbol != TOKEN_END && symbol < grammar->user_symbol_count &&
         grammar->symbols[symbol].node_use != NODE_INLINED;
}

static Children children_of(const Bnf *bnf, const Production *production) {
  Children children = {0, false};
  for (uint32_t item = production->first_item; item < production_end(production); item++)
    if (symbol_leaves_one_node(bnf->grammar, bnf->items.items[item].symbol))
      children.single_nodes++;
    else
      children.names_others |= bnf->items.items[item].field != FIELD_NONE;
  return children;
}

static void write_fields(Text *text, const Bnf *bnf, const Production *production) {
  for (uint32_t i = 0; i < production->length; i++) {
    const FieldId field = bnf->items.items[production->first_item + i].field;
    if (field)
      text_format(text, "    GRAMC_NAME(%u, %u);\n", i + 1 < production->length ? i + 1 : 0, field);
  }
}

/* The macro for a production whose fields have been given, or NULL. In a large grammar, code that is
   inlined is worth its size only in a chain. */
static const char *step_for(const RuleWriter *writer, const gramc_production *production, Children children) {
  if (!production->rule || production->shape & GRAMC_INLINES)
    return production->shape & GRAMC_NAMES_CHILDREN ? "NAMES" : NULL;
  if (production->shape & GRAMC_COLLAPSES &&
      (children.single_nodes < 2 || writer->tables->grammar->lexicon.characters))
    return "COLLAPSE";
  const bool is_hot =
      writer->has_coded_states ||
      !bnf_is_token(writer->tables->bnf, writer->tables->runtime.item_symbols[production->first_item]);
  return is_hot && production->length == 1 && children.single_nodes ? "WRAPPER" : "PARENT";
}

/* Only the root needs to know of a node that is not made. */
void tree_code_write(const RuleWriter *writer, uint32_t production) {
  const Tables *tables = writer->tables;
  const Production *written = &tables->bnf->productions.items[production];
  const gramc_production *own = &tables->runtime.productions[production];
  const Children children = children_of(tables->bnf, written);
  const bool may_hide_root = own->shape & (GRAMC_INLINES | GRAMC_COLLAPSES) &&
                             tables->grammar->symbols[tables->runtime.rule_heads[own->rule]].is_start;
  const char *step = own->length || own->rule ? "REDUCTION" : "NOTHING";
  if (own->length && !children.names_others && !may_hide_root) {
    if (own->shape & GRAMC_COLLAPSES && own->length == 1 && children.single_nodes)
      return;
    write_fields(writer->text, tables->bnf, written);
    step = step_for(writer, own, children);
  }
  if (step)
    text_format(writer->text, "    GRAMC_BUILD(GRAMC_%s(%u, %u));\n", step, production, own->rule);
}
