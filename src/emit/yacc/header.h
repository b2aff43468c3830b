/* y.tab.h, whose text also stands in y.tab.c. */
#ifndef EMIT_YACC_HEADER_H
#define EMIT_YACC_HEADER_H

#include "emit/code_file.h"
#include "emit/yacc/symbols.h"

/* `path` gives the guard its name. */
void yacc_write_header(CodeFile *file, const YaccSymbols *symbols, const char *path);

#endif
