/* The states of a recognizer as code. */
#ifndef EMIT_DFA_CODE_H
#define EMIT_DFA_CODE_H

#include "base/text.h"
#include "dfa/tables.h"

/* Writes `gramc_recognizer_pass`, `_step` and `_starts`; see gramc_program. False, with nothing written,
   where the states are too many. */
bool dfa_code_write(Text *text, const Tables *tables);

#endif
