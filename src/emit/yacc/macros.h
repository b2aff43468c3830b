/* The macros by which templates/yacc*.in follow the settings of a Bison file. */
#ifndef EMIT_YACC_MACROS_H
#define EMIT_YACC_MACROS_H

#include "emit/yacc/symbols.h"

/* Each writes the hole of its name in templates/yacc.c.in. */
void yacc_write_settings(Text *text, const YaccSymbols *symbols);
void yacc_write_calls(Text *text, const YaccSymbols *symbols);

/* Their declarations or their names, each with ", " and `lead` before it. */
const char *yacc_list_parameters(Arena *arena, const YaccParameters *parameters, const char *lead,
                                 bool declares);
/* Whether yyerror takes one. */
bool yacc_reports_location(const YaccInterface *interface);
const char *yacc_without_first_comma(const char *list, const char *if_empty);

#endif
