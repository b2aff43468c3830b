/* In `ws ws`, with `ws : ' '*`, the first repetition takes every blank. A tree in which it leaves one to the
   second is never the best under %ordered, since that blank can move back. */
#ifndef MACHINE_ABSORPTION_H
#define MACHINE_ABSORPTION_H

#include "machine/bnf.h"

typedef struct {
  const Bnf *bnf;
  const BitSet **alone;  /* for each symbol as written: tokens that it derives with no other */
  const BitSet **longer; /* for each of the BNF: the tokens that may start more than themselves */
  const BitSet **needed; /* likewise: the first tokens without which the rest may no longer match */
} Absorption;

Absorption absorption_find(Arena *arena, const Bnf *bnf);

/* Whether a production ends with the end of a greedy repetition or option, which could take the token. */
bool production_could_absorb(const Absorption *absorption, uint32_t production, SymbolId token);
/* Whether an item that takes the token next can always do without it. */
bool item_can_spare(const Absorption *absorption, uint32_t item, SymbolId token);

#endif
