/* The tables of steps and of gotos.

   Where the BNF has an `end_production`, the runtime shifts the end of the input only to accept. Any other
   shift of it is written as the reduction of that production, and a goto. So it takes no token and makes no
   leaf. */
#ifndef MACHINE_STEPS_H
#define MACHINE_STEPS_H

#include "machine/rows.h"
#include "machine/sparse.h"

typedef struct {
  const Machine *machine;
  const uint32_t *number_of; /* for each state of the automaton */
  IdVector states;           /* by number. That is never 0; the final ones come first, the eager ones last. */
  uint32_t first_eager, first_reduction, error_step;
  Sparse actions, gotos;
  VECTOR(gramc_fork) forks;
  ListPool lists;
  bool has_fallback;
} Steps;

typedef enum {
  TABLES_USUAL,
  TABLES_ALL_FORKS,  /* each step that depends on a token is a fork */
  TABLES_FOR_YYPARSE /* of a committed machine: exactly Bison's */
} TableUse;

/* The nonterminal whose goto leads to a state; NO_ID where a shift does, or nothing. */
uint32_t goto_symbol_of(const Automaton *automaton, uint32_t state);

/* `rows` are NULL unless the machine is committed. Returns NULL past MOST_TABLE_ENTRIES. */
const Steps *steps_build(Arena *arena, const Machine *machine, const Row *rows, TableUse use);

#endif
