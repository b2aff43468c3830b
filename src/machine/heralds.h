/* Twin parses are told apart by the order of their moves of EBNF. A marker in the middle of a production
   waits for it to end, so the symbol behind the marker may be on the stack before Earley starts. Its steps
   are gone by then, and the choice takes it for a shift. Where one twin has a marker in front of it and the
   other has none, that is right only if the symbol does start with a shift.

   A *herald* is an empty nonterminal in front of such a marker. The twins then part before the symbol. */
#ifndef MACHINE_HERALDS_H
#define MACHINE_HERALDS_H

#include "machine/states.h"

/* The automaton's BNF, with a herald wherever one may be needed; the very same if that is nowhere. */
const Bnf *bnf_with_heralds(Arena *arena, const Automaton *automaton);

/* The same under %ordered. There two parses with the same decisions so far can come to one symbol by
   different markers only round a left recursion. */
const Bnf *bnf_with_heralds_in_cycles(Arena *arena, const Bnf *bnf);

#endif
