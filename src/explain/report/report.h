/* `gramc report`: one page about a grammar, which needs no other file. */
#ifndef EXPLAIN_REPORT_REPORT_H
#define EXPLAIN_REPORT_REPORT_H

#include "analysis/conflicts.h"
#include "base/text.h"

/* The conflicts must have their resolutions. */
Text report_page(Arena *arena, const Analysis *analysis, const ConflictVector *conflicts);

#endif
