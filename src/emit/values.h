/* How the values of symbols are held in generated C. */
#ifndef EMIT_VALUES_H
#define EMIT_VALUES_H

#include "emit/code_file.h"
#include "grammar/grammar.h"

typedef struct {
  Arena *arena;
  const Grammar *grammar;
  KeyTable types;       /* each with its NUL; without a %union, each has a member of its own */
  KeyTable arrays;      /* the names that the grammar's typedefs give to arrays */
  IdVector destroyed;   /* a symbol for each pair of %destructor and type */
  uint32_t *tags;       /* for each symbol: see gramc_slot */
  IdVector lists;       /* a repetition for each type of list */
  uint32_t *list_types; /* for each symbol, 1 + its index in those; or 0 */
} Values;

Values values_new(Arena *arena, const Grammar *grammar);

/* Defines the union gramc_value. */
void values_write_union(const Values *values, CodeFile *file);

/* Writes the value in a slot, which is an expression of ours that ends in `.` or `->`.
   `type` is that of $<type>, or NULL. */
void values_write_access(const Values *values, CodeFile *file, const char *slot, SymbolId symbol,
                         const char *type);

/* The C type of a typed symbol's value; NULL where no function can return it, or a member of the %union has
 * no plain type. */
const char *values_c_type(const Values *values, SymbolId symbol);

#endif
