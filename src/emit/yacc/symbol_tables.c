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
  c_write_array(text, largest > INT16_MAX ? "int" : "short", name, values->items, values->count);
}

void yacc_write_numbers(Text *text, const YaccSymbols *symbols) {
  const Grammar *grammar = symbols->interface->grammar;
  IdVector kinds = {0}, heads = {0}, lengths = {0};
  text_format(text, "#define YYNTOKENS %u\n#define YYNNTS %u\n#define YYNRULES %u\n", symbols->token_count,
              symbols->all.count - symbols->token_count, grammar->rule_count + 1);
  text_format(text,
              "#define YY_ERROR_CODE %u\n#define YY_UNDEFINED_CODE %u\n#define YYERRCODE YY_UNDEFINED_CODE\n",
              symbols->all.items[TOKEN_ERROR].code, symbols->all.items[YACC_UNDEFINED_SYMBOL].code);
  for (uint32_t i = 0; i < symbols->token_count; i++) {
    const SymbolId id = symbols->all.items[i].id;
    VECTOR_PUSH(text->arena, kinds, id == NO_ID || id == TOKEN_ERROR ? grammar->token_count : id);
  }
  VECTOR_PUSH(text->arena, heads, 0);
  VECTOR_PUSH(text->arena, lengths, 0);
  for (uint32_t i = 0; i < symbols->rules.count; i++) {
    const RuleId rule = symbols->rules.items[i];
    VECTOR_PUSH(text->arena, heads, symbols->number_of[grammar->rules[rule].head]);
    VECTOR_PUSH(text->arena, lengths, grammar->rules[rule].length);
  }
  text_add(text, "\n/* What the engine calls each token, and the head and the length of each rule. */\n");
  write_array(text, "yyengine_kind", &kinds);
  write_array(text, "yyr1", &heads);
  write_array(text, "yyr2", &lengths);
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
