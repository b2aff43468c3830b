/* The fast path of a parser with gramc's own interface: see runtime/machine/fast_path.h. */
#ifndef EMIT_FAST_PATH_H
#define EMIT_FAST_PATH_H

#include "base/text.h"
#include "machine/tables.h"

/* Defines gramc_run_fast_path. */
void fast_path_write(Text *text, const Tables *tables);

#endif
