/* FIRST and FOLLOW for productions, where guards make "nullable" depend on the next token. */
#ifndef MACHINE_LOOKAHEAD_H
#define MACHINE_LOOKAHEAD_H

#include "machine/productions.h"

/* How a nonterminal or a sequence can begin. */
typedef struct {
  const BitSet *first; /* the tokens that it can shift first */
  const BitSet *pass;  /* the tokens before which it can match nothing */
} Beginning;

/* It knows the nonterminals that were reachable when it was made. */
typedef struct {
  Arena *arena;
  Productions *productions;
  IdVector reachable;
  Graph calls;
  Beginning *beginnings;
  const BitSet **follow;
  VECTOR(const Beginning *) of_sequence;
  IdVector path;
} Lookahead;

Lookahead *lookahead_new(Arena *arena, Productions *productions);

Beginning sequence_beginning(Lookahead *lookahead, Sequence sequence);
Beginning beginning_concatenate(const Productions *productions, Beginning front, Beginning back);

#endif
