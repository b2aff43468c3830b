/* The states in which `error` may come next, with no reduction first. See runtime/error_rules.h. */
#ifndef LOWER_REFUGES_H
#define LOWER_REFUGES_H

#include "lower/cells.h"

/* For each state of the table. It may say so of too many, where that depends on the stack. */
const uint8_t *refuges_find(const Cells *cells);

#endif
