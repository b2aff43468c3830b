/* The states of a small grammar, written out as code for its fast path. */
#ifndef EMIT_STATE_CODE_H
#define EMIT_STATE_CODE_H

#include "base/text.h"
#include "machine/tables.h"

/* Past some size, compiling them takes long, and they no longer fit the cache. */
bool states_are_worth_coding(const Tables *tables);

/* Each state has a label `state_N`. */
void state_code_write(Text *text, const Tables *tables);

#endif
