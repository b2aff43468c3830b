/* The runtime and the tables, in a parser with yacc's interface. */
#ifndef EMIT_YACC_RUNTIME_H
#define EMIT_YACC_RUNTIME_H

#include "base/text.h"
#include "machine/tables.h"

/* What yyparse needs of them, which stands before it. */
void yacc_write_steps(Text *text, const Tables *tables);
/* The rest, which stands behind all of the grammar's code. */
void yacc_write_runtime(Text *text, const Tables *tables);

#endif
