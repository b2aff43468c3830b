/* A tree as a list of its nodes in pre-order: the one that a parser chose, or one from a forest. */
#ifndef EXPLAIN_FOREST_FLAT_TREE_H
#define EXPLAIN_FOREST_FLAT_TREE_H

#include "base/key_table.h"
#include "runtime/api/forest_api.h"

/* A symbol over some text: what a node of the tree and a node of the forest have in common. */
typedef struct {
  uint64_t symbol, offset, length;
} Phrase;

Phrase phrase_in_tree(const gramc_parser *parser, gramc_node node);
Phrase phrase_in_forest(const gramc_forest *forest, gramc_forest_node node);

typedef struct {
  Phrase phrase;
  gramc_reading reading; /* of the chosen tree, only the rule; 0 for a token */
  uint32_t depth;
  bool is_closed; /* its children are left out */
} FlatNode;

typedef VECTOR(FlatNode) FlatTree;

/* Lists a part of the chosen tree. Below its top, the phrases in `closed` are closed, unless that is NULL. */
FlatTree flat_tree_of_node(Arena *arena, const gramc_parser *parser, gramc_node top, const KeyTable *closed);

FlatNode flat_node_of_reading(const gramc_forest *forest, gramc_reading reading, bool is_closed);
/* Makes a whole tree of its first nodes, with reading 0 for all the others, and sets the depths. */
void flat_tree_complete(Arena *arena, FlatTree *tree, const gramc_forest *forest, const KeyTable *closed);

/* How many nodes end with the one at an index, itself included unless it is a token. */
uint32_t flat_tree_endings(const FlatTree *tree, uint32_t index);
/* To show it: under %characters a copy with one leaf for each run, and else the tree itself. */
FlatTree flat_tree_with_runs(Arena *arena, const gramc_parser *parser, const FlatTree *tree);

gramc_text phrase_text(const gramc_parser *parser, Phrase phrase);
/* As a JSON string. */
void print_quoted(gramc_text text, FILE *stream);
/* Its text as a JSON string, cut short. */
const char *phrase_quote(Arena *arena, const gramc_parser *parser, Phrase phrase);

#endif
