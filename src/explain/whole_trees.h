/* Parsers whose trees have a node for each rule used, whatever %inline and %collapse say. */
#ifndef EXPLAIN_WHOLE_TREES_H
#define EXPLAIN_WHOLE_TREES_H

#include "runtime/api/parser.h"

gramc_parser *whole_tree_parser(const gramc_tables *tables, const gramc_options *options);
/* One that has parsed the tokens of another's tree, at the same offsets. */
gramc_parser *whole_tree_of(const gramc_parser *parser);

#endif
