/* Turns left recursion into tail calls. */
#ifndef DFA_LEFT_CORNERS_H
#define DFA_LEFT_CORNERS_H

#include "dfa/program.h"

/* It leaves what is hidden behind a call that may match nothing; and in a program that chooses, what is not
   direct. False once the budget is spent. */
bool program_remove_left_recursion(Program *program);

#endif
