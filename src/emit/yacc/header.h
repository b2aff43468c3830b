/* y.tab.h, and the macros by which the templates follow the same settings. */
#ifndef EMIT_YACC_HEADER_H
#define EMIT_YACC_HEADER_H

#include "emit/code_file.h"
#include "emit/yacc/symbols.h"

/* `path` gives the guard its name. */
void yacc_write_header(CodeFile *file, const YaccSymbols *symbols, const char *path);

/* Each writes the hole of its name in templates/yacc.c.in. */
void yacc_write_settings(Text *text, const YaccSymbols *symbols);
void yacc_write_calls(Text *text, const YaccSymbols *symbols);

#endif
