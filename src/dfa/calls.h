/* Tells the calls that are loops from those that nest. */
#ifndef DFA_CALLS_H
#define DFA_CALLS_H

#include "dfa/program.h"

/* Afterwards each recursion either leaves nothing to return to, and defers its effects, or passes a fence.
   False once the budget is spent. */
bool program_settle_calls(Program *program);

/* What some instructions of such a program can do. */
typedef struct {
  uint32_t traits;
  const BitSet *first;
} Outlook;

Outlook outlook_of(const Program *program, IdVector body);

#endif
