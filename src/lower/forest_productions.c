#include "lower/forest_productions.h"

/* Each symbol has a second nonterminal, for what comes after it where it is a helper. */
static uint32_t sequel_of(const Grammar *grammar, SymbolId helper) {
  return nonterminal_of(grammar, grammar->symbol_count) + nonterminal_of(grammar, helper);
}

static Sequence jump_to(Productions *productions, uint32_t nonterminal) {
  return sequence_of(productions, step_call(nonterminal));
}

static Sequence rule_end(Productions *productions, const Rule *rule, Step mark) {
  const Grammar *grammar = productions->grammar;
  const Sequence onward = symbol_is_helper(grammar, rule->head)
                              ? jump_to(productions, sequel_of(grammar, rule->head))
                              : EMPTY_SEQUENCE;
  const BitSet *restrictions =
      bit_set_from(productions->sets, rule->restrictions.items, rule->restrictions.count);
  return sequence_guarded(productions, restrictions, sequence_prepend(productions, mark, onward));
}

static void add_rule(Productions *productions, RuleId id) {
  const Grammar *grammar = productions->grammar;
  const Rule *rule = &grammar->rules[id];
  const Step mark = step_mark(marker_add(productions->markers, MARKER_REDUCE, id, rule->head));
  Sequence rest = rule_end(productions, rule, mark);
  for (uint32_t at = rule->length; at-- > 0;) {
    const SymbolId symbol = rule->body[at].symbol;
    if (!symbol_is_helper(grammar, symbol)) {
      rest = sequence_prepend(productions, step_symbol(grammar, symbol), rest);
      continue;
    }
    /* In a repetition's own rule, a helper may stand away from its parent, but with the same sequel. */
    if (grammar->symbols[symbol].parent.rule == id)
      nonterminal_extend(productions, sequel_of(grammar, symbol), rest);
    rest = jump_to(productions, nonterminal_of(grammar, symbol));
  }
  /* The chart cannot come back to the first cell of a call, so that must differ from those of a loop. */
  if (!symbol_is_helper(grammar, rule->head))
    rest = sequence_prepend(productions, mark, rest);
  nonterminal_extend(productions, nonterminal_of(grammar, rule->head), rest);
}

Productions *forest_productions(Arena *arena, const Analysis *analysis) {
  const Grammar *grammar = analysis->grammar;
  Productions *productions = productions_new(arena, analysis->sets, grammar, markers_new(arena, analysis));
  for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
    nonterminal_add(productions, symbol, false);
  for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
    nonterminal_add(productions, symbol, true);
  for (RuleId rule = 0; rule < grammar->rule_count; rule++)
    if (rule_is_useful(analysis, rule))
      add_rule(productions, rule);
  productions_add_roots(productions);
  return productions;
}
