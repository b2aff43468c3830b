/* The grammar's actions and destructors, each written once as a function. */
#ifndef EMIT_ACTIONS_H
#define EMIT_ACTIONS_H

#include "emit/values.h"
#include "machine/tables.h"

/* Whether a parser has to do anything with values. */
bool actions_exist(const Tables *tables);
/* Whether an action uses $report, or $abort with a message. */
bool actions_word_errors(Arena *arena, const Grammar *grammar);

/* Defines those functions, and gramc_evaluate, gramc_reduce_slots and gramc_destroy for the descriptor. */
void actions_write(CodeFile *file, const Tables *tables, const Values *values);
/* Defines gramc_test_condition, for each %if. */
void conditions_write(CodeFile *file, const Tables *tables, const Values *values);

/* The name of the function for a marker that has code. It takes the parser and the first operand's slot. */
const char *actions_function(Arena *arena, const Markers *markers, uint32_t marker);

#endif
