#include "explain/faults/grammar_faults.h"

#include "analysis/prospects.h"
#include "explain/wording.h"

typedef struct {
  Diagnostics *diagnostics;
  const Analysis *analysis;
  const Grammar *grammar;
  Arena *arena;
} Inspection;

static const char *named(const Inspection *inspection, SymbolId symbol) {
  return word_symbol(inspection->arena, inspection->grammar, symbol);
}

/* Points at the symbol that keeps the first rule from ending. */
static void add_cause(const Inspection *inspection, Diagnostic *diagnostic, SymbolId unproductive) {
  const Grammar *grammar = inspection->grammar;
  if (!grammar->symbols[unproductive].rules.count) {
    diagnostic_add_note(diagnostic, (Location){0}, "it has no rule");
    return;
  }
  const Occurrence *cause = first_rule_of(grammar, unproductive)->body;
  while (inspection->analysis->productive[cause->symbol])
    cause++;
  if (cause->symbol == unproductive)
    diagnostic_add_note(diagnostic, cause->location,
                        "the recursion never ends; add an alternative without %s",
                        named(inspection, unproductive));
  else
    diagnostic_add_note(diagnostic, cause->location, "it needs %s, which derives none either",
                        named(inspection, cause->symbol));
}

static void report_useless(const Inspection *inspection, SymbolId symbol) {
  const Analysis *analysis = inspection->analysis;
  Diagnostics *diagnostics = inspection->diagnostics;
  const Location location = inspection->grammar->symbols[symbol].location;
  const char *name = named(inspection, symbol);
  if (inspection->grammar->symbols[symbol].is_start)
    add_cause(inspection,
              report_error(diagnostics, location,
                           "the language is empty: the start symbol %s derives no sentence", name),
              symbol);
  else if (!analysis->productive[symbol])
    add_cause(inspection,
              report_warning(diagnostics, WARNING_UNPRODUCTIVE, location, "%s derives no sentence", name),
              symbol);
  else if (!analysis->reachable[symbol])
    report_warning(diagnostics, WARNING_UNREACHABLE, location, "%s cannot be reached from the start symbol",
                   name);
  else
    report_warning(diagnostics, WARNING_UNREACHABLE, location,
                   "%s is reached only through rules that derive no sentence", name);
}

static bool report_useless_symbols(const Inspection *inspection) {
  const Grammar *grammar = inspection->grammar;
  bool has_language = true;
  for (uint32_t i = 0; i < grammar->starts.count; i++)
    has_language &= inspection->analysis->productive[grammar->starts.items[i]];
  for (SymbolId symbol = grammar->token_count; symbol < grammar->user_symbol_count; symbol++) {
    /* In an empty language nothing is useful, which is no news. */
    const bool is_news =
        has_language || !inspection->analysis->productive[symbol] || !inspection->analysis->reachable[symbol];
    if (!inspection->analysis->useful[symbol] && is_news)
      report_useless(inspection, symbol);
  }
  return has_language;
}

static bool can_match(const Passage *passages, SymbolId symbol, Prospect behind) {
  return passages[symbol].before[behind] != PROSPECT_NONE;
}

/* A rule that holds a nonterminal with no way to match at all leaves the blame to that one's rules. */
static bool is_to_blame(const Inspection *inspection, const Rule *rule, Prospect behind) {
  const Passage *passages = inspection->analysis->passages;
  for (uint32_t at = 0; at < rule->length; at++)
    if (rule->body[at].symbol != rule->head && !can_match(passages, rule->body[at].symbol, PROSPECT_MAY_END))
      return false;
  return behind != PROSPECT_NONE && passage_of_rule(passages, rule).before[behind] == PROSPECT_NONE;
}

/* Returns whether each start symbol still has a sentence. */
static bool report_tokens_behind_end(const Inspection *inspection) {
  const Grammar *grammar = inspection->grammar;
  const Passage *passages = inspection->analysis->passages;
  const Prospect *prospects = prospects_find(inspection->arena, grammar, passages);
  for (RuleId id = 0; id < grammar->rule_count; id++) {
    const Rule *rule = &grammar->rules[id];
    if (rule_is_useful(inspection->analysis, id) && is_to_blame(inspection, rule, prospects[rule->head]))
      report_warning(inspection->diagnostics, WARNING_UNPRODUCTIVE, rule->location,
                     "this alternative can never match: a token would have to follow the end of the input");
  }
  bool has_language = true;
  for (uint32_t i = 0; i < grammar->starts.count; i++) {
    const SymbolId start = grammar->starts.items[i];
    if (can_match(passages, start, PROSPECT_MAY_END))
      continue;
    report_error(inspection->diagnostics, grammar->symbols[start].location,
                 "the language is empty: in all that %s derives, a token follows the end of the input",
                 named(inspection, start));
    has_language = false;
  }
  return has_language;
}

/* One warning for each cycle, at its first step, with its next few steps as notes. */
static void warn_of_cycles(const Inspection *inspection) {
  const Analysis *analysis = inspection->analysis;
  const Grammar *grammar = inspection->grammar;
  Diagnostic **warnings = ARENA_ARRAY(inspection->arena, Diagnostic *, grammar->symbol_count);
  uint32_t *step_counts = ARENA_ARRAY(inspection->arena, uint32_t, grammar->symbol_count);
  for (RuleId id = 0; id < grammar->user_rule_count; id++) {
    const Rule *rule = &grammar->rules[id];
    const uint32_t cycle = analysis->unit_cycle[rule->head];
    for (Place place = {id, 0}; analysis->cyclic[rule->head] && place.position < rule->length;
         place.position++) {
      const Occurrence step = rule->body[place.position];
      if (analysis->unit_cycle[step.symbol] != cycle || !place_can_fill(analysis, place))
        continue;
      if (step_counts[cycle]++ == 0)
        warnings[cycle] = report_warning(inspection->diagnostics, WARNING_CYCLE, step.location,
                                         "%s can derive just itself, so it has infinitely many trees",
                                         named(inspection, rule->head));
      else if (step_counts[cycle] <= MOST_LISTED)
        diagnostic_add_note(warnings[cycle], step.location, "%s can be just %s",
                            named(inspection, rule->head), named(inspection, step.symbol));
    }
  }
}

static void warn_of_empty_repetitions(const Inspection *inspection) {
  const Grammar *grammar = inspection->grammar;
  for (SymbolId symbol = grammar->user_symbol_count; symbol < grammar->symbol_count; symbol++) {
    const Symbol *repetition = &grammar->symbols[symbol];
    if (repetition->kind != SYMBOL_STAR)
      continue;
    const SymbolId operand = repeated_item(grammar, symbol)->symbol;
    const Occurrence *separator = separator_of(grammar, symbol);
    if (inspection->analysis->nullable[operand] &&
        (!separator || inspection->analysis->nullable[separator->symbol]))
      report_warning(inspection->diagnostics, WARNING_EMPTY_REPETITION, repetition->location,
                     "%s can be empty, so this can repeat for ever without reading a token",
                     named(inspection, operand));
  }
}

bool report_grammar_faults(Diagnostics *diagnostics, const Analysis *analysis,
                           const ConflictVector *conflicts) {
  Arena scratch = {0};
  const Inspection inspection = {diagnostics, analysis, analysis->grammar, &scratch};
  const bool has_language =
      report_useless_symbols(&inspection) && (!analysis->passages || report_tokens_behind_end(&inspection));
  warn_of_cycles(&inspection);
  warn_of_empty_repetitions(&inspection);
  warn_of_duplicate_rules(diagnostics, analysis);
  if (has_language)
    warn_of_unused_tokens(diagnostics, analysis, conflicts->count > 0);
  arena_free(&scratch);
  return has_language;
}
