/* The parser as yyparse sees it: a source of events, one for each call. The values, the actions and the
   policy on errors stay in yyparse, so an action is free to return, to jump, or to parse another input.

   This is all that comes before the user's code, so it has none but the oldest C. */
#ifndef GRAMC_YACC_H
#define GRAMC_YACC_H

#include "profile.h"

#include <stddef.h>

struct gramc_machine;
typedef struct gramc_yacc gramc_yacc;

/* A positive event is the number of a rule to reduce by. */
enum {
  GRAMC_YACC_READ = 0, /* the parser needs one more token */
  GRAMC_YACC_SHIFT = -1,
  GRAMC_YACC_ACCEPT = -2,
  GRAMC_YACC_ERROR = -3,
  GRAMC_YACC_EXHAUSTED = -4
};

typedef void *gramc_yacc_allocator(void *allocator, void *block, size_t old_size, size_t new_size);

/* `reduces_by_default`: a token that does not fit gets yacc's default reductions before its error. Returns
   NULL without memory. */
GRAMC_INTERNAL gramc_yacc *gramc_yacc_new(const struct gramc_machine *machine,
                                          gramc_yacc_allocator *reallocate, void *allocator,
                                          int reduces_by_default);
GRAMC_INTERNAL void gramc_yacc_free(gramc_yacc *engine);

GRAMC_INTERNAL int gramc_yacc_next(gramc_yacc *engine);
/* Whether the last event depended on the first of the tokens that are not shifted yet. */
GRAMC_INTERNAL int gramc_yacc_has_looked(const gramc_yacc *engine);

/* These change the tokens that are not shifted yet. Where memory runs out, the next event says so. */
GRAMC_INTERNAL void gramc_yacc_append(gramc_yacc *engine, int kind);
GRAMC_INTERNAL void gramc_yacc_prepend(gramc_yacc *engine, int kind);
GRAMC_INTERNAL void gramc_yacc_drop_first(gramc_yacc *engine);

/* Goes back to the last place where `error` can be shifted, and makes that the next token. Returns how many
   symbols stay on the stack, or -1 where there is no such place. */
GRAMC_INTERNAL long gramc_yacc_recover(gramc_yacc *engine);

/* Whether a token fits: after an error in the place of the one that did not, else behind the last one. */
GRAMC_INTERNAL int gramc_yacc_expects(gramc_yacc *engine, int kind);

#endif
