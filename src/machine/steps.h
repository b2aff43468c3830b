/* The tables of steps and of gotos. */
#ifndef MACHINE_STEPS_H
#define MACHINE_STEPS_H

#include "machine/machine.h"
#include "machine/sparse.h"

typedef struct {
  const Machine *machine;
  const uint32_t *number_of; /* for each state of the automaton */
  IdVector states;           /* by number. That is never 0, and the eager ones come last. */
  uint32_t first_eager, first_reduction, error_step;
  Sparse actions, gotos;
  VECTOR(gramc_fork) forks;
  ListPool lists;
  bool has_fallback;
} Steps;

enum { MOST_TABLE_ENTRIES = 50000000 };

/* With `forks_all`, each step that depends on a token is a fork. NULL past that many entries. */
const Steps *steps_build(Arena *arena, const Machine *machine, bool forks_all);

#endif
