/* Among several trees, the one that yacc would choose with unlimited lookahead. */
#ifndef GRAMC_CHOICE_H
#define GRAMC_CHOICE_H

#include "parser.h"

/* Returns a derivation with one link all the way down, or 0 after the parser has stopped. `position` is that
   of its first token in the queue. */
GRAMC_INTERNAL uint32_t gramc_choose(gramc_parser *parser, uint32_t derivation, size_t position);

#endif
