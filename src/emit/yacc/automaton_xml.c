/* The grammar and the automaton, with the elements of Bison's XML report. */
#include "base/harmless.h"
#include "base/output.h"
#include "emit/yacc/automaton_view.h"

#include <string.h>

static const char *escaped(Arena *arena, const char *string) {
  Text text = {.arena = arena};
  text_add_as_markup(&text, string, strlen(string));
  return text_string(&text);
}

static const char *name_of(const AutomatonView *view, uint32_t symbol) {
  return escaped(view->arena, view_symbol_name(view, symbol));
}

static const char *usefulness(bool is_useful) {
  return is_useful ? "useful" : "useless-in-grammar";
}

static void write_rule(Text *text, const AutomatonView *view, uint32_t number) {
  const RuleView rule = view_rule(view->arena, view, number);
  const SymbolId named =
      number ? view->grammar->rules[view->symbols.rules.items[number - 1]].precedence_token : 0;
  text_format(text, "<rule number=\"%u\" usefulness=\"%s\"", number,
              usefulness(number <= view->symbols.useful_rule_count));
  if (named)
    text_format(text, " percent_prec=\"%s\"", name_of(view, view->symbols.number_of[named]));
  text_format(text, "><lhs>%s</lhs><rhs>%s", name_of(view, rule.head), rule.body.count ? "" : "<empty/>");
  for (uint32_t i = 0; i < rule.body.count; i++)
    text_format(text, "<symbol>%s</symbol>", name_of(view, rule.body.items[i]));
  text_add(text, "</rhs></rule>\n");
}

static void write_symbol(Text *text, const AutomatonView *view, uint32_t number) {
  static const char *const associativities[] = {[ASSOCIATE_UNDECIDED] = "precedence",
                                                [ASSOCIATE_LEFT] = "left",
                                                [ASSOCIATE_RIGHT] = "right",
                                                [ASSOCIATE_NEVER] = "nonassoc"};
  const YaccSymbol *shown = &view->symbols.all.items[number];
  const Symbol *symbol = shown->id == NO_ID ? NULL : &view->grammar->symbols[shown->id];
  if (number < view->symbols.token_count)
    text_format(text, "<terminal token-number=\"%u\"", shown->code);
  else
    text_add(text, "<nonterminal");
  text_format(text, " symbol-number=\"%u\" name=\"%s\" type=\"%s\" usefulness=\"%s\"", number,
              name_of(view, number), escaped(view->arena, symbol && symbol->type ? symbol->type : ""),
              usefulness(number < view->symbols.useful_symbol_count));
  if (symbol && symbol->precedence.level)
    text_format(text, " prec=\"%u\" assoc=\"%s\"", symbol->precedence.level,
                associativities[symbol->precedence.associativity]);
  text_add(text, "/>\n");
}

static void write_item(Text *text, const AutomatonView *view, ItemView item) {
  text_format(text, "<item rule-number=\"%u\" dot=\"%u\"%s", item.rule, item.dot,
              item.lookahead ? "><lookaheads>" : "/>\n");
  BIT_SET_EACH (token, item.lookahead)
    text_format(text, "<symbol>%s</symbol>", name_of(view, view->symbols.number_of[token]));
  text_add(text, item.lookahead ? "</lookaheads></item>\n" : "");
}

static void write_actions(Text *text, const AutomatonView *view, const StateView *state, ActionKind kind) {
  for (uint32_t i = 0; i < state->actions[kind].count; i++) {
    const ActionView action = state->actions[kind].items[i];
    const char *symbol = name_of(view, action.symbol);
    if (kind == ACTION_ERROR)
      text_format(text, "<error symbol=\"%s\">nonassociative</error>\n", symbol);
    else if (kind == ACTION_REDUCE)
      text_format(text, "<reduction symbol=\"%s\" rule=\"%s\" enabled=\"%s\"/>\n", symbol,
                  action.target ? arena_format(view->arena, "%u", action.target) : "accept",
                  action.has_lost ? "false" : "true");
    else
      text_format(text, "<transition type=\"%s\" symbol=\"%s\" state=\"%u\"/>\n",
                  kind == ACTION_SHIFT ? "shift" : "goto", symbol, action.target);
  }
}

static void write_state(Text *text, const AutomatonView *view, const StateView *state, const void *options) {
  (void)options;
  text_format(text, "<state number=\"%u\">\n<itemset>\n", state->number);
  for (uint32_t i = 0; i < state->items.count; i++)
    write_item(text, view, state->items.items[i]);
  text_add(text, "</itemset>\n<actions><transitions>\n");
  write_actions(text, view, state, ACTION_SHIFT);
  write_actions(text, view, state, ACTION_GOTO);
  text_add(text, "</transitions><errors>\n");
  write_actions(text, view, state, ACTION_ERROR);
  text_add(text, "</errors><reductions>\n");
  write_actions(text, view, state, ACTION_REDUCE);
  text_add(text, "</reductions></actions>\n<solved-conflicts>\n");
  for (uint32_t i = 0; i < state->settlements.count; i++) {
    const SettlementView settlement = state->settlements.items[i];
    text_format(text, "<resolution rule=\"%u\" symbol=\"%s\" type=\"%s\"/>\n", settlement.rule,
                name_of(view, settlement.symbol), settlement.winner);
  }
  text_add(text, "</solved-conflicts>\n</state>\n");
}

Text view_xml(const AutomatonView *view) {
  Text text = {.arena = view->arena};
  const YaccSymbols *symbols = &view->symbols;
  text_format(&text,
              "<?xml version=\"1.0\"?>\n<!-- " OUTPUT_MARK " " PACKAGE_VERSION " -->\n<bison-xml-report>\n"
              "<filename>%s</filename>\n<grammar>\n<rules>\n",
              escaped(view->arena, view->grammar->source->path));
  for (uint32_t number = 0; number <= symbols->rules.count; number++)
    write_rule(&text, view, number);
  text_add(&text, "</rules>\n<terminals>\n");
  for (uint32_t number = 0; number < symbols->token_count; number++)
    if (symbols->all.items[number].id != NO_ID)
      write_symbol(&text, view, number);
  text_add(&text, "</terminals>\n<nonterminals>\n");
  for (uint32_t number = symbols->token_count; number < symbols->all.count; number++)
    write_symbol(&text, view, number);
  text_add(&text, "</nonterminals>\n</grammar>\n<automaton>\n");
  view_write_states(&text, view, write_state, NULL);
  text_add(&text, "</automaton>\n</bison-xml-report>\n");
  return text;
}
