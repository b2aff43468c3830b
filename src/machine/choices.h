/* The cells of the table that hold more than one step, and what becomes of them. */
#ifndef MACHINE_CHOICES_H
#define MACHINE_CHOICES_H

#include "machine/lalr.h"

/* A step is a production to reduce, or one of these. */
#define STEP_SHIFT (NO_ID - 1)
#define STEP_ERROR (NO_ID - 2)

/* The last two are both yacc's default: where that loses no sentence, and where it may. */
typedef enum { BY_RESTRICTION, BY_PRECEDENCE, BY_DEFAULT, BY_COMMITMENT } Cause;

/* A step that never has to be taken, and another that the cell has. */
typedef struct {
  uint32_t loser, winner;
  Cause cause;
} Defeat;

/* An item of a state's kernel. */
typedef struct {
  uint32_t state, item;
} Reader;

typedef VECTOR(Reader) Readers;

/* What tells the steps that are left apart. */
typedef enum { NEEDS_NOTHING, NEEDS_STACK, NEEDS_TOKENS, NEEDS_EARLEY } Need;

typedef struct {
  uint32_t state;
  SymbolId token;
  IdVector steps; /* that are left, in yacc's order of preference: the shift, then the earliest rule */
  VECTOR(Defeat) defeats;
  bool is_tie;    /* see GRAMC_IS_TIE */
  Readers rivals; /* if any, the second of two steps can win only where one of these takes the token */
  const BitSet *rival_tokens; /* that can then come second */
  Need need;
} Choice;

/* By state, then by token. */
typedef VECTOR(Choice) Choices;

Choices choices_find(Arena *arena, const Lookaheads *lookaheads);

/* The choices of one state. */
Choices choices_of_state(const Choices *choices, uint32_t state);
/* NULL where the cell has none. */
const Choice *choice_at(const Choices *choices, uint32_t state, SymbolId token);

static inline bool choice_has_shift(const Choice *choice) {
  return choice->steps.count && choice->steps.items[0] == STEP_SHIFT;
}

bool choice_has_step(const Choice *choice, uint32_t step);
void choice_remove_step(Arena *arena, Choice *choice, uint32_t index, Defeat defeat);
/* Of its two steps, the reduction can win only where one of these items takes the token. */
void choice_prefer_shift(Arena *arena, Choice *choice, Readers rivals, Cause cause);

#endif
