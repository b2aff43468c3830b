/* The number of trees of a short sentence, from the definition. Each byte is a literal token. */
#ifndef TESTS_UNIT_FOREST_ORACLE_H
#define TESTS_UNIT_FOREST_ORACLE_H

#include "grammar/grammar.h"

/* Exact up to 2^53; infinite where a node is inside itself. */
double oracle_count_trees(Arena *arena, const Grammar *grammar, const char *sentence);
/* Whether some sentence begins so, in a grammar without restrictions. */
bool oracle_can_go_on(Arena *arena, const Grammar *grammar, const char *beginning);

#endif
