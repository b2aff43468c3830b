/* What yyparse knows of symbols and rules: their numbers, names and lines. */
#ifndef EMIT_YACC_SYMBOL_TABLES_H
#define EMIT_YACC_SYMBOL_TABLES_H

#include "emit/yacc/symbols.h"
#include "machine/tables.h"

/* Each writes the hole of its name in templates/yacc*.in. */
void yacc_write_symbols(Text *text, const YaccSymbols *symbols);
void yacc_write_numbers(Text *text, const YaccSymbols *symbols, const Tables *tables);
void yacc_write_translations(Text *text, const YaccSymbols *symbols);
void yacc_write_names(Text *text, const YaccSymbols *symbols);
void yacc_write_lines(Text *text, const YaccSymbols *symbols);

#endif
