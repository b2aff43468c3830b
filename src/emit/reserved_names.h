/* Names of C's and POSIX's that a prefix can make of a generated one, as `x` makes X_OK. */
#ifndef EMIT_RESERVED_NAMES_H
#define EMIT_RESERVED_NAMES_H

#include "base/diagnostics.h"

/* Warns if the name is one. `remedy` says how to choose another prefix. */
void check_generated_name(Diagnostics *diagnostics, Location location, const char *name, const char *remedy);

#endif
