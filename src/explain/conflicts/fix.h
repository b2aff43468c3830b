/* The changes to a grammar that gramc can propose. */
#ifndef EXPLAIN_CONFLICTS_FIX_H
#define EXPLAIN_CONFLICTS_FIX_H

#include "explain/conflicts/explanation.h"

/* A fix spells out no more alternatives or tokens than this. */
enum { MOST_SPELT = 8 };

Fix fix_fallback(Arena *arena, const Analysis *analysis, const Contexts *contexts,
                 const Explanation *explanation);
Fix fix_loop(Arena *arena, const Analysis *analysis, SymbolId head);
Fix fix_factoring(Arena *arena, const Grammar *grammar, const Explanation *explanation);

static inline bool starts_with_head(const Rule *rule) {
  return rule->length > 1 && rule->body[0].symbol == rule->head;
}

static inline bool ends_with_head(const Rule *rule) {
  return rule->length > 1 && rule->body[rule->length - 1].symbol == rule->head;
}

#endif
