/* The shape that each piece of EBNF takes in BNF.

   A group, option or repetition is first a nonterminal of its own, which keeps the stack flat. But reducing
   it is a choice that the grammar does not ask for. Where that is in a conflict, its rule is *opened*: the
   pieces become right-recursive tails, which are reduced only when the rule is. That form is LR(1) whenever
   any is (Breveglieri, Crespi Reghizzi and Morzenti). A repetition stays *rolled* into a left recursion even
   then, and is the same nonterminal in all opened rules, unless it too is in a conflict. */
#ifndef MACHINE_SHAPES_H
#define MACHINE_SHAPES_H

#include "machine/productions.h"

typedef enum {
  STAGE_CLOSED,
  STAGE_OPEN,     /* but for the pieces that run an action */
  STAGE_WIDE_OPEN /* each action then ends a nonterminal for the beginning of the rule */
} Stage;

typedef struct {
  Productions *productions;
  bool keeps_twin_paths;   /* see subsets.h */
  Stage *stages;           /* for each rule of the user's */
  bool *acts, *has_values; /* likewise: an action runs before its end; a marker of EBNF moves values */
  bool *looks_down; /* likewise: a piece of it that breaks a cycle uses values from before that piece */

  /* For each nonterminal of the productions. */
  uint32_t *rolled;         /* of a repetition, the left recursion for its items; or NO_ID */
  uint32_t *twins;          /* the first that matches and does the same, and has no action; or itself */
  bool *is_rolled;          /* it is such a left recursion */
  bool *is_unrolled;        /* it is one, and opened rules do without it */
  bool *is_shared;          /* it is a copy in a long count: its twin stands for it, and is never opened */
  const bool *holds_action; /* for each symbol: in its own rules or deeper */
} Shapes;

/* All rules are closed. It adds the left recursions to the productions. */
Shapes shapes_new(Arena *arena, Productions *productions);

/* One that can be opened further on its own. */
Shapes shapes_copy(Arena *arena, const Shapes *shapes);

/* Opens the rule of a helper by one stage. False where it cannot, or that would change nothing. */
bool shapes_open(const Shapes *shapes, SymbolId helper);

/* That of the rule in which a symbol stands; STAGE_CLOSED for any but a helper. */
Stage shapes_stage(const Shapes *shapes, SymbolId symbol);

/* The rule of the user's in which a helper stands. */
static inline RuleId helper_owner(const Grammar *grammar, SymbolId helper) {
  return first_rule_of(grammar, helper)->owner;
}

#endif
