/* FIRST and FOLLOW for productions, where guards make "nullable" depend on the next token. */
#ifndef LOWER_LOOKAHEAD_H
#define LOWER_LOOKAHEAD_H

#include "lower/productions.h"

/* How a nonterminal or a sequence can begin. */
typedef struct {
  const BitSet *first; /* the tokens that it can shift first */
  const BitSet *pass;  /* the tokens before which it can match nothing */
  bool may_reduce;     /* a reduction can come before its first token */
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
/* The tokens that can come next where the sequence is left to read, and `follow` can come after it. */
const BitSet *sequence_lookahead(Lookahead *lookahead, Sequence sequence, const BitSet *follow);

#endif
