/* Which symbols take a slot on the value stack. A value that no action reads is never pushed. */
#ifndef MACHINE_SLOTS_H
#define MACHINE_SLOTS_H

#include "grammar/grammar.h"

typedef struct {
  const bool *has_slot; /* for each symbol */
  const bool *may_own;  /* likewise: its slot may hold a value that is to be destroyed */
  bool has_locations;   /* an action reads a location, so every symbol has a slot with one */
  bool has_lists;       /* an action reads the value of a repetition */
} Slots;

Slots slots_assign(Arena *arena, const Grammar *grammar);

/* Whether the rule's result is made of its symbols' values: the list of a count, or the text of a literal. */
bool rule_joins_values(const Grammar *grammar, const Rule *rule);
bool value_is_joined(const Grammar *grammar, const Rule *rule, uint32_t position);
/* Whether the rule's result starts out as the value of its first symbol: `$$ = $1`. */
bool rule_passes_value(const Grammar *grammar, const Rule *rule);
/* Whether its action then reads $$, which is to name $1. */
bool rule_reads_passed_value(const Grammar *grammar, const Rule *rule);

/* For each symbol: whether an action or the caller reads its value, at once or after `$$ = $1`. */
const bool *values_that_are_read(Arena *arena, const Grammar *grammar);

/* Whether a slot can go from one symbol to the other with its tag as it is. */
bool slots_destroy_alike(const Grammar *grammar, const Slots *slots, SymbolId one, SymbolId other);

/* Whether the items of a repetition have values. If not, its list has only their number. */
bool list_has_items(const Grammar *grammar, SymbolId repetition);

/* The slots of the items so far and of the separator, which lie under the next item. */
uint32_t slots_under_item(const Grammar *grammar, const Slots *slots, SymbolId repetition);
/* The slots that a user's rule has filled when a parse reaches a place in it or in its helpers. */
uint32_t slots_before(const Grammar *grammar, const Slots *slots, Place place);

#endif
