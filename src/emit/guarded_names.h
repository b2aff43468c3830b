/* Our code stands behind some of the user's, whose macros may have any name outside the prefix. So a member,
   parameter or local of ours that a macro could meet moves into the prefix. */
#ifndef EMIT_GUARDED_NAMES_H
#define EMIT_GUARDED_NAMES_H

#include "base/key_table.h"
#include "base/text.h"

/* Adds code of ours, with a stem before those of its own names that are among `names`, or before all of them
   if that is NULL. */
void add_with_guarded_names(Text *text, const char *code, const KeyTable *names);

/* Adds the names of the macros that the code defines. One that has parameters, or that the code undefines
   again, leaves the user free to write a member of the API, so its name is left out where `api` has that
   word. */
void collect_macro_names(KeyTable *names, const char *code, const char *api);

#endif
