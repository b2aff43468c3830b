/* The two trees of an ambiguity, as text. */
#ifndef EXPLAIN_CONFLICTS_TREE_WORDS_H
#define EXPLAIN_CONFLICTS_TREE_WORDS_H

#include "explain/conflicts/explanation.h"

/* Both trees from their focus, as `gramc parse` prints trees; with rule numbers and constructs where they
   would look alike without. */
void word_trees(Arena *arena, const Grammar *grammar, const Ambiguity *ambiguity, const char *words[2]);

#endif
