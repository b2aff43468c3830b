/* `gramc analyze --format=json`. It is written an element a line, and never held whole. */
#include "analysis/table.h"
#include "base/json.h"
#include "explain/conflicts/explanation.h"
#include "explain/survey/survey.h"
#include "explain/wording.h"

static json_t *name_of(const Grammar *grammar, SymbolId symbol) {
  return json_text(symbol_spelling(grammar, symbol));
}

static json_t *names_of(const Grammar *grammar, const SymbolId *symbols, uint32_t count) {
  json_t *names = json_array();
  for (uint32_t i = 0; i < count; i++)
    json_push(names, name_of(grammar, symbols[i]));
  return names;
}

static json_t *names_in(const Grammar *grammar, const BitSet *tokens) {
  json_t *names = json_array();
  EACH_LISTED_TOKEN (token, tokens)
    json_push(names, name_of(grammar, token));
  return names;
}

/* The first is the one that its examples are about, even if that is $end. */
static json_t *conflict_tokens(const Grammar *grammar, const Conflict *conflict) {
  json_t *names = json_array();
  BIT_SET_EACH (token, conflict->tokens)
    json_push(names, name_of(grammar, token));
  return names;
}

static json_t *words_json(Arena *arena, const Survey *survey, const BitSet *set) {
  const WordList list = words_list(arena, &survey->words, set);
  json_t *words = json_array();
  for (uint32_t i = 0; i < list.count; i++)
    json_push(words, names_of(survey->analysis->grammar, list.items[i].symbols, list.items[i].length));
  return words;
}

static json_t *rule_json(const Grammar *grammar, RuleId id) {
  const Rule *rule = &grammar->rules[id];
  json_t *body = json_array();
  for (uint32_t i = 0; i < rule->length; i++)
    if (grammar->symbols[rule->body[i].symbol].kind != SYMBOL_ACTION)
      json_push(body, name_of(grammar, rule->body[i].symbol));
  json_t *object =
      json_pack("{sIsoso}", "number", (json_int_t)id + 1, "lhs", name_of(grammar, rule->head), "rhs", body);
  if (rule->label)
    json_put(object, "label", json_text(grammar->labels.items[rule->label]));
  return object;
}

static json_t *row_json(Arena *arena, const Analysis *analysis, SymbolId symbol) {
  const CellVector cells = table_row(arena, analysis, symbol);
  json_t *row = json_object();
  for (uint32_t i = 0; i < cells.count; i++) {
    json_t *rules = json_array();
    for (uint32_t at = 0; at < cells.items[i].rules.count; at++)
      json_push(rules, json_integer(rule_number(analysis->grammar, cells.items[i].rules.items[at])));
    json_put(row, analysis->grammar->symbols[cells.items[i].token].name, rules);
  }
  return row;
}

static json_t *nonterminal_json(const Survey *survey, SymbolId symbol) {
  Arena scratch = {0};
  const Analysis *analysis = survey->analysis;
  const Grammar *grammar = analysis->grammar;
  const ShortSentence shortest = survey->shortest[symbol];
  json_t *object = json_object();
  for (uint32_t i = 0; i < survey->properties.count; i++)
    json_put(object, survey->properties.items[i].name,
             json_boolean(survey->properties.items[i].holds[symbol]));
  if (word_node_use(&grammar->symbols[symbol]))
    json_put(object, word_node_use(&grammar->symbols[symbol]), json_true());
  json_put(object, "first", names_in(grammar, analysis->first[symbol]));
  json_put(object, "follow", names_in(grammar, analysis->follow[symbol]));
  if (survey->follow_k) {
    json_put(object, "first_k", words_json(&scratch, survey, survey->first_k[symbol].set));
    json_put(object, "follow_k", words_json(&scratch, survey, survey->follow_k[symbol].set));
  }
  json_put(object, "shortest",
           analysis->productive[symbol] ? names_of(grammar, shortest.tokens.items, shortest.tokens.count)
                                        : json_null());
  if (shortest.is_cut)
    json_put(object, "shortest_is_cut", json_true());
  json_put(object, "table", row_json(&scratch, analysis, symbol));
  arena_free(&scratch);
  return object;
}

static json_t *conflict_json(const Grammar *grammar, Explainer *explainer, const Conflict *conflict) {
  Arena scratch = {0};
  const Explanation explanation = explain_examples(&scratch, explainer, conflict);
  json_t *object = json_object(), *rules = json_array(), *examples = json_array();
  bool has_prefix = false;
  for (uint32_t i = 0; i < explanation.alternatives.count; i++) {
    const Alternative *alternative = &explanation.alternatives.items[i];
    json_push(rules, json_integer(rule_number(grammar, alternative->rule)));
    json_push(examples, alternative->has_example
                            ? names_of(grammar, alternative->example.items, alternative->example.count)
                            : json_null());
    has_prefix |= alternative->has_example;
  }
  json_put(object, "nonterminal", name_of(grammar, symbol_owner(grammar, conflict->nonterminal)));
  if (symbol_is_helper(grammar, conflict->nonterminal))
    json_put(object, "construct", name_of(grammar, conflict->nonterminal));
  json_put(object, "rules", rules);
  json_put(object, "tokens", conflict_tokens(grammar, conflict));
  json_put(object, "kind", json_text(conflict_kind_name(conflict->kind)));
  json_put(object, "resolution", json_text(resolution_name(conflict->resolution)));
  if (conflict->resolution == RESOLUTION_FALLBACK)
    json_put(object, "earley", json_boolean(conflict->needs_earley));
  json_put(object, "prefix",
           has_prefix ? names_of(grammar, explanation.prefix.items, explanation.prefix.count) : json_null());
  json_put(object, "examples", examples);
  arena_free(&scratch);
  return object;
}

static json_t *iteration_json(const Grammar *grammar, const Iteration *iteration) {
  json_t *steps = json_array();
  for (uint32_t i = 0; i < iteration->iterates.count; i++) {
    const Iterate iterate = iteration->iterates.items[i];
    json_push(steps, json_pack("{sIsoso}", "round", (json_int_t)iterate.round, "nonterminal",
                               name_of(grammar, iterate.symbol), "value",
                               iteration->has_sets ? names_in(grammar, iterate.value.set) : json_true()));
  }
  return steps;
}

/* The next element of an array, or with a key, of an object. */
static void write_element(FILE *stream, uint32_t index, const char *key, json_t *value) {
  fputs(index ? ",\n  " : "\n  ", stream);
  if (key) {
    json_write(json_text(key), stream);
    fputs(": ", stream);
  }
  json_write(value, stream);
}

static void write_conflicts(const Survey *survey, FILE *stream) {
  Arena scratch = {0};
  const ConflictVector *conflicts = survey->conflicts;
  Explainer *explainer =
      conflicts->count ? explainer_new(&scratch, survey->analysis, conflicts->count) : NULL;
  for (uint32_t i = 0; i < conflicts->count; i++)
    write_element(stream, i, NULL, conflict_json(survey->analysis->grammar, explainer, &conflicts->items[i]));
  arena_free(&scratch);
}

void survey_write_json(const Survey *survey, FILE *stream) {
  const Grammar *grammar = survey->analysis->grammar;
  fputs("{\"start\": ", stream);
  json_write(name_of(grammar, grammar->start), stream);
  fprintf(stream, ", \"ll1\": %s,\n \"rules\": [", survey->conflicts->count ? "false" : "true");
  for (RuleId rule = 0; rule < grammar->user_rule_count; rule++)
    write_element(stream, rule, NULL, rule_json(grammar, rule));
  fputs("],\n \"nonterminals\": {", stream);
  for (SymbolId symbol = grammar->token_count; symbol < grammar->user_symbol_count; symbol++)
    write_element(stream, symbol - grammar->token_count, grammar->symbols[symbol].name,
                  nonterminal_json(survey, symbol));
  fputs("},\n \"conflicts\": [", stream);
  write_conflicts(survey, stream);
  fputs(survey->iterations.count ? "],\n \"steps\": {" : "]", stream);
  for (uint32_t i = 0; i < survey->iterations.count; i++)
    write_element(stream, i, survey->iterations.items[i].name,
                  iteration_json(grammar, &survey->iterations.items[i]));
  fputs(survey->iterations.count ? "}}\n" : "}\n", stream);
}
