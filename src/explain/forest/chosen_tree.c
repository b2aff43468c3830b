#include "explain/forest/chosen_tree.h"

#include "runtime/api/api.h"
#include "runtime/machine/tables.h"

#include <string.h>

static void add_step(Arena *arena, ChosenTree *tree, const gramc_parser *parser, gramc_node node,
                     uint32_t begin) {
  const Phrase phrase = phrase_in_tree(parser, node);
  if (key_table_add(&tree->phrases, &phrase, sizeof phrase, NULL) == tree->step_of_phrase.count)
    VECTOR_PUSH(arena, tree->step_of_phrase, tree->steps.count);
  VECTOR_PUSH(arena, tree->steps, (ChosenStep){node, gramc_rule_of(parser, node), begin, GRAMC_END_SYMBOL});
}

ChosenTree chosen_tree_new(Arena *arena, const gramc_parser *parser) {
  const gramc_node root = gramc_root(parser);
  ChosenTree tree = {.phrases = {.arena = arena}};
  IdVector begins = {0};
  for (gramc_walk_step walk = gramc_walk_from(root); walk.node; gramc_walk_on(parser, &walk)) {
    if (gramc_kind_of(parser, walk.node) == GRAMC_NODE_SKIPPED)
      continue;
    if (walk.is_leaving && begins.count)
      add_step(arena, &tree, parser, walk.node, VECTOR_POP(begins));
    else
      VECTOR_PUSH(arena, begins, tree.steps.count);
  }
  VECTOR_PUSH(arena, tree.steps, (ChosenStep){.next_token = GRAMC_END_SYMBOL});
  tree.steps.count--;
  gramc_symbol token = GRAMC_END_SYMBOL;
  for (uint32_t i = tree.steps.count; i-- > 0;) {
    ChosenStep *step = &tree.steps.items[i];
    token = step->rule ? token : gramc_symbol_of(parser, step->node);
    step->next_token = token;
  }
  return tree;
}

uint32_t chosen_tree_find(const ChosenTree *tree, Phrase phrase) {
  const uint32_t found = key_table_find(&tree->phrases, &phrase, sizeof phrase);
  return found == NO_ID ? NO_ID : tree->step_of_phrase.items[found];
}

uint32_t chosen_tree_find_from(const ChosenTree *tree, const gramc_parser *parser, Phrase phrase,
                               uint32_t begin) {
  if (phrase.length) {
    const uint32_t step = chosen_tree_find(tree, phrase);
    return step != NO_ID && tree->steps.items[step].begin == begin ? step : NO_ID;
  }
  /* Only an empty phrase can be in a tree twice. It is then among the empty steps that come next. */
  for (uint32_t step = begin; step < tree->steps.count; step++) {
    const Phrase made = phrase_in_tree(parser, tree->steps.items[step].node);
    if (made.length)
      break;
    if (tree->steps.items[step].begin == begin && memcmp(&made, &phrase, sizeof phrase) == 0)
      return step;
  }
  return NO_ID;
}
