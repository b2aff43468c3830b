/* A tree as a derivation: its sentential forms, from the start symbol to the tokens. */
#ifndef EXPLAIN_ENGINES_DERIVATION_FORMS_H
#define EXPLAIN_ENGINES_DERIVATION_FORMS_H

#include "runtime/command/command.h"

/* One form a line, with the number of the rule that made it; under --lines, all on one line. */
gramc_printer print_leftmost_derivation, print_rightmost_derivation;

/* Each form can be as long as the input. Returns the status of a finished parse, or a limit where its
   derivation would be too long to print. */
gramc_status derivation_check_size(gramc_parser *parser, gramc_status status);

#endif
