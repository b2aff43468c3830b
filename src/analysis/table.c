/* table(A, t) = the useful rules A : α with t in first(α), or with α nullable and t in follow(A) */
#include "analysis/table.h"

#include <stdlib.h>

const BitSet *rule_lookahead(const Analysis *analysis, RuleId rule) {
  if (!rule_is_useful(analysis, rule))
    return NULL;
  const Place start = {rule, 0};
  const BitSet *follow = analysis->follow[analysis->grammar->rules[rule].head];
  return bit_set_union(analysis->sets, suffix_at(analysis, start)->first,
                       suffix_is_nullable(analysis, start) ? follow : NULL);
}

static int compare_entries(const void *left, const void *right) {
  const Arc *a = left, *b = right;
  if (a->from != b->from)
    return a->from < b->from ? -1 : 1;
  return (a->to > b->to) - (a->to < b->to);
}

CellVector table_cells(Arena *arena, const Analysis *analysis, SymbolId nonterminal, const BitSet *tokens) {
  const IdVector rules = analysis->grammar->symbols[nonterminal].rules;
  ArcVector entries = {0}; /* from a token to a rule */
  for (uint32_t i = 0; i < rules.count; i++) {
    const BitSet *lookahead = rule_lookahead(analysis, rules.items[i]);
    BIT_SET_EACH (token, lookahead)
      if (bit_set_has(tokens, token))
        VECTOR_PUSH(arena, entries, (Arc){token, rules.items[i]});
  }
  if (entries.count > 1)
    qsort(entries.items, entries.count, sizeof(Arc), compare_entries);
  CellVector cells = {0};
  for (uint32_t i = 0; i < entries.count; i++) {
    if (!cells.count || VECTOR_LAST(cells).token != entries.items[i].from)
      VECTOR_PUSH(arena, cells, (Cell){.token = entries.items[i].from});
    VECTOR_PUSH(arena, VECTOR_LAST(cells).rules, entries.items[i].to);
  }
  return cells;
}

CellVector table_row(Arena *arena, const Analysis *analysis, SymbolId nonterminal) {
  const BitSet *follow = analysis->nullable[nonterminal] ? analysis->follow[nonterminal] : NULL;
  return table_cells(arena, analysis, nonterminal,
                     bit_set_union(analysis->sets, analysis->first[nonterminal], follow));
}
