/* -Wlate-action: where gramc's yyparse can call yylex before an action that yacc runs first. */
#ifndef EXPLAIN_CONFLICTS_LATE_ACTIONS_H
#define EXPLAIN_CONFLICTS_LATE_ACTIONS_H

#include "base/diagnostics.h"
#include "machine/machine.h"

/* A choice that yacc would make at once, with an action that may have to wait for it. */
typedef struct {
  SymbolId nonterminal, token;
  RuleId action;
  bool falls_back; /* rather than peeks */
} LateAction;

typedef VECTOR(LateAction) LateActions;

/* One for each nonterminal that has such a choice. */
LateActions late_actions_find(Arena *arena, const Machine *machine, const ConflictVector *conflicts);

/* One warning for all of them. */
void late_actions_report(Diagnostics *diagnostics, const Grammar *grammar, const LateActions *late);
void late_actions_list(FILE *stream, const Grammar *grammar, const LateActions *late);

#endif
