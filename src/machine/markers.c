#include "machine/markers.h"

#include "base/text.h"
#include "machine/order.h"

static void find_actions(const Markers *markers) {
  const Grammar *grammar = markers->analysis->grammar;
  for (RuleId rule = grammar->user_rule_count; rule < grammar->rule_count; rule++) {
    SymbolId helper = grammar->rules[rule].head;
    while (grammar->rules[rule].action && symbol_is_helper(grammar, helper) &&
           !markers->holds_action[helper]) {
      markers->holds_action[helper] = true;
      helper = grammar->rules[grammar->symbols[helper].parent.rule].head;
    }
  }
}

/* A symbol's field in a helper becomes NO_ID once it has two. What one helper knows, those around it do. */
static void note_field(const Markers *markers, KeyTable *known, IdVector *fields, RuleId rule,
                       Occurrence child) {
  const Grammar *grammar = markers->analysis->grammar;
  for (; rule >= grammar->user_rule_count; rule = grammar->symbols[grammar->rules[rule].head].parent.rule) {
    const SymbolId key[] = {grammar->rules[rule].head, child.symbol};
    const uint32_t id = key_table_add(known, key, sizeof key, NULL);
    if (id >= fields->count) {
      VECTOR_PUSH(known->arena, *fields, child.field);
      continue;
    }
    if (fields->items[id] == child.field || fields->items[id] == NO_ID)
      return;
    fields->items[id] = NO_ID;
    markers->has_rival_fields[key[0]] = true;
  }
}

static void find_rival_fields(const Markers *markers) {
  const Grammar *grammar = markers->analysis->grammar;
  Arena scratch = {0};
  KeyTable known = {.arena = &scratch};
  IdVector fields = {0};
  for (RuleId rule = grammar->user_rule_count;
       grammar->fields.count > FIRST_FIELD && rule < grammar->rule_count; rule++)
    for (uint32_t i = 0; i < grammar->rules[rule].length; i++)
      if (!symbol_is_helper(grammar, grammar->rules[rule].body[i].symbol))
        note_field(markers, &known, &fields, rule, grammar->rules[rule].body[i]);
  arena_free(&scratch);
}

/* In `(x[a] | x[b])`, only the markers can tell the two parses apart, so that the first wins. */
static bool chooses_field(const Markers *markers, const Marker *marker) {
  return markers->has_rival_fields[marker->result] && !markers->analysis->grammar->is_ordered &&
         markers->analysis->grammar->symbols[marker->result].rules.count > 1 &&
         markers->analysis->grammar->symbols[marker->result].kind == SYMBOL_GROUP;
}

Markers *markers_new(Arena *arena, const Analysis *analysis) {
  Markers *markers = ARENA_NEW(arena, Markers);
  *markers = (Markers){.arena = arena,
                       .analysis = analysis,
                       .slots = slots_assign(arena, analysis->grammar),
                       .holds_action = ARENA_ARRAY(arena, bool, analysis->grammar->symbol_count),
                       .has_rival_fields = ARENA_ARRAY(arena, bool, analysis->grammar->symbol_count),
                       .effects = {.arena = arena}};
  find_actions(markers);
  find_rival_fields(markers);
  return markers;
}

bool marker_is_visible(const Markers *markers, const Marker *marker) {
  const Grammar *grammar = markers->analysis->grammar;
  return marker->kind == MARKER_REDUCE &&
         (!symbol_is_helper(grammar, marker->result) || grammar->rules[marker->rule].action);
}

/* As in Bison, a mid-rule action is a rule of its own, just before the one that it is in. */
static uint32_t rank_of(const Grammar *grammar, const Marker *marker) {
  const SymbolKind kind = grammar->symbols[marker->result].kind;
  if (marker->kind == MARKER_END)
    return GRAMC_RANK_SHIFT;
  if (marker->kind != MARKER_ORDER && (kind == SYMBOL_NONTERMINAL || kind == SYMBOL_ACTION))
    return GRAMC_RANK_RULES + 2 * grammar->rules[marker->rule].owner + (kind == SYMBOL_NONTERMINAL);
  const bool ends = marker->kind == MARKER_ABSENT || marker->kind == MARKER_LAST_ITEM;
  return ends ? GRAMC_RANK_EBNF_ENDS : GRAMC_RANK_EBNF_GOES_ON;
}

/* To go into a construct, or round it again, may start with skipping a lower one, and that is still greedier.
 */
static uint32_t height_of(const Analysis *analysis, const Marker *marker) {
  if (marker->kind == MARKER_LAST_ITEM)
    return analysis->grammar->symbol_count;
  return marker->kind == MARKER_ABSENT ? analysis->corner_heights[analysis->corner_cycle[marker->result]] : 0;
}

/* All that the code of a marker can tell about a symbol. */
static void add_signature(const Markers *markers, Text *key, SymbolId id) {
  const Grammar *grammar = markers->analysis->grammar;
  for (; grammar->symbols[id].list; id = repeated_item(grammar, grammar->symbols[id].list)->symbol)
    text_add_char(key, '*');
  const Symbol *symbol = &grammar->symbols[id];
  if (markers->slots.has_slot[id])
    text_format(key, "%p %d %d %s", (const void *)symbol->destructor, symbol->has_text_value,
                markers->slots.may_own[id], symbol->type ? symbol->type : "");
  text_add_char(key, '\0');
}

static uint32_t effect_of(Markers *markers, const Marker *marker, uint32_t id) {
  if (marker_is_visible(markers, marker))
    return id;
  Text key = {.arena = markers->arena};
  text_format(&key, "%d %d %u %u", marker->kind, marker->has_slot, marker->height, marker->order.preference);
  /* The key holds the effect of the alternative before, so its own comes later. */
  if (chooses_field(markers, marker))
    text_format(&key, " %u",
                id && markers->all.items[id - 1].result == marker->result ? markers->all.items[id - 1].effect
                                                                          : NO_ID);
  for (uint32_t i = 0; marker_joins(markers, marker) && i < marker->operand_count; i++)
    text_format(&key, " joins %d", marker->operands[i].role);
  add_signature(markers, &key, marker->result);
  for (uint32_t i = 0; i < marker->operand_count; i++)
    add_signature(markers, &key, marker->operands[i].symbol);
  bool is_new = false;
  const uint32_t effect = key_table_add(&markers->effects, key.bytes, key.length, &is_new);
  if (is_new)
    VECTOR_PUSH(markers->arena, markers->effect_markers, id);
  return markers->effect_markers.items[effect];
}

static void set_operands(Markers *markers, Marker *marker) {
  const Grammar *grammar = markers->analysis->grammar;
  const Rule *rule = &grammar->rules[marker->rule];
  if (marker->kind == MARKER_REDUCE) {
    marker->precedence = rule->precedence;
    marker->operands = rule->body;
    marker->operand_count = rule->length;
  } else if (marker->kind == MARKER_FIRST_ITEM) {
    marker->operands = rule->body;
    marker->operand_count = 1;
  } else if (marker->kind == MARKER_NEXT_ITEM) {
    const Occurrence *separator = separator_of(grammar, marker->result);
    Occurrence *operands = ARENA_ARRAY(markers->arena, Occurrence, 3);
    operands[marker->operand_count++].symbol = marker->result;
    if (separator)
      operands[marker->operand_count++] = *separator;
    operands[marker->operand_count++] = *repeated_item(grammar, marker->result);
    marker->operands = operands;
  }
}

/* Whether its one operand with a slot stays in that slot as it is. */
static bool keeps_slot(const Markers *markers, const Marker *marker) {
  const Grammar *grammar = markers->analysis->grammar;
  return marker->kind == MARKER_REDUCE && marker->slots == 1 && marker->has_slot &&
         rule_passes_value(grammar, &grammar->rules[marker->rule]) &&
         slots_destroy_alike(grammar, &markers->slots, marker->operands[0].symbol, marker->result);
}

static void count_slots(const Markers *markers, Marker *marker) {
  const Grammar *grammar = markers->analysis->grammar;
  const SymbolId made =
      marker->kind == MARKER_NO_SEPARATOR ? separator_of(grammar, marker->result)->symbol : marker->result;
  marker->has_slot = !marker_leaves_stacks(marker) && markers->slots.has_slot[made];
  for (uint32_t i = 0; i < marker->operand_count; i++)
    marker->slots += markers->slots.has_slot[marker->operands[i].symbol];
  marker->has_code = (marker->kind == MARKER_REDUCE && grammar->rules[marker->rule].action) ||
                     ((marker->slots || marker->has_slot) && !keeps_slot(markers, marker));
}

static uint32_t add(Markers *markers, Marker marker) {
  const uint32_t id = markers->all.count;
  set_operands(markers, &marker);
  count_slots(markers, &marker);
  marker.rank = rank_of(markers->analysis->grammar, &marker);
  marker.height = height_of(markers->analysis, &marker);
  marker.effect = effect_of(markers, &marker, id);
  VECTOR_PUSH(markers->arena, markers->all, marker);
  return id;
}

uint32_t marker_add(Markers *markers, MarkerKind kind, RuleId rule, SymbolId result) {
  Marker marker = {.kind = kind, .rule = rule, .result = result};
  marker.order = order_of_marker(markers->analysis->grammar, &marker);
  return add(markers, marker);
}

uint32_t marker_add_order(Markers *markers, RuleId rule, gramc_order order) {
  const SymbolId head = markers->analysis->grammar->rules[rule].head;
  return add(markers, (Marker){.kind = MARKER_ORDER, .rule = rule, .result = head, .order = order});
}

bool marker_gathers(const Markers *markers, const Marker *marker) {
  return marker_takes_item(marker) && markers->analysis->grammar->symbols[marker->result].list;
}

bool marker_joins(const Markers *markers, const Marker *marker) {
  const Grammar *grammar = markers->analysis->grammar;
  const Symbol *result = &grammar->symbols[marker->result];
  return marker->kind == MARKER_REDUCE && marker->has_slot && (result->list || result->has_text_value) &&
         rule_joins_values(grammar, &grammar->rules[marker->rule]);
}

bool marker_is_needless(const Markers *markers, const Marker *marker) {
  const Grammar *grammar = markers->analysis->grammar;
  if (marker_is_visible(markers, marker) || marker->operand_count != 1 || marker_gathers(markers, marker) ||
      marker_joins(markers, marker) || chooses_field(markers, marker))
    return false;
  const SymbolId operand = marker->operands[0].symbol;
  return markers->slots.has_slot[operand] == markers->slots.has_slot[marker->result] &&
         slots_destroy_alike(grammar, &markers->slots, operand, marker->result);
}

bool marker_is_ebnf(const Marker *marker) {
  return marker->rank < GRAMC_RANK_RULES;
}

gramc_terminal terminal_precedence(Precedence precedence) {
  static const uint8_t associativities[] = {[ASSOCIATE_UNDECIDED] = GRAMC_ASSOCIATE_UNDECIDED,
                                            [ASSOCIATE_LEFT] = GRAMC_ASSOCIATE_LEFT,
                                            [ASSOCIATE_RIGHT] = GRAMC_ASSOCIATE_RIGHT,
                                            [ASSOCIATE_NEVER] = GRAMC_ASSOCIATE_NEVER};
  return (gramc_terminal){.associativity = associativities[precedence.associativity],
                          .level = precedence.level};
}
