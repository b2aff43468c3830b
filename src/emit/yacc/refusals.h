/* The parts of a Bison file that a parser with yacc's interface cannot honour, its %define lines aside. */
#ifndef EMIT_YACC_REFUSALS_H
#define EMIT_YACC_REFUSALS_H

#include "emit/yacc/interface.h"

/* Reports an error that names each. */
void yacc_refuse_unsupported(const YaccInterface *interface, Diagnostics *diagnostics);

#endif
