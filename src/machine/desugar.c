#include "machine/desugar.h"

#include "machine/order.h"

typedef struct {
  Productions *productions;
  const Analysis *analysis;
  const Grammar *grammar;
  Order order;
} Desugaring;

static Sequence prepend_symbol(const Desugaring *work, const Occurrence *symbol, Sequence tail) {
  return sequence_prepend(work->productions,
                          step_with_field(step_symbol(work->grammar, symbol->symbol), symbol->field), tail);
}

static Sequence prepend_marker(const Desugaring *work, MarkerKind kind, RuleId rule, SymbolId result,
                               Sequence tail) {
  Markers *markers = work->productions->markers;
  const uint32_t marker = marker_add(markers, kind, rule, result);
  if (marker_is_needless(markers, &markers->all.items[marker]))
    return tail;
  return sequence_prepend(work->productions, step_mark(marker), tail);
}

/* The symbols of a rule from a position on, its restrictions, and its marker. */
static Sequence rule_from(const Desugaring *work, RuleId id, uint32_t position) {
  const Rule *rule = &work->grammar->rules[id];
  const bool is_absence = !rule->length && work->grammar->symbols[rule->head].kind == SYMBOL_OPTION;
  const BitSet *restrictions =
      bit_set_from(work->productions->sets, rule->restrictions.items, rule->restrictions.count);
  Sequence sequence =
      prepend_marker(work, is_absence ? MARKER_ABSENT : MARKER_REDUCE, id, rule->head, EMPTY_SEQUENCE);
  sequence = sequence_guarded(work->productions, restrictions, sequence);
  for (uint32_t at = rule->length; at > position; at--)
    sequence = prepend_symbol(work, &rule->body[at - 1], sequence);
  return sequence;
}

/* `e ('+' | '*') e` is two rules in one, each with the precedence of its own operator. */
static void add_operator_variants(const Desugaring *work, RuleId id) {
  const Grammar *grammar = work->grammar;
  const Rule *rule = &grammar->rules[id];
  const IdVector choices = grammar->symbols[rule->operator_group].rules;
  const uint32_t position = grammar->symbols[rule->operator_group].parent.position;
  for (uint32_t i = 0; i < choices.count; i++) {
    Sequence sequence = rule_from(work, id, position + 1);
    const SymbolId token = grammar->rules[choices.items[i]].body[0].symbol;
    VECTOR_LAST(work->productions->markers->all).precedence = grammar->symbols[token].precedence;
    sequence = sequence_join(work->productions, rule_from(work, choices.items[i], 0), sequence);
    for (uint32_t at = position; at > 0; at--)
      sequence = prepend_symbol(work, &rule->body[at - 1], sequence);
    nonterminal_extend(work->productions, nonterminal_of(grammar, rule->head), sequence);
  }
}

static void add_rules(const Desugaring *work, SymbolId symbol) {
  const IdVector rules = work->grammar->symbols[symbol].rules;
  for (uint32_t i = 0; i < rules.count; i++) {
    if (!rule_is_useful(work->analysis, rules.items[i]))
      continue;
    if (work->grammar->rules[rules.items[i]].operator_group)
      add_operator_variants(work, rules.items[i]);
    else
      nonterminal_extend(
          work->productions, nonterminal_of(work->grammar, symbol),
          order_mark_alternative(&work->order, rules.items[i], rule_from(work, rules.items[i], 0)));
  }
}

/* more → s x #next more | #last, which keeps the stacks flat however long the repetition. */
static Sequence add_loop(const Desugaring *work, SymbolId symbol, SymbolId star) {
  Productions *productions = work->productions;
  const IdVector rules = work->grammar->symbols[star].rules;
  const Rule *round = &work->grammar->rules[rules.items[0]];
  const uint32_t more = nonterminal_add(productions, star, true);
  const Sequence call = sequence_of(productions, step_call(more));
  Sequence again = prepend_marker(work, MARKER_NEXT_ITEM, rules.items[0], symbol, call);
  for (uint32_t at = round->length - 1; at > 0; at--)
    again = prepend_symbol(work, &round->body[at - 1], again);
  if (work->analysis->productive[round->body[0].symbol])
    nonterminal_extend(productions, more, order_mark_round(&work->order, rules.items[0], again));
  nonterminal_extend(productions, more,
                     prepend_marker(work, MARKER_LAST_ITEM, rules.items[1], symbol, EMPTY_SEQUENCE));
  return call;
}

/* x #first more. No marker stands in front of the first item, where it would keep common prefixes apart,
   unless that item's actions need the stack as it is for the others. */
static Sequence from_first_item(const Desugaring *work, SymbolId symbol, SymbolId star) {
  const Grammar *grammar = work->grammar;
  const Markers *markers = work->productions->markers;
  const Occurrence *item = repeated_item(grammar, symbol), *separator = separator_of(grammar, symbol);
  const RuleId rule = grammar->symbols[symbol].rules.items[0], empty = grammar->symbols[star].rules.items[1];
  const Sequence more = add_loop(work, symbol, star);
  if (!markers->holds_action[item->symbol] || !slots_under_item(grammar, &markers->slots, symbol))
    return prepend_symbol(work, item, prepend_marker(work, MARKER_FIRST_ITEM, rule, symbol, more));
  Sequence first = prepend_symbol(work, item, prepend_marker(work, MARKER_NEXT_ITEM, rule, symbol, more));
  if (separator)
    first = prepend_marker(work, MARKER_NO_SEPARATOR, empty, symbol, first);
  return prepend_marker(work, MARKER_ABSENT, empty, symbol, first);
}

/* x* → x #first more | #absent, and x+ without the second. */
static void add_repetition(const Desugaring *work, SymbolId symbol) {
  const Grammar *grammar = work->grammar;
  const SymbolId star = first_rule_of(grammar, symbol)->body[1].symbol;
  const uint32_t nonterminal = nonterminal_of(grammar, symbol);
  if (work->analysis->productive[repeated_item(grammar, symbol)->symbol])
    nonterminal_extend(work->productions, nonterminal,
                       order_mark_alternative(&work->order, grammar->symbols[symbol].rules.items[0],
                                              from_first_item(work, symbol, star)));
  if (symbol != star)
    return;
  const RuleId none = grammar->symbols[star].rules.items[1];
  nonterminal_extend(
      work->productions, nonterminal,
      order_mark_alternative(&work->order, none,
                             prepend_marker(work, MARKER_ABSENT, none, symbol, EMPTY_SEQUENCE)));
}

Productions *desugar(Arena *arena, const Analysis *analysis) {
  const Grammar *grammar = analysis->grammar;
  Productions *productions = productions_new(arena, analysis->sets, grammar, markers_new(arena, analysis));
  const Desugaring work = {productions, analysis, grammar, order_new(arena, productions, analysis)};
  for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
    nonterminal_add(productions, symbol, false);
  for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++) {
    if (!analysis->useful[symbol] || symbol_is_separated_tail(&grammar->symbols[symbol]))
      continue;
    if (symbol_repeats(&grammar->symbols[symbol]))
      add_repetition(&work, symbol);
    else
      add_rules(&work, symbol);
  }
  productions_add_roots(productions);
  return productions;
}
