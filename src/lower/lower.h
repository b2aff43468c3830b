/* From an analysed grammar to the automaton that parses it. */
#ifndef LOWER_LOWER_H
#define LOWER_LOWER_H

#include "base/diagnostics.h"
#include "lower/forks.h"

typedef enum {
  REWRITE_ALL,    /* as predictive as it can be made */
  REWRITE_CYCLES, /* only what leaves finitely many trees: the tests compare the other with it */
} Rewriting;

typedef struct {
  const Analysis *analysis;
  const Automaton *automaton;
  Forks forks;
  bool keeps_calls; /* the table makes even those that match nothing */
} Lowered;

/* The language must not be empty. Returns NULL after reporting a limit. */
const Lowered *lower(Arena *arena, const Analysis *analysis, Rewriting rewriting, Diagnostics *diagnostics);
/* The automaton that makes forests; see forest_productions.h. */
const Lowered *lower_for_forests(Arena *arena, const Analysis *analysis);

#endif
