/* The symbols of a Bison file, where a .gram file spells or declares them in another way. */
#include "front/convert/converters.h"
#include "front/literal.h"
#include "grammar/character_set.h"

#include <string.h>
#include <unistr.h>

static bool is_lone_string(const SymbolDraft *token) {
  return token->symbol.name[0] == '"';
}

static bool is_character(const SymbolDraft *token) {
  return token->symbol.name[0] == '\'';
}

/* In a .gram file "+" is '+', and a literal is text. */
static bool is_free_literal(const BisonSymbols *symbols, Literal literal) {
  return literal.length && strlen(literal.bytes) == literal.length &&
         !u8_check((const uint8_t *)literal.bytes, literal.length) &&
         key_table_find(&symbols->characters, literal.bytes, literal.length) == NO_ID;
}

static Literal decode(const BisonSymbols *symbols, Word word) {
  return literal_decode(symbols->builder->arena, symbols->builder->diagnostics, word);
}

bool bison_string_is_kept(const BisonSymbols *symbols, Word string) {
  const SymbolDraft *token = find_symbol(symbols->builder, string);
  return token->id >= FIRST_USER_TOKEN && !is_character(token) &&
         is_free_literal(symbols, decode(symbols, string));
}

const char *bison_symbol_spelling(const BisonSymbols *symbols, Word word) {
  return word.kind == WORD_STRING && bison_string_is_kept(symbols, word)
             ? literal_spell(symbols->builder->arena, decode(symbols, word), '"')
             : symbols->spellings[find_symbol(symbols->builder, word)->id];
}

/* Returns whether one of them is no character of UTF-8. */
static bool collect_characters(BisonSymbols *symbols) {
  const Builder *builder = symbols->builder;
  bool has_high_byte = false;
  for (SymbolId id = FIRST_USER_TOKEN; id < builder->grammar->token_count; id++) {
    const char *name = builder->symbols.items[id]->symbol.name;
    if (!is_character(builder->symbols.items[id]))
      continue;
    const Literal byte = decode(symbols, (Word){.text = name + 1, .length = (uint32_t)strlen(name) - 2});
    key_table_add(&symbols->characters, byte.bytes, byte.length, NULL);
    has_high_byte |= (unsigned char)byte.bytes[0] > LAST_ASCII;
  }
  return has_high_byte;
}

/* `%prec NAME` declares a token in Bison, and YYUNDEF needs no declaration. */
static bool *find_declared(const Builder *builder) {
  bool *is_declared = ARENA_ARRAY(builder->arena, bool, builder->symbols.count);
  for (uint32_t i = 0; i < builder->syntax->declarations.count; i++) {
    const Declaration *declaration = builder->syntax->declarations.items[i];
    for (uint32_t j = 0; declares_tokens(declaration->directive->kind) && j < declaration->entries.count; j++)
      if (declaration->entries.items[j]->symbol.kind == WORD_NAME)
        is_declared[find_name(builder, declaration->entries.items[j]->symbol)->id] = true;
  }
  return is_declared;
}

static void declare_if_needed(BisonSymbols *symbols, SymbolDraft *token, Text *text) {
  if (is_character(token))
    return;
  if (!is_lone_string(token)) {
    text_format(text, "%%token %s\n", token->symbol.name);
    return;
  }
  const Word string = {.text = token->yacc.quoted, .length = (uint32_t)strlen(token->yacc.quoted)};
  if (is_free_literal(symbols, decode(symbols, string)))
    return;
  symbols->spellings[token->id] =
      claim_name(symbols->builder, arena_format(text->arena, "STRING_%u", (unsigned)token->id), token);
  text_format(text, "%%token %s // %s\n", symbols->spellings[token->id], token->symbol.name);
}

BisonSymbols bison_symbols_declare(Builder *builder, Text *text) {
  BisonSymbols symbols = {
      builder, ARENA_ARRAY(builder->arena, const char *, builder->symbols.count), {.arena = builder->arena}};
  const bool *is_declared = find_declared(builder);
  if (collect_characters(&symbols))
    text_add(text, "%encoding bytes\n");
  for (SymbolId id = 0; id < builder->symbols.count; id++) {
    symbols.spellings[id] = builder->symbols.items[id]->symbol.name;
    if (id >= FIRST_USER_TOKEN && id < builder->grammar->token_count && !is_declared[id])
      declare_if_needed(&symbols, builder->symbols.items[id], text);
  }
  return symbols;
}

/* They come last, so that the other rules keep their numbers. */
void bison_symbols_add_rules(const BisonSymbols *symbols, Text *text) {
  for (uint32_t i = 0; i < symbols->builder->nonterminals.count; i++) {
    const SymbolDraft *draft = symbols->builder->nonterminals.items[i];
    const char *name = draft->symbol.name;
    if (!draft->symbol.rules.count && (draft->is_used || draft->symbol.is_start))
      text_format(text, "\n%s : %s ; // It had no rule, and derives nothing.\n", name, name);
  }
}
