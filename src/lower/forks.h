/* The places where one token does not decide between the edges of a state. */
#ifndef LOWER_FORKS_H
#define LOWER_FORKS_H

#include "lower/automaton.h"

typedef struct {
  const BitSet *peeking; /* the tokens at which a second or a third one decides */
  const BitSet *falling; /* the tokens at which the parser falls back to Earley */
} Fork;

typedef struct {
  const Fork *of_state;
  bool has_peeking, has_falling;
} Forks;

Forks forks_find(Arena *arena, const Automaton *automaton, bool may_peek);

#endif
