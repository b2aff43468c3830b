/* Cleans up after a rewrite that leaves nonterminals without a sentence. */
#ifndef LOWER_UNPRODUCTIVE_H
#define LOWER_UNPRODUCTIVE_H

#include "lower/productions.h"

/* Removes the alternatives that derive no sentence. A parser that entered one would find its error late. */
void productions_drop_unproductive(Productions *productions);

#endif
