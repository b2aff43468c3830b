/* A nonterminal that derives itself gives some inputs infinitely many trees. */
#ifndef MACHINE_CYCLES_H
#define MACHINE_CYCLES_H

#include "base/diagnostics.h"
#include "machine/productions.h"

/* Rewrites such nonterminals so that they keep their language, but no node has a descendant of the same
   symbol and span. Every engine then chooses among the same finitely many trees. Returns false after
   reporting that a cycle is too large for that. */
bool cycles_remove(Productions *productions, Diagnostics *diagnostics);

#endif
