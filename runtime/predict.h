/* The predictive engine. Every event of a parse comes from here: where the table cannot decide, another part
   works out which way to go, and this one goes it. */
#ifndef GRAMC_PREDICT_H
#define GRAMC_PREDICT_H

#include "parser.h"

/* Parses as far as the input reaches. */
GRAMC_INTERNAL void gramc_drive(gramc_parser *parser);

#endif
