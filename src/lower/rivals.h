/* The alternatives of one choice, grouped by their first step, and which groups compete for a token. */
#ifndef LOWER_RIVALS_H
#define LOWER_RIVALS_H

#include "lower/lookahead.h"

typedef struct {
  bool is_exit; /* the group of the empty alternative, which has no first step */
  Step head;
  IdVector rests; /* what each of its alternatives has after the head */
  const BitSet *tokens;
} HeadGroup;

/* In the order of their first alternatives. */
typedef VECTOR(HeadGroup) HeadGroups;

/* Markers with the same effect count as the same step. `follow` is what can come after the choice. */
HeadGroups head_groups(Arena *arena, Lookahead *lookahead, const IdVector *alternatives,
                       const BitSet *follow);

/* The tokens that two groups or more can take. */
const BitSet *contested_tokens(Arena *arena, SetPool *sets, const HeadGroups *groups);

/* Puts groups that compete, directly or through others, in one component. */
Components rival_clusters(Arena *arena, SetPool *sets, const HeadGroups *groups);

#endif
