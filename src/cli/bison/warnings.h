/* Bison's categories of warnings, and which of gramc's each holds. */
#ifndef CLI_BISON_WARNINGS_H
#define CLI_BISON_WARNINGS_H

#include "cli/options.h"

/* Obeys the text of each -W, in order. Returns NULL, or else what is wrong with one. */
const char *bison_warnings_apply(Arena *arena, const StringVector *flags, Diagnostics *diagnostics);

#endif
