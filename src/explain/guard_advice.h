/* What `gramc parse` tells the author of a grammar about guards. */
#ifndef EXPLAIN_GUARD_ADVICE_H
#define EXPLAIN_GUARD_ADVICE_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"
#include "runtime/base/types.h"

/* Says that each %if is taken as false, if there is any. */
void note_unrun_conditions(const Grammar *grammar, Diagnostics *diagnostics);

typedef struct {
  Arena *arena;
  const Grammar *grammar;
  Diagnostics *diagnostics;
  const struct Dfa **without; /* for each token: the lexer without it, once that has been built */
  bool *is_advised;
} GuardAdviser;

GuardAdviser guard_adviser_new(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics);
/* Suggests a guard for the token of an error, if without it the lexer would have found one that fits. It does
   so once for each token. */
void advise_guard(const GuardAdviser *adviser, const gramc_error *error);

#endif
