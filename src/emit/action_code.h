/* What the writers of actions share. Only they include this. */
#ifndef EMIT_ACTION_CODE_H
#define EMIT_ACTION_CODE_H

#include "emit/values.h"
#include "machine/tables.h"
#include "runtime/machine/values.h"

typedef struct {
  CodeFile *file;
  Text *text; /* the file's */
  const Tables *tables;
  const Grammar *grammar;
  const Values *values;
} ActionWriter;

/* What the references in one piece of code stand for. */
typedef struct {
  const ActionWriter *writer;
  SymbolId symbol;  /* whose value $$ is */
  RuleId rule;      /* or NO_ID */
  bool drops_first; /* to replace $$ is to drop $1 */
} ActionScope;

/* Writes the code as one statement. The slot of $$ is `gramc_made`. */
void write_action_code(const ActionScope *scope, const Code *code);
/* Writes it as an expression in parentheses. */
void write_action_expression(const ActionScope *scope, const Code *code);
/* Writes the code as a function, so that no jump in it can skip what the parser does next. It takes the
   parser, the operands or the token, and the slot of $$. Its result means nothing. */
void write_action_function(const ActionScope *scope, const Code *code, const char *name);
/* The index of a symbol's slot in `gramc_operands`, for the action of a rule. */
int operand_index(const ActionWriter *writer, RuleId rule, Place place);

/* For both, the code may be NULL. */
bool action_words_errors(const Code *code);
bool action_may_fail(const Code *code);
/* A tag as a C constant. */
const char *spell_tag(Arena *arena, uint32_t tag);

/* These define gramc_evaluate, gramc_reduce_slots and gramc_destroy. */
void write_token_actions(const ActionWriter *writer);
void write_rule_actions(const ActionWriter *writer);
void write_destructors(const ActionWriter *writer);
/* This defines gramc_test_condition. */
void write_token_conditions(const ActionWriter *writer);

#endif
