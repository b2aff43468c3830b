#include "emit/yacc/symbol_tables.h"

#include "emit/c_writer.h"

#include <string.h>

void yacc_write_symbols(Text *text, const YaccSymbols *symbols) {
  const char *prefix = symbols->interface->symbol_prefix;
  text_format(text, "typedef enum yysymbol_kind_t {\n  %sYYEMPTY = -2", prefix);
  for (uint32_t i = 0; i < symbols->all.count; i++)
    text_format(text, ",\n  %s%s = %u", prefix, symbols->all.items[i].constant, i);
  text_add(text, "\n} yysymbol_kind_t;\n");
}

static void write_array(Text *text, const char *name, const IdVector *values) {
  uint32_t largest = 0;
  for (uint32_t i = 0; i < values->count; i++)
    largest = values->items[i] > largest ? values->items[i] : largest;
  c_write_array(text, largest > INT16_MAX ? "YY_ATTRIBUTE_UNUSED int" : "YY_ATTRIBUTE_UNUSED short", name,
                values->items, values->count);
}

/* Codes are looked up in an array, as far as that is not mostly gaps. */
static void write_columns(Text *text, const YaccSymbols *symbols) {
  enum { SPARE_CODES = 1024 };
  const uint32_t none = symbols->interface->grammar->token_count;
  IdVector of_symbol = {0}, of_code = {0};
  for (uint32_t i = 0; i < symbols->token_count; i++) {
    const YaccSymbol *symbol = &symbols->all.items[i];
    const uint32_t column = symbol->id == NO_ID || symbol->id == TOKEN_ERROR ? none : symbol->id;
    VECTOR_PUSH(text->arena, of_symbol, column);
    if (symbol->code > SPARE_CODES + 2 * symbols->token_count)
      continue;
    while (of_code.count <= symbol->code)
      VECTOR_PUSH(text->arena, of_code, none);
    of_code.items[symbol->code] = column;
  }
  text_add(text, "\n/* The column of the tables for each token, and for each code. */\n");
  write_array(text, "yysymbol_columns", &of_symbol);
  write_array(text, "yycode_columns", &of_code);
}

static void write_states_and_rules(Text *text, const YaccSymbols *symbols, const Tables *tables) {
  const Bnf *bnf = tables->bnf;
  IdVector of_state = {0}, lengths = {0}, numbers = {0};
  for (uint32_t state = 0; state < tables->runtime.first_reduction; state++)
    VECTOR_PUSH(text->arena, of_state,
                symbols->number_of[bnf->symbols.items[tables->runtime.state_symbols[state]].origin]);
  for (uint32_t i = 0; i < bnf->productions.count; i++) {
    const Marker *marker = production_marker(bnf, &bnf->productions.items[i]);
    VECTOR_PUSH(text->arena, lengths, bnf->productions.items[i].length);
    VECTOR_PUSH(text->arena, numbers, marker ? symbols->rule_numbers[marker->rule] : 0);
  }
  text_add(text,
           "\n/* The symbol that leads to each state, and the length and the rule of each reduction. */\n");
  write_array(text, "yystate_symbols", &of_state);
  write_array(text, "yyrule_lengths", &lengths);
  write_array(text, "yyrule_numbers", &numbers);
}

void yacc_write_numbers(Text *text, const YaccSymbols *symbols, const Tables *tables) {
  const Grammar *grammar = symbols->interface->grammar;
  text_format(text, "#define YYNTOKENS %u\n#define YYNNTS %u\n#define YYNRULES %u\n", symbols->token_count,
              symbols->all.count - symbols->token_count, grammar->rule_count + 1);
  text_format(text,
              "#define YY_ERROR_CODE %u\n#define YY_UNDEFINED_CODE %u\n#define YYERRCODE YY_UNDEFINED_CODE\n",
              symbols->all.items[TOKEN_ERROR].code, symbols->all.items[YACC_UNDEFINED_SYMBOL].code);
  write_columns(text, symbols);
  write_states_and_rules(text, symbols, tables);
}

void yacc_write_translations(Text *text, const YaccSymbols *symbols) {
  for (uint32_t i = 0; i < symbols->token_count; i++)
    if (i != YACC_UNDEFINED_SYMBOL)
      text_format(text, "  case %u: return %s%s;\n", symbols->all.items[i].code,
                  symbols->interface->symbol_prefix, symbols->all.items[i].constant);
}

static void write_strings(Text *text, const YaccSymbols *symbols, const char *name, bool is_plain) {
  text_format(text, "YY_ATTRIBUTE_UNUSED static const char *const %s[] = {\n   ", name);
  for (uint32_t i = 0; i < symbols->all.count; i++) {
    const char *string = is_plain ? symbols->all.items[i].plain : symbols->all.items[i].spelling;
    c_write_gap(text, strlen(string) + strlen("\"\\\"\\\"\","), 4);
    c_write_string(text, string, strlen(string));
    text_add_char(text, ',');
  }
  text_add(text, " NULL};\n");
}

/* Where the grammar marks any alias for translation, the built-in names are marked too. */
static void write_translated(Text *text, const YaccSymbols *symbols) {
  IdVector marks = {0};
  bool has_any = false;
  for (uint32_t i = 0; i < symbols->token_count; i++) {
    const SymbolId id = symbols->all.items[i].id;
    const bool is_marked = id != NO_ID && symbols->interface->settings->tokens[id].is_translated;
    VECTOR_PUSH(text->arena, marks, is_marked || i <= YACC_UNDEFINED_SYMBOL);
    has_any |= is_marked;
  }
  if (has_any) {
    text_add(text, "#define YY_TRANSLATES_NAMES\n");
    write_array(text, "yyis_translated", &marks);
  }
}

void yacc_write_names(Text *text, const YaccSymbols *symbols) {
  const YaccInterface *interface = symbols->interface;
  if (interface->errors <= YACC_ERRORS_VERBOSE || interface->settings->has_token_table)
    write_strings(text, symbols, "yytname", false);
  if (interface->errors != YACC_ERRORS_SIMPLE)
    write_strings(text, symbols, "yyplain_name", true);
  if (interface->errors >= YACC_ERRORS_DETAILED)
    write_translated(text, symbols);
}

void yacc_write_lines(Text *text, const YaccSymbols *symbols) {
  const Grammar *grammar = symbols->interface->grammar;
  IdVector lines = {0};
  VECTOR_PUSH(text->arena, lines, 0);
  for (uint32_t i = 0; i < symbols->rules.count; i++)
    VECTOR_PUSH(text->arena, lines, location_position(grammar->rules[symbols->rules.items[i]].location).line);
  write_array(text, "yyrline", &lines);
}
