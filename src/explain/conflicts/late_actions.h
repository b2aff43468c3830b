/* -Wlate-action: where gramc's yyparse can call yylex before an action that yacc runs first. */
#ifndef EXPLAIN_CONFLICTS_LATE_ACTIONS_H
#define EXPLAIN_CONFLICTS_LATE_ACTIONS_H

#include "base/diagnostics.h"
#include "lower/lower.h"

typedef enum {
  DELAY_NONE,
  DELAY_ONE_TOKEN, /* all alternatives start with the same empty rule, which yacc reduces without a token */
  DELAY_PEEK,
  DELAY_FALLBACK,
} Delay;

/* A choice that yacc would not have to make yet, with an action that may have to wait for it. */
typedef struct {
  SymbolId nonterminal, token;
  RuleId action;
  Delay delay;
} LateAction;

typedef VECTOR(LateAction) LateActions;

/* One for each nonterminal that has such a choice. */
LateActions late_actions_find(Arena *arena, const Lowered *lowered);

/* One warning for all of them. */
void late_actions_report(Diagnostics *diagnostics, const Grammar *grammar, const LateActions *late);
void late_actions_list(FILE *stream, const Grammar *grammar, const LateActions *late);

#endif
