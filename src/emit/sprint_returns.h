/* Where the exit from each state leads. Most places have one caller, and need no look at the stack. */
#ifndef EMIT_SPRINT_RETURNS_H
#define EMIT_SPRINT_RETURNS_H

#include "lower/tables.h"

/* For each state, the one state that can be on top of the stack while the parser is in it; else NO_ID. */
const uint32_t *sprint_sole_returns(Arena *arena, const Tables *tables);

#endif
