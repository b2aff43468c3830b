/* The tables as constant data, in the narrowest types. */
#ifndef EMIT_DESCRIPTOR_H
#define EMIT_DESCRIPTOR_H

#include "base/text.h"
#include "lower/tables.h"

/* The typedefs of runtime/profile.h. */
void descriptor_write_types(Text *text, const Tables *tables);

/* Defines `gramc_tables`. `code` is the lines that initialize its gramc_code. */
void descriptor_write(Text *text, const Tables *tables, const char *code);
/* Only the arrays that depend on how the grammar was lowered, as STEM_state_table and so on. */
void descriptor_write_automaton(Text *text, const Tables *tables, const char *stem);

#endif
