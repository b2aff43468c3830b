/* Warns where `$$ = $1` keeps the first of several values, which reads as if it kept them all. */
#include "front/builder.h"

typedef struct {
  const Builder *builder;
  const SymbolDraft *kept;
  bool counts_any_type; /* and not only the kept symbol, once more */
  const SymbolDraft *lost;
  bool has_action;
} Search;

static const RuleDraft *first_rule(const Builder *builder, const SymbolDraft *symbol) {
  return builder->rules.items[symbol->symbol.rules.items[0]];
}

/* Recursion follows the nesting of groups, which the reader limits. */
static void search_rule(Search *search, const RuleDraft *rule, uint32_t from, bool is_nested) {
  const Builder *builder = search->builder;
  search->has_action |= rule->action != NULL;
  for (uint32_t at = from; at < rule->rule.length; at++) {
    const SymbolDraft *symbol = builder->symbols.items[rule->rule.body[at].symbol];
    const bool is_inner = symbol->element && symbol->symbol.parent.rule < builder->rules.count &&
                          builder->rules.items[symbol->symbol.parent.rule] == rule;
    for (uint32_t i = 0; is_inner && i < symbol->symbol.rules.count; i++)
      search_rule(search, builder->rules.items[symbol->symbol.rules.items[i]], 0, true);
    const bool is_alike = symbol == search->kept && (symbol->symbol.type || symbol->symbol.name[0] != '\'');
    if (!search->lost && !symbol->element &&
        (search->counts_any_type ? is_alike || symbol->symbol.type : is_alike && is_nested))
      search->lost = symbol;
  }
}

void check_lost_values(Builder *builder, const RuleDraft *rule) {
  const SymbolDraft *head = builder->symbols.items[rule->rule.head], *kept = symbol_in_rule(builder, rule, 0);
  if (builder->yacc || (head->element && (head->symbol.kind != SYMBOL_GROUP || !head->is_read)))
    return;
  while (kept->element && first_rule(builder, kept)->rule.length)
    kept = symbol_in_rule(builder, first_rule(builder, kept), 0);
  Search search = {.builder = builder, .kept = kept, .counts_any_type = head->element != NULL};
  search_rule(&search, rule, 1, false);
  if (!search.lost || search.has_action)
    return;
  diagnostic_add_note(
      report_warning(builder->diagnostics, WARNING_TYPE, rule->rule.location,
                     "the value of this %s is only that of its first symbol, and that of %s is lost",
                     head->element ? "group" : "alternative", quoted_name(builder, search.lost)),
      (Location){0}, "%s", "gather the values with an action, as in x+ % ',' { ... $1.items ... }");
}
