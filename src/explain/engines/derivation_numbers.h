/* A tree as a list of rule numbers. */
#ifndef EXPLAIN_ENGINES_DERIVATION_NUMBERS_H
#define EXPLAIN_ENGINES_DERIVATION_NUMBERS_H

#include "runtime/command/command.h"

gramc_printer print_leftmost, print_rightmost;
/* In the order in which the actions would run. */
gramc_printer print_reductions;

#endif
