/* Which nonterminals to spell out, so that competing alternatives come to start with the same step. */
#ifndef LOWER_INLINING_H
#define LOWER_INLINING_H

#include "lower/rivals.h"

typedef struct {
  Lookahead *lookahead;
  const uint32_t *height; /* a nonterminal is higher than those that it can start with */
  /* For each nonterminal, the tokens before which it can both end and go on; NULL to ignore them. Only its
     caller can tell the two apart, so it is spelt out where such a token follows. */
  const BitSet *const *open;
} Inliner;

Inliner inliner_new(Arena *arena, Lookahead *lookahead, bool finds_open_ends);

/* The longest end of the sequence that starts with a nonterminal that is open to what follows it. */
Sequence inliner_open_call(const Inliner *inliner, Sequence sequence);

typedef struct {
  IdVector alternatives;
  bool has_changed;
  bool could_wait; /* a competing alternative starts with a marker that can wait */
} Inlined;

/* One round of spelling out. With `markers_wait`, such markers move behind the next symbol. */
Inlined inliner_round(Arena *arena, const Inliner *inliner, const HeadGroups *groups, bool markers_wait);

#endif
