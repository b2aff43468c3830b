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
  const char *result; /* the slot of $$, and the operator that takes a member of it */
  SymbolId symbol;    /* whose value that is */
  RuleId rule;        /* or NO_ID */
} ActionScope;

/* The code may be NULL. */
bool code_mentions(const Code *code, ReferenceKind kind);
/* Writes the code as a block, indented by that many blanks. */
void write_action_code(const ActionScope *scope, const Code *code, int indentation);
/* A tag as a C constant. */
const char *spell_tag(Arena *arena, uint32_t tag);

/* These define gramc_evaluate, gramc_reduce_slots and gramc_destroy. */
void write_token_actions(const ActionWriter *writer);
void write_rule_actions(const ActionWriter *writer);
void write_destructors(const ActionWriter *writer);

#endif
