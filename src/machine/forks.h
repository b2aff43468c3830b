/* Finds what it takes to decide each choice that still has several steps. */
#ifndef MACHINE_FORKS_H
#define MACHINE_FORKS_H

#include "machine/choices.h"

void forks_classify(const Lookaheads *lookaheads, const Choices *choices);

#endif
