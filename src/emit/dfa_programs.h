/* The automata of a %characters grammar as C. */
#ifndef EMIT_DFA_PROGRAMS_H
#define EMIT_DFA_PROGRAMS_H

#include "base/text.h"
#include "dfa/tables.h"

/* Writes `gramc_recognizer_program` and `gramc_chooser_program`, where the tables have them. */
void dfa_programs_write(Text *text, const Tables *tables);

#endif
