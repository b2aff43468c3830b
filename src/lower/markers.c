#include "lower/markers.h"

#include "runtime/machine.h"

Markers *markers_new(Arena *arena, const Analysis *analysis) {
  Markers *markers = ARENA_NEW(arena, Markers);
  *markers = (Markers){.arena = arena,
                       .analysis = analysis,
                       .slots = slots_assign(arena, analysis->grammar),
                       .brackets = brackets_find(arena, analysis->grammar),
                       .effects = {.arena = arena}};
  return markers;
}

/* Whether it makes a node, runs an action or raises an error. */
static bool is_visible(const Markers *markers, const Marker *marker) {
  const Grammar *grammar = markers->analysis->grammar;
  return marker->kind == MARKER_NONASSOCIATIVE ||
         (marker->kind == MARKER_REDUCE &&
          (!symbol_is_helper(grammar, marker->result) || grammar->rules[marker->rule].action));
}

/* As in Bison, a mid-rule action is a rule of its own, just before the one that it is in. */
static uint32_t rank_of(const Grammar *grammar, const Marker *marker) {
  const SymbolKind kind = grammar->symbols[marker->result].kind;
  if (kind == SYMBOL_NONTERMINAL || kind == SYMBOL_ACTION)
    return GRAMC_RANK_RULES + 2 * grammar->rules[marker->rule].owner + (kind == SYMBOL_NONTERMINAL);
  const bool ends = marker->kind == MARKER_ABSENT || marker->kind == MARKER_LAST_ITEM;
  return ends ? GRAMC_RANK_EBNF_ENDS : GRAMC_RANK_EBNF_GOES_ON;
}

/* What the stacks can tell about a symbol. */
static uint32_t stack_signature(const Markers *markers, SymbolId symbol) {
  return markers->slots.has_slot[symbol] || markers->brackets.is_bracket[symbol] ? symbol : NO_ID;
}

static uint32_t effect_of(Markers *markers, const Marker *marker, uint32_t id) {
  if (is_visible(markers, marker))
    return id;
  IdVector key = {0};
  VECTOR_PUSH(markers->arena, key, marker->kind);
  VECTOR_PUSH(markers->arena, key, stack_signature(markers, marker->result));
  for (uint32_t i = 0; i < marker->operand_count; i++)
    VECTOR_PUSH(markers->arena, key, stack_signature(markers, marker->operands[i].symbol));
  bool is_new = false;
  const uint32_t effect = key_table_add(&markers->effects, key.items, key.count * sizeof(uint32_t), &is_new);
  if (is_new)
    VECTOR_PUSH(markers->arena, markers->effect_markers, id);
  return markers->effect_markers.items[effect];
}

static void set_operands(Markers *markers, Marker *marker) {
  const Rule *rule = &markers->analysis->grammar->rules[marker->rule];
  if (marker->kind == MARKER_REDUCE || marker->kind == MARKER_NONASSOCIATIVE)
    marker->precedence = rule->precedence;
  if (marker->kind == MARKER_REDUCE) {
    marker->operands = rule->body;
    marker->operand_count = rule->length;
  } else if (marker->kind == MARKER_FIRST_ITEM) {
    marker->operands = rule->body;
    marker->operand_count = 1;
  } else if (marker->kind == MARKER_NEXT_ITEM) {
    const Occurrence operands[] = {{.symbol = marker->result}, rule->body[0]};
    marker->operands = arena_copy(markers->arena, operands, 2, sizeof *operands);
    marker->operand_count = 2;
  }
}

uint32_t marker_add(Markers *markers, MarkerKind kind, RuleId rule, SymbolId result) {
  const uint32_t id = markers->all.count;
  Marker marker = {.kind = kind, .rule = rule, .result = result};
  set_operands(markers, &marker);
  marker.rank = rank_of(markers->analysis->grammar, &marker);
  marker.effect = effect_of(markers, &marker, id);
  VECTOR_PUSH(markers->arena, markers->all, marker);
  return id;
}

bool marker_is_needless(const Markers *markers, const Marker *marker) {
  const Grammar *grammar = markers->analysis->grammar;
  if (is_visible(markers, marker) || marker->operand_count != 1)
    return false;
  const SymbolId operand = marker->operands[0].symbol;
  const bool keeps_destructor =
      grammar->symbols[operand].destructor == grammar->symbols[marker->result].destructor;
  return markers->slots.has_slot[operand] == markers->slots.has_slot[marker->result] && keeps_destructor &&
         !markers->brackets.is_bracket[operand];
}

bool marker_can_wait(const Markers *markers, const Marker *marker) {
  return marker->kind == MARKER_LAST_ITEM ||
         (marker->kind == MARKER_ABSENT && !markers->slots.has_slot[marker->result]);
}

bool marker_is_ebnf(const Marker *marker) {
  return marker->rank < GRAMC_RANK_RULES;
}
