/* Forests, for those who have the tables for them. */
#ifndef GRAMC_API_FOREST_H
#define GRAMC_API_FOREST_H

#include "runtime/api/forest_api.h"
#include "runtime/api/parser.h"
#include "runtime/earley/forest.h"

/* gramc_forest_new, with the tables of the grammar as written. */
GRAMC_INTERNAL gramc_status gramc_forest_create(const gramc_tables *as_written, gramc_parser *parser,
                                                gramc_forest **forest);

/* The token that starts `at` bytes into a leaf. Only a run of characters holds more than one. */
GRAMC_INTERNAL gramc_token gramc_token_in_leaf(const gramc_parser *parser, gramc_node leaf, size_t at);

#endif
