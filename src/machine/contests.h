/* How yacc settles a cell: by precedence, else for the shift, else for the earliest rule. */
#ifndef MACHINE_CONTESTS_H
#define MACHINE_CONTESTS_H

#include "machine/choices.h"

/* A reduction, and how it fares against the shift. A move of EBNF fares as the step that it leads to. */
typedef struct {
  uint32_t production, rank;
  uint32_t reach; /* among equals the longer match wins: a move of EBNF, and of two the longer */
  Precedence precedence;
  gramc_associativity fortune;
} Contender;

/* The reductions of a choice, from the earliest rule on. */
typedef VECTOR(Contender) Contenders;

/* One for each of the choices. */
const Contenders *contenders_find(Arena *arena, const Lookaheads *lookaheads, const Choices *choices);

/* Leaves a choice with the steps that precedence does not put out, of which the first wins. In a tie none
   wins. The contenders are those of its core, which may have more. */
void choice_commit(Arena *arena, Choice *choice, const Contenders *contenders);

#endif
