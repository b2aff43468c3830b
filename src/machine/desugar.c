#include "machine/desugar.h"

typedef struct {
  Productions *productions;
  const Analysis *analysis;
  const Grammar *grammar;
} Desugaring;

static Sequence prepend_symbol(const Desugaring *work, SymbolId symbol, Sequence tail) {
  return sequence_prepend(work->productions, step_symbol(work->grammar, symbol), tail);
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
    sequence = prepend_symbol(work, rule->body[at - 1].symbol, sequence);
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
      sequence = prepend_symbol(work, rule->body[at - 1].symbol, sequence);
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
      nonterminal_extend(work->productions, nonterminal_of(work->grammar, symbol),
                         rule_from(work, rules.items[i], 0));
  }
}

/* more → x #next more | #last, which keeps the stacks flat however long the repetition. */
static Sequence add_loop(const Desugaring *work, SymbolId symbol, SymbolId star) {
  Productions *productions = work->productions;
  const IdVector rules = work->grammar->symbols[star].rules;
  const SymbolId item = work->grammar->rules[rules.items[0]].body[0].symbol;
  const uint32_t more = nonterminal_add(productions, star, true);
  const Sequence call = sequence_of(productions, step_call(more));
  const Sequence next = prepend_marker(work, MARKER_NEXT_ITEM, rules.items[0], symbol, call);
  nonterminal_extend(productions, more, prepend_symbol(work, item, next));
  nonterminal_extend(productions, more,
                     prepend_marker(work, MARKER_LAST_ITEM, rules.items[1], symbol, EMPTY_SEQUENCE));
  return call;
}

/* x* → x #first more | #absent, and x+ without the second. No marker stands in front of the first item, where
   it would keep common prefixes apart, unless that item's actions need the stack as it is for the others. */
static void add_repetition(const Desugaring *work, SymbolId symbol) {
  Productions *productions = work->productions;
  const Grammar *grammar = work->grammar;
  const RuleId rule = grammar->symbols[symbol].rules.items[0];
  const SymbolId item = grammar->rules[rule].body[0].symbol, star = grammar->rules[rule].body[1].symbol;
  const RuleId empty = grammar->symbols[star].rules.items[1];
  const uint32_t nonterminal = nonterminal_of(grammar, symbol);
  if (work->analysis->productive[item]) {
    const Sequence more = add_loop(work, symbol, star);
    const bool starts_empty =
        productions->markers->holds_action[item] && productions->markers->slots.has_slot[symbol];
    const MarkerKind kind = starts_empty ? MARKER_NEXT_ITEM : MARKER_FIRST_ITEM;
    Sequence first = prepend_symbol(work, item, prepend_marker(work, kind, rule, symbol, more));
    if (starts_empty)
      first = prepend_marker(work, MARKER_ABSENT, empty, symbol, first);
    nonterminal_extend(productions, nonterminal, first);
  }
  if (symbol == star)
    nonterminal_extend(productions, nonterminal,
                       prepend_marker(work, MARKER_ABSENT, empty, symbol, EMPTY_SEQUENCE));
}

Productions *desugar(Arena *arena, const Analysis *analysis) {
  const Grammar *grammar = analysis->grammar;
  Productions *productions = productions_new(arena, analysis->sets, grammar, markers_new(arena, analysis));
  const Desugaring work = {productions, analysis, grammar};
  for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
    nonterminal_add(productions, symbol, false);
  for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++) {
    const SymbolKind kind = grammar->symbols[symbol].kind;
    if (!analysis->useful[symbol])
      continue;
    if (kind == SYMBOL_STAR || kind == SYMBOL_PLUS)
      add_repetition(&work, symbol);
    else
      add_rules(&work, symbol);
  }
  productions_add_roots(productions);
  return productions;
}
