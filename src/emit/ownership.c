#include "emit/ownership.h"

#include "machine/slots.h"

typedef struct {
  Place value;
  RuleId rule;
} Use;

/* Steps out to where the rule's helper stands, unless the value is in this rule. */
static bool step_out(const Grammar *grammar, Place *at, Place value) {
  if (at->rule == value.rule)
    return false;
  *at = grammar->symbols[grammar->rules[at->rule].head].parent;
  return true;
}

static void add_use(Arena *arena, Ownership *ownership, Place at, Place value) {
  do {
    const Use use = {value, at.rule};
    const uint32_t index = key_table_add(&ownership->uses, &use, sizeof use, NULL);
    if (index == ownership->last_positions.count)
      VECTOR_PUSH(arena, ownership->last_positions, at.position);
    if (ownership->last_positions.items[index] < at.position)
      ownership->last_positions.items[index] = at.position;
  } while (step_out(ownership->grammar, &at, value));
}

/* `$$ = $1` comes behind all actions, and names $1 on behalf of those that read the result. A rule's symbol
   with no %destructor leaves its values to the user. */
static bool hands_on_value(const Grammar *grammar, const bool *is_read, const Rule *rule) {
  return is_read[rule->head] && rule_passes_value(grammar, rule) &&
         code_result_use(rule->action) == RESULT_IGNORED &&
         (symbol_is_helper(grammar, rule->head) || grammar->symbols[rule->head].destructor);
}

Ownership ownership_new(Arena *arena, const Grammar *grammar) {
  Ownership ownership = {.grammar = grammar, .uses = {.arena = arena}};
  const bool *is_read = values_that_are_read(arena, grammar);
  for (RuleId id = 0; id < grammar->rule_count; id++) {
    const Rule *rule = &grammar->rules[id];
    const Place action = {id, rule->length}, first = {id, 0};
    if (hands_on_value(grammar, is_read, rule))
      add_use(arena, &ownership, (Place){id, rule->length + 1}, first);
    if (rule_reads_passed_value(grammar, rule))
      add_use(arena, &ownership, action, first);
    for (uint32_t i = 0; rule->action && i < rule->action->references.count; i++)
      if (rule->action->references.items[i].kind == REFERENCE_VALUE)
        add_use(arena, &ownership, action, reference_place(&rule->action->references.items[i]));
  }
  return ownership;
}

bool ownership_is_taken(const Ownership *ownership, RuleId rule, Place value) {
  Place at = {rule, ownership->grammar->rules[rule].length};
  do {
    const Use use = {value, at.rule};
    if (ownership->last_positions.items[key_table_find(&ownership->uses, &use, sizeof use)] != at.position)
      return false;
  } while (step_out(ownership->grammar, &at, value));
  return true;
}
