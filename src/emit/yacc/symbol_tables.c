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
  c_write_array(text,
                ids_largest(values) > INT16_MAX ? "YY_ATTRIBUTE_UNUSED int" : "YY_ATTRIBUTE_UNUSED short",
                name, values->items, values->count);
}

/* Codes are looked up in an array, as far as that is not mostly gaps. */
static bool is_in_array(const YaccSymbols *symbols, const YaccSymbol *token) {
  enum { SPARE_CODES = 1024 };
  return token->code <= SPARE_CODES + 2 * symbols->token_count;
}

static void write_codes(Text *text, const YaccSymbols *symbols) {
  const uint32_t none = symbols->interface->grammar->token_count;
  IdVector columns = {0}, of_code = {0}, columns_of_code = {0};
  uint32_t highest = 0;
  for (uint32_t i = 0; i < symbols->token_count; i++) {
    const YaccSymbol *symbol = &symbols->all.items[i];
    VECTOR_PUSH(text->arena, columns, symbol->id == NO_ID || symbol->id == TOKEN_ERROR ? none : symbol->id);
    highest = symbol->code > highest ? symbol->code : highest;
    while (is_in_array(symbols, symbol) && of_code.count <= symbol->code)
      VECTOR_PUSH(text->arena, of_code, YACC_UNDEFINED_SYMBOL);
    if (is_in_array(symbols, symbol))
      of_code.items[symbol->code] = i;
  }
  for (uint32_t code = 0; code < of_code.count; code++)
    VECTOR_PUSH(text->arena, columns_of_code, columns.items[of_code.items[code]]);
  text_format(text, "#define YYMAXUTOK %u\n", highest);
  text_add(
      text,
      "\n/* The symbol for each code, and the column of the tables for each token and for each code. */\n");
  write_array(text, "yytranslate", &of_code);
  write_array(text, "yy_own_symbol_columns", &columns);
  write_array(text, "yy_own_code_columns", &columns_of_code);
}

static void write_states_and_rules(Text *text, const YaccSymbols *symbols, const Tables *tables) {
  const Bnf *bnf = tables->bnf;
  IdVector of_state = {0}, lengths = {0}, numbers = {0}, rows = {0};
  for (uint32_t state = 0; state < tables->runtime.first_reduction; state++)
    VECTOR_PUSH(text->arena, of_state,
                symbols->number_of[bnf->symbols.items[tables->runtime.state_symbols[state]].origin]);
  for (uint32_t i = 0; i < bnf->productions.count; i++) {
    const Marker *marker = production_marker(bnf, &bnf->productions.items[i]);
    VECTOR_PUSH(text->arena, lengths, bnf->productions.items[i].length);
    VECTOR_PUSH(text->arena, rows, bnf->productions.items[i].head - bnf->grammar->token_count);
    VECTOR_PUSH(text->arena, numbers, marker ? symbols->rule_numbers[marker->rule] : 0);
  }
  text_add(text, "\n/* The symbol that leads to each state, and the length, the rule and the row of gotos of "
                 "each reduction. */\n");
  write_array(text, "yy_own_symbol_of_state", &of_state);
  write_array(text, "yy_own_rule_lengths", &lengths);
  write_array(text, "yy_own_rule_numbers", &numbers);
  write_array(text, "yy_own_rule_rows", &rows);
}

static void write_state_numbers(Text *text, const Steps *steps) {
  IdVector numbers = {0};
  uint32_t count = 0;
  for (uint32_t state = 0; state < steps->states.count; state++) {
    const uint32_t number = state ? steps->machine->numbers[steps->states.items[state]] : NO_ID;
    VECTOR_PUSH(text->arena, numbers, number == NO_ID ? 0 : number);
    count += number != NO_ID;
  }
  text_format(text, "\n#define YYNSTATES %u\n", count);
  text_add(text, "\n/* The number of each state in a trace, and in a report. */\n");
  write_array(text, "yy_own_number_of_state", &numbers);
}

void yacc_write_numbers(Text *text, const YaccSymbols *symbols, const Tables *tables) {
  const Grammar *grammar = symbols->interface->grammar;
  const gramc_tables *runtime = &tables->runtime;
  text_format(text, "#define YYNTOKENS %u\n#define YYNNTS %u\n#define YYNRULES %u\n", symbols->token_count,
              symbols->useful_symbol_count - symbols->token_count, symbols->useful_rule_count + 1);
  text_format(text,
              "#define YY_ERROR_CODE %u\n#define YY_UNDEFINED_CODE %u\n#define YYERRCODE YY_UNDEFINED_CODE\n",
              symbols->all.items[TOKEN_ERROR].code, symbols->all.items[YACC_UNDEFINED_SYMBOL].code);
  text_format(
      text,
      "\n/* A step is a shift, by its target; a reduction; or the error. Eager states read no token. */\n"
      "enum {\n  GRAMC_FINAL_STATE = 1,\n  GRAMC_FIRST_STATE = %u,\n  GRAMC_FIRST_EAGER = %u,\n"
      "  GRAMC_FIRST_REDUCTION = %u,\n  GRAMC_ERROR_STEP = %u\n};\n\n",
      runtime->starts[0].state, runtime->first_eager, runtime->first_reduction, runtime->error_step);
  write_codes(text, symbols);
  write_states_and_rules(text, symbols, tables);
  if (grammar->commits)
    write_state_numbers(text, tables->steps);
}

void yacc_write_translations(Text *text, const YaccSymbols *symbols) {
  for (uint32_t i = 0; i < symbols->token_count; i++)
    if (!is_in_array(symbols, &symbols->all.items[i]))
      text_format(text, "  if (yy_own_code == %u)\n    return %s%s;\n", symbols->all.items[i].code,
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
    write_array(text, "yy_own_is_translated", &marks);
  }
}

void yacc_write_names(Text *text, const YaccSymbols *symbols) {
  const YaccInterface *interface = symbols->interface;
  if (interface->errors <= YACC_ERRORS_VERBOSE || interface->has_token_table)
    write_strings(text, symbols, "yytname", false);
  if (interface->errors != YACC_ERRORS_SIMPLE)
    write_strings(text, symbols, "yy_own_plain_name", true);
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
