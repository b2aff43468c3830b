/* Cleans up after a rewrite that leaves nonterminals without a sentence. */
#ifndef MACHINE_UNPRODUCTIVE_H
#define MACHINE_UNPRODUCTIVE_H

#include "machine/productions.h"

/* Removes the alternatives that derive no sentence. A parser that entered one would find its error late. */
void productions_drop_unproductive(Productions *productions);

#endif
