#include "machine/order.h"

/* The kinds of preference, the best first. Within a kind, rules count up. */
enum {
  BINARY_RECURSION = 0, /* as in ANTLR, it is tried before a suffix */
  OTHER_RECURSION = GRAMC_NEUTRAL / 4,
  ALTERNATIVE = GRAMC_NEUTRAL / 2,
  LAZY_ROUND = GRAMC_NEUTRAL + 1
};

static bool place_is_first(const Analysis *analysis, Place place) {
  return !place.position && rule_is_productive(analysis, place.rule);
}

static bool starts_cycle(const Order *order, RuleId id) {
  const Rule *rule = &order->analysis->grammar->rules[id];
  return rule->length && order->corners.of_node[rule->body[0].symbol] == order->corners.of_node[rule->head];
}

static bool shares_cycle(const Order *order, SymbolId symbol) {
  const Graph *members = &order->corners.members;
  const uint32_t cycle = order->corners.of_node[symbol];
  return members->first[cycle + 1] - members->first[cycle] > 1;
}

static void find_rivals(const Order *order, SymbolId symbol) {
  const Analysis *analysis = order->analysis;
  const IdVector rules = analysis->grammar->symbols[symbol].rules;
  Arena scratch = {0};
  SetVector firsts = {0};
  bool are_all_rivals = false;
  for (uint32_t i = 0; i < rules.count; i++)
    if (!starts_cycle(order, rules.items[i])) {
      VECTOR_PUSH(&scratch, firsts, suffix_at(analysis, (Place){rules.items[i], 0})->first);
      are_all_rivals |= rules.count > 1 && suffix_is_nullable(analysis, (Place){rules.items[i], 0});
    }
  const BitSet *contested = bit_set_repeated(analysis->sets, firsts.items, firsts.count);
  for (uint32_t i = 0; i < rules.count; i++)
    order->has_rival[rules.items[i]] =
        are_all_rivals || bit_set_overlaps(contested, suffix_at(analysis, (Place){rules.items[i], 0})->first);
  arena_free(&scratch);
}

Order order_new(Arena *arena, Productions *productions, const Analysis *analysis) {
  const Grammar *grammar = analysis->grammar;
  Order order = {productions, analysis, .has_rival = NULL};
  if (!grammar->is_ordered)
    return order;
  order.corners = symbol_cycles(arena, analysis, place_is_first);
  order.has_rival = ARENA_ARRAY(arena, bool, grammar->rule_count);
  for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
    find_rivals(&order, symbol);
  return order;
}

static bool starts_with_head(const Rule *rule) {
  return rule->length && rule->body[0].symbol == rule->head;
}

static bool ends_with_head(const Grammar *grammar, const Rule *rule) {
  return rule->length > 1 && rule->body[rule->length - 1].symbol == rule->head &&
         !symbol_is_helper(grammar, rule->head);
}

static uint32_t index_of(const Grammar *grammar, RuleId rule) {
  const IdVector rules = grammar->symbols[grammar->rules[rule].head].rules;
  return ids_count_below(rules.items, rules.count, rule);
}

static uint32_t level_of(const Grammar *grammar, RuleId rule) {
  return grammar->symbols[grammar->rules[rule].head].rules.count - index_of(grammar, rule);
}

uint32_t order_operand_level(const Grammar *grammar, RuleId id) {
  const Rule *rule = &grammar->rules[id];
  if (!grammar->is_ordered || !ends_with_head(grammar, rule))
    return 0;
  return level_of(grammar, id) + (starts_with_head(rule) && !rule->groups_right);
}

/* The marker for entering a repetition is inside it, and may be on the stack before any choice is made. A
   lazy one must then lose to being left out all the same. */
gramc_order order_of_marker(const Grammar *grammar, const Marker *marker) {
  if (marker->kind == MARKER_REDUCE)
    return (gramc_order){GRAMC_NEUTRAL, order_operand_level(grammar, marker->rule)};
  const bool is_preferred = marker->kind == MARKER_ABSENT && grammar->symbols[marker->result].is_lazy;
  return (gramc_order){is_preferred ? ALTERNATIVE : GRAMC_NEUTRAL, 0};
}

static Sequence marked(const Order *order, RuleId rule, gramc_order standing, Sequence rest) {
  const uint32_t marker = marker_add_order(order->productions->markers, rule, standing);
  return sequence_prepend(order->productions, step_mark(marker), rest);
}

static Sequence mark_recursion(const Order *order, RuleId id, Sequence alternative) {
  Productions *productions = order->productions;
  const Grammar *grammar = order->analysis->grammar;
  const Rule *rule = &grammar->rules[id];
  const bool is_direct = starts_with_head(rule);
  const gramc_order standing = {
      (is_direct && ends_with_head(grammar, rule) ? BINARY_RECURSION : OTHER_RECURSION) + id,
      is_direct ? level_of(grammar, id) : 0};
  Sequence first = alternative;
  while (!step_is_symbol(sequence_head(productions, first)))
    first = sequence_tail(productions, first);
  const Sequence rest = sequence_tail(productions, first);
  return sequence_splice(productions, alternative, rest, marked(order, id, standing, rest));
}

/* Pieces of EBNF that are alike get markers that are alike, so that they can be shared; see shapes.h. */
Sequence order_mark_alternative(const Order *order, RuleId id, Sequence alternative) {
  const Grammar *grammar = order->analysis->grammar;
  const Symbol *head = &grammar->symbols[grammar->rules[id].head];
  if (!grammar->is_ordered)
    return alternative;
  if (starts_cycle(order, id))
    return mark_recursion(order, id, alternative);
  if (shares_cycle(order, grammar->rules[id].head))
    return marked(order, id, (gramc_order){ALTERNATIVE + id, 0}, alternative);
  const bool is_skip =
      !grammar->rules[id].length && head->kind != SYMBOL_NONTERMINAL && head->kind != SYMBOL_GROUP;
  if ((!order->has_rival[id] && head->kind != SYMBOL_PLUS) || is_skip)
    return alternative;
  return marked(order, id, (gramc_order){head->is_lazy ? LAZY_ROUND : ALTERNATIVE + index_of(grammar, id), 0},
                alternative);
}

Sequence order_mark_round(const Order *order, RuleId rule, Sequence round) {
  const Grammar *grammar = order->analysis->grammar;
  const bool is_lazy = grammar->symbols[grammar->rules[rule].head].is_lazy;
  return grammar->is_ordered
             ? marked(order, rule, (gramc_order){is_lazy ? LAZY_ROUND : ALTERNATIVE, 0}, round)
             : round;
}
