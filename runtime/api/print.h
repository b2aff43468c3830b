/* Trees and texts, written out. */
#ifndef GRAMC_PRINT_H
#define GRAMC_PRINT_H

#include "runtime/api/api.h"
#include "runtime/base/profile.h"

/* Visits each node twice, before its children and after them, with no stack. Start with `node` at the top. */
typedef struct gramc_walk {
  gramc_node top, node; /* `node` is 0 at the end */
  bool is_leaving;
} gramc_walk;

GRAMC_INTERNAL void gramc_walk_on(const gramc_parser *parser, gramc_walk *walk);

/* A JSON string. A byte that is not UTF-8 is read as Latin-1. */
GRAMC_INTERNAL void gramc_print_string(gramc_text text, FILE *stream);

#endif
