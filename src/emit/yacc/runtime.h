/* The runtime and the tables, as they stand behind the user's code in a parser with yacc's interface. */
#ifndef EMIT_YACC_RUNTIME_H
#define EMIT_YACC_RUNTIME_H

#include "base/text.h"
#include "lower/tables.h"

/* The declarations of runtime/yacc.h. */
void yacc_write_engine(Text *text);
/* The events number the rules in the order of `rules`. */
void yacc_write_runtime(Text *text, const Tables *given, const IdVector *rules);

#endif
