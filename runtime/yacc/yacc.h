/* What yyparse asks of the runtime. It runs the table on stacks of its own, so that an action is free to
   return, to jump, or to parse another input, and comes here only at a fork or an error.

   This stands before the grammar's code, so it has none but the oldest C. */
#ifndef GRAMC_YACC_H
#define GRAMC_YACC_H

#include "runtime/machine/sparse.h"

#include <stddef.h>

struct gramc_tables;
typedef struct gramc_yacc gramc_yacc;

typedef void *gramc_yacc_allocator(void *allocator, void *block, size_t old_size, size_t new_size);

/* Returns NULL without memory. */
GRAMC_INTERNAL gramc_yacc *gramc_yacc_new(const struct gramc_tables *tables, gramc_yacc_allocator *reallocate,
                                          void *allocator);
GRAMC_INTERNAL void gramc_yacc_free(gramc_yacc *engine);

/* Shows it the stack that the calls to come are about. */
GRAMC_INTERNAL void gramc_yacc_look_at(gramc_yacc *engine, gramc_frame *frames, size_t depth, unsigned state);
/* Tells it that the tokens which it has been offered will not come as they were. Takes NULL. */
GRAMC_INTERNAL void gramc_yacc_forget(gramc_yacc *engine);

/* Each of these is no step. */
#define GRAMC_YACC_MORE 0U
#define GRAMC_YACC_EXHAUSTED (~0U)

/* Offers a fork the next token, beginning with the one in hand, and returns the step to take. */
GRAMC_INTERNAL unsigned gramc_yacc_offer(gramc_yacc *engine, unsigned fork, unsigned kind);

/* Whether a token can be the next; 0 too without memory. */
GRAMC_INTERNAL int gramc_yacc_fits(gramc_yacc *engine, unsigned kind);
/* Likewise behind the tokens that an open fork has, or at an error.
   Where that was met in looking ahead, this is about all the ways that got there. */
GRAMC_INTERNAL int gramc_yacc_expects(gramc_yacc *engine, unsigned kind);
/* Whether it has run out of memory. */
GRAMC_INTERNAL int gramc_yacc_is_exhausted(const gramc_yacc *engine);

/* The state to which `error` is shifted from another, or 0. */
GRAMC_INTERNAL unsigned gramc_yacc_catches(const struct gramc_tables *tables, unsigned state);

#endif
