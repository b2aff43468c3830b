/* Under yacc's interface the runtime stands behind the user's code, whose macros may have any plain name. */
#ifndef EMIT_YACC_GUARDED_NAMES_H
#define EMIT_YACC_GUARDED_NAMES_H

#include "base/text.h"

/* Adds code of the runtime, with an underscore behind each name of a member, parameter or local variable. */
void add_with_guarded_names(Text *text, const char *code);

#endif
