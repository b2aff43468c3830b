/* -Wduplicate-rule: alternatives that read the same symbols and constructs, whatever their actions. */
#include "explain/faults/grammar_faults.h"
#include "explain/wording.h"

/* Numbers rules and helpers so that those of the same shape have the same number. */
typedef struct {
  const Grammar *grammar;
  KeyTable shapes;
  IdVector key;
  uint32_t *of_helper; /* NO_ID until it is known, which is how a repetition sees itself */
} Shapes;

static void key_add(Shapes *shapes, uint32_t id) {
  VECTOR_PUSH(shapes->shapes.arena, shapes->key, id);
}

static void key_add_rule(Shapes *shapes, RuleId id) {
  const Grammar *grammar = shapes->grammar;
  const Rule *rule = &grammar->rules[id];
  for (uint32_t i = 0; i < rule->length; i++) {
    const SymbolId symbol = rule->body[i].symbol;
    if (grammar->symbols[symbol].kind != SYMBOL_ACTION)
      key_add(shapes, symbol_is_helper(grammar, symbol) ? shapes->of_helper[symbol] : symbol);
  }
  key_add(shapes, NO_ID);
  for (uint32_t i = 0; i < rule->restrictions.count; i++)
    key_add(shapes, rule->restrictions.items[i]);
  key_add(shapes, NO_ID);
}

static uint32_t key_finish(Shapes *shapes, KeyTable *table, bool *is_new) {
  const uint32_t number =
      key_table_add(table, shapes->key.items, shapes->key.count * sizeof(uint32_t), is_new);
  shapes->key.count = 0;
  return number;
}

static bool holds_helper(const Analysis *analysis, Place place) {
  return symbol_is_helper(analysis->grammar, symbol_at(analysis->grammar, place));
}

static void number_helpers(Shapes *shapes, const Analysis *analysis) {
  const Grammar *grammar = shapes->grammar;
  const Components nesting = symbol_cycles(shapes->shapes.arena, analysis, holds_helper);
  for (uint32_t i = 0; i < grammar->symbol_count; i++) {
    const SymbolId symbol = nesting.members.successors[i]; /* inner constructs come first */
    if (!symbol_is_helper(grammar, symbol))
      continue;
    key_add(shapes, grammar->symbols[symbol].kind);
    for (uint32_t rule = 0; rule < grammar->symbols[symbol].rules.count; rule++)
      key_add_rule(shapes, grammar->symbols[symbol].rules.items[rule]);
    shapes->of_helper[symbol] = grammar->symbol_count + key_finish(shapes, &shapes->shapes, NULL);
  }
}

void warn_of_duplicate_rules(Diagnostics *diagnostics, const Analysis *analysis) {
  const Grammar *grammar = analysis->grammar;
  Arena scratch = {0};
  Shapes shapes = {grammar, {.arena = &scratch}, .of_helper = ids_unset(&scratch, grammar->symbol_count)};
  number_helpers(&shapes, analysis);
  KeyTable seen = {.arena = &scratch};
  RuleId *originals = ARENA_ARRAY(&scratch, RuleId, grammar->rule_count);
  for (RuleId id = 0; id < grammar->rule_count; id++) {
    const Rule *rule = &grammar->rules[id];
    const Symbol *head = &grammar->symbols[rule->head];
    if (head->rules.count < 2 || (head->kind != SYMBOL_NONTERMINAL && head->kind != SYMBOL_GROUP))
      continue;
    key_add(&shapes, rule->head);
    key_add_rule(&shapes, id);
    bool is_new = false;
    const uint32_t number = key_finish(&shapes, &seen, &is_new);
    if (is_new) {
      originals[number] = id;
      continue;
    }
    const RuleId original = originals[number];
    const char *name = word_alternative(&scratch, grammar, original);
    Diagnostic *warning = report_warning(diagnostics, WARNING_DUPLICATE_RULE, rule->location, "%s repeats %s",
                                         word_alternative(&scratch, grammar, id), name);
    diagnostic_add_note(warning, grammar->rules[original].location, "%s is here", name);
  }
  arena_free(&scratch);
}
