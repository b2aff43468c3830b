/* The table written out as jumps: see runtime/sprint.h. */
#ifndef EMIT_SPRINT_H
#define EMIT_SPRINT_H

#include "base/text.h"
#include "lower/tables.h"

/* Whether the grammar is small enough for that, and would get to use it. */
bool sprint_is_worthwhile(const Tables *tables);

/* Defines gramc_sprint. */
void sprint_write(Text *text, const Tables *tables);

#endif
