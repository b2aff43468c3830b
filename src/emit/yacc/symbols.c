#include "emit/yacc/symbols.h"

#include "base/ascii.h"
#include "base/c_words.h"

#include <string.h>

/* Under `parse.error verbose`, the quotes stay where the message would be hard to read without them. */
static bool keeps_quotes(const char *quoted) {
  for (; *quoted; quoted++)
    if (*quoted == '\'' || *quoted == ',' || (*quoted == '\\' && *++quoted != '\\'))
      return true;
  return false;
}

static void set_alias(Arena *arena, const YaccInterface *interface, YaccSymbol *symbol, const char *alias,
                      const char *quoted) {
  symbol->spelling = arena_format(arena, "\"%s\"", quoted);
  symbol->plain = interface->errors == YACC_ERRORS_VERBOSE && keeps_quotes(quoted) ? symbol->spelling : alias;
}

/* One underscore stands for each run of other characters. */
static const char *constant_for(Arena *arena, uint32_t number, const char *spelling) {
  Text name = {.arena = arena};
  text_format(&name, "%u_", number);
  for (const char *at = spelling; *at; at++)
    if (is_identifier_byte(*at) || (at != spelling && is_identifier_byte(at[-1])))
      text_add_char(&name, is_identifier_byte(*at) ? *at : '_');
  return text_string(&name);
}

static void add_symbol(Arena *arena, YaccSymbols *symbols, YaccSymbol symbol) {
  const uint32_t number = symbols->all.count;
  if (symbol.id != NO_ID)
    symbols->number_of[symbol.id] = number;
  if (!symbol.constant && c_is_identifier(symbol.spelling))
    symbol.constant = symbol.spelling;
  symbol.member = symbol.token ? symbol.token : symbol.constant;
  if (!symbol.constant) {
    symbol.constant =
        constant_for(arena, number, symbols->interface->grammar->commits ? symbol.spelling : "");
    symbol.member = arena_format(arena, "yykind_%u", number);
  }
  if (symbols->interface->has_raw_tokens)
    symbol.code = number;
  VECTOR_PUSH(arena, symbols->all, symbol);
}

static YaccSymbol token_symbol(Arena *arena, const YaccInterface *interface, SymbolId id) {
  const Symbol *written = &interface->grammar->symbols[id];
  const YaccToken *token = &interface->settings->tokens[id];
  YaccSymbol symbol = {.id = id, .spelling = written->name, .plain = written->name, .code = token->number};
  if (token->c_name && c_is_identifier(token->c_name)) {
    symbol.constant = token->c_name;
    symbol.token = arena_format(arena, "%s%s", interface->token_prefix, token->c_name);
  }
  if (token->quoted)
    set_alias(arena, interface, &symbol, written->display, token->quoted);
  else if (token->c_name)
    symbol.spelling = symbol.plain = token->c_name;
  return symbol;
}

static YaccSymbol built_in(Arena *arena, const YaccInterface *interface, YaccSymbol symbol,
                           const char *name) {
  symbol.constant = arena_format(arena, "YY%s", name);
  if (!symbol.token)
    symbol.token = arena_format(arena, "%s%s%s", interface->token_prefix, interface->macro_prefix, name);
  return symbol;
}

static void add_built_in_tokens(Arena *arena, YaccSymbols *symbols) {
  const YaccInterface *interface = symbols->interface;
  const YaccToken *tokens = interface->settings->tokens;
  YaccSymbol end = token_symbol(arena, interface, TOKEN_END),
             error = token_symbol(arena, interface, TOKEN_ERROR);
  YaccSymbol undefined = {.id = NO_ID, .code = interface->settings->undefined_number};
  if (!tokens[TOKEN_END].alias && !tokens[TOKEN_END].c_name)
    set_alias(arena, interface, &end, "end of file", "end of file");
  error.token = NULL;
  for (SymbolId id = FIRST_USER_TOKEN; id < interface->grammar->token_count; id++)
    if (tokens[id].number == undefined.code)
      undefined.id = id;
  if (undefined.id != NO_ID && tokens[undefined.id].alias)
    set_alias(arena, interface, &undefined, tokens[undefined.id].alias, tokens[undefined.id].quoted);
  else
    set_alias(arena, interface, &undefined, "invalid token", "invalid token");
  add_symbol(arena, symbols, built_in(arena, interface, end, "EOF"));
  add_symbol(arena, symbols, built_in(arena, interface, error, "error"));
  add_symbol(arena, symbols, built_in(arena, interface, undefined, "UNDEF"));
}

/* Adds the rules that are useful, or those that are not. */
static void add_rules(Arena *arena, YaccSymbols *symbols, const Analysis *analysis, bool are_useful) {
  const Grammar *grammar = analysis->grammar;
  for (RuleId id = 0; id < grammar->user_rule_count; id++) {
    const Rule *rule = &grammar->rules[id];
    if (rule_is_useful(analysis, id) != are_useful)
      continue;
    for (uint32_t i = 0; i < rule->length; i++)
      if (symbol_is_helper(grammar, rule->body[i].symbol))
        VECTOR_PUSH(arena, symbols->rules, grammar->symbols[rule->body[i].symbol].rules.items[0]);
    VECTOR_PUSH(arena, symbols->rules, id);
  }
}

/* Bison leaves the dollar out of the name of a mid-rule action that has a value. */
static const char *action_name(Arena *arena, const Grammar *grammar, SymbolId id) {
  const Place place = grammar->symbols[id].parent;
  const Code *action = first_rule_of(grammar, id)->action;
  const bool has_value = code_mentions(action, REFERENCE_RESULT) || place_is_named(grammar, place);
  return arena_format(arena, "%s@%u", has_value ? "" : "$", id - grammar->user_symbol_count + 1);
}

static void add_nonterminal(Arena *arena, YaccSymbols *symbols, SymbolId id) {
  const Grammar *grammar = symbols->interface->grammar;
  if (symbols->number_of[id] != NO_ID)
    return;
  const char *name =
      symbol_is_helper(grammar, id) ? action_name(arena, grammar, id) : grammar->symbols[id].name;
  add_symbol(arena, symbols, (YaccSymbol){.id = id, .spelling = name, .plain = name});
}

/* Each comes where its first rule stands. */
static void add_nonterminals(Arena *arena, YaccSymbols *symbols, const Analysis *analysis) {
  const Grammar *grammar = analysis->grammar;
  add_symbol(arena, symbols, (YaccSymbol){NO_ID, "$accept", "$accept", .constant = "YYACCEPT"});
  for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->user_rule_count; rule++) {
    if (analysis->useful[rule->head])
      add_nonterminal(arena, symbols, rule->head);
    for (const Occurrence *at = rule->body; at < rule->body + rule->length; at++)
      if (symbol_is_helper(grammar, at->symbol) && analysis->useful[at->symbol])
        add_nonterminal(arena, symbols, at->symbol);
  }
  symbols->useful_symbol_count = symbols->all.count;
  for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
    add_nonterminal(arena, symbols, id);
}

YaccSymbols yacc_symbols_new(Arena *arena, const YaccInterface *interface, const Analysis *analysis) {
  const Grammar *grammar = interface->grammar;
  YaccSymbols symbols = {.interface = interface, .number_of = ids_unset(arena, grammar->symbol_count)};
  add_built_in_tokens(arena, &symbols);
  for (SymbolId id = FIRST_USER_TOKEN; id < grammar->token_count; id++)
    if (symbols.number_of[id] == NO_ID)
      add_symbol(arena, &symbols, token_symbol(arena, interface, id));
  symbols.token_count = symbols.all.count;
  add_nonterminals(arena, &symbols, analysis);
  add_rules(arena, &symbols, analysis, true);
  symbols.useful_rule_count = symbols.rules.count;
  add_rules(arena, &symbols, analysis, false);
  symbols.rule_numbers = ARENA_ARRAY(arena, uint32_t, symbols.rules.count);
  for (uint32_t i = 0; i < symbols.rules.count; i++)
    symbols.rule_numbers[symbols.rules.items[i]] = i + 1;
  return symbols;
}
