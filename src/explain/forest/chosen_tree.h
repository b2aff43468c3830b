/* The tree that a parser chose, as its steps, and the way to them from the nodes of the forest. */
#ifndef EXPLAIN_FOREST_CHOSEN_TREE_H
#define EXPLAIN_FOREST_CHOSEN_TREE_H

#include "explain/forest/flat_tree.h"

typedef struct {
  gramc_node node;
  unsigned rule;  /* by which it reduces, or 0 for a shift */
  uint32_t begin; /* the first step of its node */
  gramc_symbol next_token;
} ChosenStep;

typedef struct {
  VECTOR(ChosenStep) steps; /* the nodes in post-order; just past them is the shift of the end of the input */
  KeyTable phrases;
  IdVector step_of_phrase;
} ChosenTree;

ChosenTree chosen_tree_new(Arena *arena, const gramc_parser *parser);

/* A step that makes the phrase, or NO_ID. */
uint32_t chosen_tree_find(const ChosenTree *tree, Phrase phrase);
/* The step that makes the phrase of the steps from `begin` on, or NO_ID. */
uint32_t chosen_tree_find_from(const ChosenTree *tree, const gramc_parser *parser, Phrase phrase,
                               uint32_t begin);

#endif
