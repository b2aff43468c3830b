/* Which action takes which value from the parser: the last that names it.

   "Last" goes by the text. Of two alternatives neither comes after the other, and an action in a repetition
   does not come after itself. Whether the taker did run is known from the tag of the value's slot. */
#ifndef EMIT_OWNERSHIP_H
#define EMIT_OWNERSHIP_H

#include "base/key_table.h"
#include "grammar/grammar.h"

typedef struct {
  const Grammar *grammar;
  KeyTable uses;           /* a value's place, and a rule in which actions name it */
  IdVector last_positions; /* for each of those; the rule's length for its own action */
} Ownership;

Ownership ownership_new(Arena *arena, const Grammar *grammar);

/* Whether the rule's action, which names the value, is the last to do so. */
bool ownership_is_taken(const Ownership *ownership, RuleId rule, Place value);

#endif
