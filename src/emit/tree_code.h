/* What the fast path does to the tree at a reduction. Each short way falls back on the table's. */
#ifndef EMIT_TREE_CODE_H
#define EMIT_TREE_CODE_H

#include "emit/rule_code.h"

/* Defines GRAMC_BUILDS_TREE. */
void tree_code_write_test(Text *text, const Tables *tables);
bool symbol_leaves_one_node(const Grammar *grammar, uint32_t symbol);
void tree_code_write(const RuleWriter *writer, uint32_t production);

#endif
