/* Declared precedence, turned into precedence climbing.

   Take a nonterminal E with *operator* rules E → E t β, and *open* rules E → α E. After `α E` and before t,
   the two trees (α E) t β and α (E t β) can each be turned into the other, so both steps lead to a complete
   parse or neither does. Precedence can therefore choose between them now, for every input. Each open rule
   gets its own version of its last E, which takes only the operators that bind tighter. */
#ifndef LOWER_PRECEDENCE_H
#define LOWER_PRECEDENCE_H

#include "lower/productions.h"

/* The version of E at the end of an open rule. Each set holds operators. */
typedef struct {
  uint32_t base;         /* E */
  const BitSet *leaves;  /* the reduction wins: the operand ends before these */
  const BitSet *takes;   /* the shift wins: it never ends before these */
  const BitSet *refuses; /* %nonassoc: it ends before these with an error */
  /* The shift wins, but these can also follow E as something other than its operator. The operand may end
     before them, and then the E around it must end too. */
  const BitSet *shares;
  uint32_t error_marker;
} Operand;

typedef struct {
  uint32_t first; /* the nonterminal of the first operand; the others follow, all without alternatives */
  VECTOR(Operand) all;
} Operands;

/* Makes open rules end in their operands, which removing left recursion then defines. */
Operands precedence_apply(Productions *productions);

/* NULL for an ordinary nonterminal, or NO_ID. */
const Operand *operand_of(const Operands *operands, uint32_t nonterminal);

typedef enum { WINNER_UNDECIDED, WINNER_REDUCE, WINNER_SHIFT, WINNER_NEITHER } Winner;

Winner precedence_winner(Precedence rule, Precedence token);

#endif
