/* The choice among trees under %ordered: read top-down and from left to right, a tree is a row of decisions,
   and the first that differs picks one. An *order marker* stands where a decision is made: at the start of an
   alternative, or of a round of a repetition. A left-recursive alternative has it behind its first symbol, as
   if that recursion were a loop. Markers outlast every change of shape, so each engine meets the same row. */
#ifndef MACHINE_ORDER_H
#define MACHINE_ORDER_H

#include "machine/productions.h"

typedef struct {
  Productions *productions;
  const Analysis *analysis;
  Components corners; /* the symbols that can be the first of each other's rules */
  bool *has_rival;    /* for each rule: the next token does not tell it from the others of its head */
} Order;

Order order_new(Arena *arena, Productions *productions, const Analysis *analysis);

/* An alternative, which starts with its first symbol if it has any, with the marker that it needs. */
Sequence order_mark_alternative(const Order *order, RuleId id, Sequence alternative);
/* Likewise for the rounds of a repetition behind its first. */
Sequence order_mark_round(const Order *order, RuleId rule, Sequence round);

/* In `e : e '*' e | '-' e | e '+' e`, an earlier alternative has a higher level. A rule that ends in its own
   head lets that operand go on only from this level up; for any other rule it is 0. */
uint32_t order_operand_level(const Grammar *grammar, RuleId id);
/* That of any marker but an order marker. */
gramc_order order_of_marker(const Grammar *grammar, const Marker *marker);

#endif
