/* Yacc's `error` rules. */
#ifndef GRAMC_ERROR_RULES_H
#define GRAMC_ERROR_RULES_H

#include "runtime/recovery/recovery.h"

/* Pops the stack to the last state that can shift `error`, and makes that the next token; or gives up, as
   yacc does. False, with nothing done, where there is no such state. */
GRAMC_INTERNAL bool gramc_raise(gramc_recovery *recovery);

#endif
