/* The tables as constant data, in the narrowest types. */
#ifndef EMIT_DESCRIPTOR_H
#define EMIT_DESCRIPTOR_H

#include "base/text.h"
#include "machine/tables.h"

/* The typedefs of runtime/base/profile.h. They need no header. */
void descriptor_write_types(Text *text, const Tables *tables);

/* Defines gramc_actions and gramc_gotos, which are all that yyparse needs. */
void descriptor_write_steps(Text *text, const Tables *tables);
/* Then defines gramc_grammar_tables. Unless it is for yyparse, gramc_grammar_code must be there. */
void descriptor_write(Text *text, const Tables *tables);
/* Then defines gramc_forest_tables. */
void descriptor_write_forest(Text *text, const Tables *tables);

#endif
