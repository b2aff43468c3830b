#include "machine/slots.h"

#include <string.h>

typedef struct {
  Arena *arena;
  const Grammar *grammar;
  bool *has_slot;
  IdVector pending;
  bool needs_all, has_locations;
} Assignment;

bool rule_joins_values(const Grammar *grammar, const Rule *rule) {
  const HelperForm form = grammar->symbols[rule->head].form;
  return rule->length && (form == FORM_COUNTED || form == FORM_LITERAL);
}

bool value_is_joined(const Grammar *grammar, const Rule *rule, uint32_t position) {
  const Symbol *head = &grammar->symbols[rule->head];
  const ListRole role = rule->body[position].role;
  return head->form == FORM_LITERAL ||
         (head->form == FORM_COUNTED && head->list &&
          (role == ROLE_REST || (role == ROLE_ITEM && list_has_items(grammar, rule->head))));
}

bool rule_passes_value(const Grammar *grammar, const Rule *rule) {
  if (!rule->length || symbol_repeats(&grammar->symbols[rule->head]) || rule_joins_values(grammar, rule))
    return false;
  const Symbol *head = &grammar->symbols[rule->head], *first = &grammar->symbols[rule->body[0].symbol];
  if (head->type && first->type)
    return strcmp(head->type, first->type) == 0;
  return head->list || (head->has_text_value && first->has_text_value);
}

bool rule_reads_passed_value(const Grammar *grammar, const Rule *rule) {
  return rule_passes_value(grammar, rule) && code_result_use(rule->action) == RESULT_READ;
}

bool list_has_items(const Grammar *grammar, SymbolId repetition) {
  const Symbol *item = &grammar->symbols[repeated_item(grammar, repetition)->symbol];
  return item->type || item->has_text_value || item->list;
}

static void give_slot(Assignment *assignment, SymbolId symbol) {
  if (!assignment->has_slot[symbol])
    VECTOR_PUSH(assignment->arena, assignment->pending, symbol);
  assignment->has_slot[symbol] = true;
}

static void note_references(Assignment *assignment, const Code *code) {
  for (uint32_t i = 0; code && i < code->references.count; i++) {
    const Reference *reference = &code->references.items[i];
    if (reference->kind == REFERENCE_LOCATION || reference->kind == REFERENCE_RESULT_LOCATION)
      assignment->needs_all = assignment->has_locations = true;
    else if (reference->kind == REFERENCE_VALUE && reference->position < 0)
      assignment->needs_all = true;
    else if (reference->kind == REFERENCE_VALUE)
      give_slot(assignment, assignment->grammar->rules[reference->rule].body[reference->position].symbol);
  }
}

/* Gives slots to the symbols whose values become those of the pending ones. */
static void follow_defaults(Assignment *assignment, bool skips_replaced) {
  const Grammar *grammar = assignment->grammar;
  while (assignment->pending.count) {
    const SymbolId id = VECTOR_POP(assignment->pending);
    const IdVector rules = grammar->symbols[id].rules;
    if (id && grammar->symbols[id].list == id && list_has_items(grammar, id))
      give_slot(assignment, repeated_item(grammar, id)->symbol);
    for (uint32_t i = 0; i < rules.count; i++) {
      const Rule *rule = &grammar->rules[rules.items[i]];
      if (rule_passes_value(grammar, rule) &&
          !(skips_replaced && code_result_use(rule->action) == RESULT_REPLACED))
        give_slot(assignment, rule->body[0].symbol);
      for (uint32_t at = 0; at < rule->length; at++)
        if (value_is_joined(grammar, rule, at))
          give_slot(assignment, rule->body[at].symbol);
    }
  }
}

static Assignment assign_to_readers(Arena *arena, const Grammar *grammar) {
  Assignment assignment = {.arena = arena, .grammar = grammar};
  assignment.has_slot = ARENA_ARRAY(arena, bool, grammar->symbol_count);
  for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
    note_references(&assignment, rule->action);
    if (!grammar->yacc && rule_reads_passed_value(grammar, rule))
      give_slot(&assignment, rule->body[0].symbol);
  }
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count; i++)
    note_references(&assignment, grammar->lexicon.lexemes.items[i].action);
  for (uint32_t i = 0; i < grammar->starts.count; i++)
    if (grammar->symbols[grammar->starts.items[i]].type)
      give_slot(&assignment, grammar->starts.items[i]);
  return assignment;
}

const bool *values_that_are_read(Arena *arena, const Grammar *grammar) {
  Assignment assignment = assign_to_readers(arena, grammar);
  follow_defaults(&assignment, true);
  return assignment.has_slot;
}

/* A helper passes a value on with its tag. Its operands are the user's symbols, or have later ids than it. */
static const bool *find_owners(Arena *arena, const Grammar *grammar, const bool *has_slot) {
  bool *may_own = ARENA_ARRAY(arena, bool, grammar->symbol_count);
  for (SymbolId id = 0; id < grammar->symbol_count; id++)
    may_own[id] = grammar->symbols[id].destructor || grammar->symbols[id].list;
  for (SymbolId id = grammar->symbol_count; id-- > grammar->user_symbol_count;)
    for (uint32_t i = 0; has_slot[id] && i < grammar->symbols[id].rules.count; i++) {
      const Rule *rule = &grammar->rules[grammar->symbols[id].rules.items[i]];
      may_own[id] |= rule_passes_value(grammar, rule) && may_own[rule->body[0].symbol];
    }
  return may_own;
}

Slots slots_assign(Arena *arena, const Grammar *grammar) {
  Assignment assignment = assign_to_readers(arena, grammar);
  for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++) {
    note_references(&assignment, grammar->symbols[symbol].destructor);
    if (grammar->symbols[symbol].destructor)
      give_slot(&assignment, symbol);
  }
  follow_defaults(&assignment, false);
  for (SymbolId symbol = 0; assignment.needs_all && symbol < grammar->symbol_count; symbol++)
    assignment.has_slot[symbol] = true;
  assignment.has_slot[TOKEN_END] = grammar->matches_end && assignment.has_locations;
  bool has_lists = false;
  for (SymbolId symbol = grammar->user_symbol_count; symbol < grammar->symbol_count; symbol++)
    has_lists |= grammar->symbols[symbol].list != 0;
  return (Slots){assignment.has_slot, find_owners(arena, grammar, assignment.has_slot),
                 assignment.has_locations, has_lists};
}

bool slots_destroy_alike(const Grammar *grammar, const Slots *slots, SymbolId one, SymbolId other) {
  return grammar->symbols[one].destructor == grammar->symbols[other].destructor &&
         slots->may_own[one] == slots->may_own[other];
}

uint32_t slots_under_item(const Grammar *grammar, const Slots *slots, SymbolId repetition) {
  const Occurrence *separator = separator_of(grammar, repetition);
  return (uint32_t)slots->has_slot[repetition] + (separator && slots->has_slot[separator->symbol]);
}

uint32_t slots_before(const Grammar *grammar, const Slots *slots, Place place) {
  uint32_t count = 0;
  for (;;) {
    const Rule *rule = &grammar->rules[place.rule];
    for (uint32_t i = 0; i < place.position; i++)
      count += slots->has_slot[rule->body[i].symbol];
    if (!symbol_is_helper(grammar, rule->head))
      return count;
    const Symbol *head = &grammar->symbols[rule->head];
    place = head->parent;
    if (symbol_is_separated_tail(head)) {
      const SymbolId whole = grammar->rules[place.rule].head;
      count += slots->has_slot[whole];
      place = grammar->symbols[whole].parent;
    } else if (symbol_repeats(head)) {
      count += slots_under_item(grammar, slots, rule->head);
    }
  }
}
