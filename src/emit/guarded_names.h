/* The runtime stands behind some of the user's code, whose macros may have any plain name. */
#ifndef EMIT_GUARDED_NAMES_H
#define EMIT_GUARDED_NAMES_H

#include "base/key_table.h"
#include "base/text.h"

/* Adds code of the runtime, with an underscore behind the names of members, parameters and local variables:
   behind those among `names`, or behind all if that is NULL. */
void add_with_guarded_names(Text *text, const char *code, const KeyTable *names);

/* Adds the names of the macros without parameters that the code defines. */
void collect_macro_names(KeyTable *names, const char *code);

#endif
