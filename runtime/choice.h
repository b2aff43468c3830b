/* Among several trees, the one that yacc would choose with unlimited lookahead. */
#ifndef GRAMC_CHOICE_H
#define GRAMC_CHOICE_H

#include "parser.h"

/* Takes the derivation of a stretch that starts at the front of the queue. Returns one with one link all the
   way down, or 0 after the parser has stopped. */
GRAMC_INTERNAL uint32_t gramc_choose(gramc_parser *parser, uint32_t derivation);

#endif
