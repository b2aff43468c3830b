/* The grammar's code that has references, as it stands in yyparse and its helpers. */
#ifndef EMIT_YACC_ACTIONS_H
#define EMIT_YACC_ACTIONS_H

#include "emit/code_file.h"
#include "emit/yacc/packed_steps.h"
#include "emit/yacc/symbols.h"

/* Each writes the hole of its name in templates/yacc*.in. `packed` is NULL unless the parser is committed. */
void yacc_write_rules(CodeFile *file, const YaccSymbols *symbols, const Tables *tables,
                      const PackedSteps *packed);
void yacc_write_initial_actions(CodeFile *file, const YaccSymbols *symbols);
void yacc_write_destructors(CodeFile *file, const YaccSymbols *symbols);
void yacc_write_printers(CodeFile *file, const YaccSymbols *symbols);

#endif
