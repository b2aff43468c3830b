/* The part of a header that names a grammar's labels and fields. */
#ifndef EMIT_TREE_API_H
#define EMIT_TREE_API_H

#include "base/text.h"
#include "grammar/grammar.h"

typedef struct {
  const Grammar *grammar;
  const char *const *symbols, *const *labels, *const *fields; /* as the ends of C names, by id */
} TreeApi;

/* `symbols` are those of constants_name. */
TreeApi tree_api_new(Arena *arena, const Grammar *grammar, const char *const *symbols);

/* Defines gramc_label_id and gramc_field_id. */
void tree_api_write_enums(Text *text, const TreeApi *api);
/* Defines a function for each field of each label, and of each nonterminal's alternatives that have none. */
void tree_api_write_accessors(Text *text, const TreeApi *api);

#endif
