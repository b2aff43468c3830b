/* Removes the steps that the choice between trees can never take, on any stack and input. */
#ifndef MACHINE_SETTLING_H
#define MACHINE_SETTLING_H

#include "machine/choices.h"

void choices_settle(Arena *arena, const Lookaheads *lookaheads, const Choices *choices);

#endif
