/* The programs of a %characters grammar, as runtime/dfa reads them. */
#ifndef DFA_TABLES_H
#define DFA_TABLES_H

#include "machine/tables.h"
#include "runtime/dfa/program.h"

typedef struct ProgramTables {
  gramc_program runtime; /* with no code */
  uint32_t routine_count, set_count, deferred_count;
} ProgramTables;

enum { WANTS_RECOGNIZER = 1, WANTS_CHOOSER = 2 };

/* Gives the tables those of the `wanted` programs that their grammar allows. */
void tables_add_programs(Arena *arena, Tables *tables, unsigned wanted);

/* Whether an automaton can do all that Earley would, trees included. */
bool program_replaces_earley(const Productions *productions);

static inline bool tables_have_program(const Tables *tables) {
  return tables->recognizer || tables->chooser;
}

#endif
