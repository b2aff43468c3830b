/* Left factoring: alternatives that start alike share their start, and part where they differ. */
#ifndef LOWER_FACTORING_H
#define LOWER_FACTORING_H

#include "lower/productions.h"

/* Spells out nonterminals where that exposes a common prefix, within a budget. What it cannot merge stays a
   choice between several alternatives. */
void factor_prefixes(Productions *productions);

#endif
