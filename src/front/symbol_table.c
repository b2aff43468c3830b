/* What each name and literal stands for. */
#include "base/text.h"
#include "front/builder.h"
#include "front/literal.h"
#include "front/unit_errors.h"
#include "grammar/case_folding.h"

#include <string.h>
#include <unistr.h>

SymbolDraft *add_symbol(Builder *builder, const char *name, SymbolKind kind, Location location) {
  SymbolDraft *draft = ARENA_NEW(builder->scratch, SymbolDraft);
  draft->symbol = (Symbol){.kind = kind, .name = name, .display = name, .location = location};
  draft->symbol.has_text_value = kind == SYMBOL_TOKEN && !builder->yacc;
  draft->yacc.number = NO_ID;
  draft->id = builder->symbols.count;
  SymbolDraftVector *list = kind == SYMBOL_TOKEN ? &builder->symbols : &builder->nonterminals;
  VECTOR_PUSH(builder->scratch, *list, draft);
  return draft;
}

/* The binding moves when another is added. */
static Binding *binding_of(Builder *builder, const char *key, size_t length) {
  bool is_new = false;
  const uint32_t number = key_table_add(&builder->names, key, length, &is_new);
  if (is_new)
    VECTOR_PUSH(builder->scratch, builder->bindings, (Binding){0});
  return &builder->bindings.items[number];
}

static void predefine(Builder *builder, const char *name, SymbolDraft *symbol) {
  binding_of(builder, name, strlen(name))->symbol = symbol;
}

Builder builder_start(const Syntax *syntax, Diagnostics *diagnostics) {
  Builder builder = {.arena = syntax->lasting,
                     .scratch = syntax->arena,
                     .diagnostics = diagnostics,
                     .syntax = syntax,
                     .names = {.arena = syntax->arena},
                     .type_keys = {.arena = syntax->arena},
                     .local_names = {.arena = syntax->arena},
                     .key = {.arena = syntax->arena},
                     .define_names = {.arena = syntax->arena},
                     .has_default_precedence = true};
  builder.grammar = ARENA_NEW(builder.arena, Grammar);
  builder.grammar->yacc = builder.yacc = syntax->is_yacc ? ARENA_NEW(builder.arena, YaccSettings) : NULL;
  SymbolDraft *end = add_symbol(&builder, "$end", SYMBOL_TOKEN, (Location){0});
  SymbolDraft *error = add_symbol(&builder, "error", SYMBOL_TOKEN, (Location){0});
  end->symbol.display = "end of input";
  end->symbol.has_text_value = error->symbol.has_text_value = false;
  predefine(&builder, "error", error);
  if (syntax->is_yacc) {
    predefine(&builder, "YYEOF", end);
    predefine(&builder, "YYerror", error);
  } else if (!syntax->is_plain) {
    predefine(&builder, "$end", end);
  }
  builder.invalid = arena_copy(builder.scratch, error, 1, sizeof *error);
  builder.invalid->is_undefined = true;
  return builder;
}

const char *word_string(Builder *builder, Word word) {
  return arena_string(builder->arena, word.text, word.length);
}

SymbolDraft *find_name(const Builder *builder, Word name) {
  const uint32_t number = key_table_find(&builder->names, name.text, name.length);
  return number == NO_ID ? NULL : builder->bindings.items[number].symbol;
}

void bind_name(Builder *builder, Word name, SymbolDraft *symbol) {
  binding_of(builder, name.text, name.length)->symbol = symbol;
}

SymbolDraft *add_named_symbol(Builder *builder, Word name, SymbolKind kind) {
  SymbolDraft *draft = add_symbol(builder, word_string(builder, name), kind, name.location);
  draft->yacc.c_name = draft->symbol.name;
  bind_name(builder, name, draft);
  return draft;
}

/* The same text for two literals exactly where the lexer, ignoring case, cannot tell them apart. */
static Literal folded(const Builder *builder, Literal literal) {
  const uint8_t *bytes = (const uint8_t *)literal.bytes;
  if (u8_check(bytes, literal.length))
    return literal;
  Text text = {.arena = builder->scratch};
  for (size_t at = 0; at < literal.length;) {
    ucs4_t character = 0;
    at += (size_t)u8_mbtouc(&character, bytes + at, literal.length - at);
    text_add_code_point(&text, case_fold(character, builder->grammar->lexicon.encoding));
  }
  return (Literal){text_string(&text), (uint32_t)text.length};
}

Literal read_literal(Builder *builder, Word word) {
  Diagnostics *diagnostics = builder->diagnostics;
  const Literal literal = literal_decode(builder->scratch, diagnostics, word);
  if (word.kind == WORD_CHARACTER && (literal.length != 1 || !literal.bytes[0])) {
    if (!report_bad_encoding(diagnostics, word.location))
      report_error(diagnostics, word.location, "a character token of a Bison file is one byte, and not NUL");
  } else if (builder->yacc || report_bad_encoding(diagnostics, word.location)) {
    return literal;
  } else if (!word.length) {
    report_error(diagnostics, word.location,
                 "a literal cannot be empty; write %%empty for an empty alternative");
  } else if (builder->grammar->lexicon.encoding == ENCODING_UTF8 &&
             u8_check((const uint8_t *)literal.bytes, literal.length)) {
    report_error(diagnostics, word.location,
                 "the escapes of this literal are not UTF-8; write \\u{...}, or declare %%encoding bytes");
  } else if (u8_chr((const uint8_t *)word.text, word.length, NO_BREAK_SPACE)) {
    report_warning(diagnostics, WARNING_NOTATION, word.location,
                   "this literal holds a no-break space; write \\u00A0 if that is meant");
  }
  return literal;
}

/* In a Bison file, "+" is not '+'. */
static const char *spell(Builder *builder, Word word, Literal literal) {
  Arena *arena = builder->arena;
  const char *spelling =
      literal_spell(arena, literal, builder->yacc && word.kind == WORD_STRING ? '"' : '\'');
  return word.ignores_case ? arena_format(arena, "%si", spelling) : spelling;
}

const Text *make_key(Builder *builder, const void *prefix, size_t prefix_size, const char *text,
                     size_t length) {
  builder->key.length = 0;
  text_add_bytes(&builder->key, prefix, prefix_size);
  text_add_bytes(&builder->key, text, length);
  return &builder->key;
}

/* The line feed keeps literals apart from names, which may be anything in angle brackets. */
static Binding *literal_binding(Builder *builder, Word word, Literal literal) {
  const char kind[] = {'\n', (char)(word.kind == WORD_CHARACTER), (char)word.ignores_case};
  if (word.ignores_case)
    literal = folded(builder, literal);
  const Text *key = make_key(builder, kind, sizeof kind, literal.bytes, literal.length);
  return binding_of(builder, key->bytes, key->length);
}

void bind_literal(Builder *builder, Word word, Literal literal, SymbolDraft *token) {
  literal_binding(builder, word, literal)->symbol = token;
}

SymbolDraft *find_symbol(Builder *builder, Word word) {
  if (word.kind != WORD_STRING && word.kind != WORD_CHARACTER)
    return word.kind == WORD_NAME ? find_name(builder, word) : NULL;
  /* A fault in it has been reported. */
  Diagnostics *unheard = diagnostics_new(builder->scratch);
  return literal_binding(builder, word, literal_decode(builder->scratch, unheard, word))->symbol;
}

static const char *literal_display(Builder *builder, Word word, Literal literal) {
  return builder->yacc && word.kind == WORD_STRING
             ? arena_string(builder->arena, literal.bytes, literal.length)
             : literal_spell(builder->arena, literal, '\'');
}

void name_literal(Builder *builder, Word word, SymbolDraft *token) {
  const Literal literal = read_literal(builder, word);
  Binding *binding = literal_binding(builder, word, literal);
  if (!binding->symbol)
    binding->symbol = token;
  else if (binding->symbol != token && !builder->yacc)
    binding->rival = token;
  else if (binding->symbol != token)
    report_warning(builder->diagnostics, WARNING_NOTATION, word.location, "this is already the alias of %s",
                   quoted_name(builder, binding->symbol));
  token->yacc.is_translated |= word.location.source->text[word.location.begin] == '_';
  if (!token->has_display) {
    token->yacc.alias = token->symbol.display = literal_display(builder, word, literal);
    token->yacc.quoted = word_string(builder, word);
  }
  token->has_display = true;
}

SymbolDraft *literal_token(Builder *builder, Word word, Literal literal, bool *is_new) {
  Binding *binding = literal_binding(builder, word, literal);
  *is_new = !binding->symbol;
  if (binding->symbol && binding->rival)
    report_error(builder->diagnostics, word.location, "this literal is both %s and %s; write the name of one",
                 quoted_name(builder, binding->symbol), quoted_name(builder, binding->rival));
  if (binding->symbol)
    return binding->symbol;
  SymbolDraft *token = add_symbol(builder, spell(builder, word, literal), SYMBOL_TOKEN, word.location);
  token->symbol.display = literal_display(builder, word, literal);
  if (word.kind == WORD_CHARACTER)
    token->yacc.number = (unsigned char)literal.bytes[0];
  else
    token->yacc.quoted = word_string(builder, word);
  return binding->symbol = token;
}

/* Only a literal of one character is a token. */
static SymbolDraft *resolve_character(Builder *builder, Word word) {
  SymbolDraft *token = find_symbol(builder, word);
  if (!token && word.length)
    report_error(builder->diagnostics, word.location,
                 "under %%characters this is not one token; write a literal of one character");
  return token ? token : builder->invalid;
}

SymbolDraft *resolve_symbol(Builder *builder, Word word) {
  if (word.kind == WORD_NAME) {
    SymbolDraft *symbol = find_name(builder, word);
    return symbol ? symbol : report_undefined(builder, word);
  }
  if (builder->reads_characters)
    return resolve_character(builder, word);
  if (word.kind == WORD_PATTERN) {
    report_error(builder->diagnostics, word.location,
                 "a pattern cannot stand in a rule; name it with %%token, or declare %%characters");
    return builder->invalid;
  }
  bool is_new = false;
  const Literal literal = read_literal(builder, word);
  SymbolDraft *token = literal_token(builder, word, literal, &is_new);
  if (is_new && !builder->yacc)
    add_bare_lexeme(builder, token, word, literal);
  return token;
}

SymbolDraft *declare_token(Builder *builder, Word word) {
  SymbolDraft *symbol = word.kind == WORD_NAME ? find_name(builder, word) : resolve_symbol(builder, word);
  return symbol ? require_token(builder, symbol, word.location)
                : add_named_symbol(builder, word, SYMBOL_TOKEN);
}

SymbolDraft *require_token(Builder *builder, SymbolDraft *symbol, Location location) {
  if (symbol->symbol.kind == SYMBOL_TOKEN)
    return symbol;
  Diagnostic *error =
      report_error(builder->diagnostics, location, "%s is a nonterminal, but a token must stand here",
                   quoted_name(builder, symbol));
  diagnostic_add_note(error, symbol->symbol.location, "it is defined here");
  return builder->invalid;
}

const char *quoted_name(Builder *builder, const SymbolDraft *symbol) {
  const char *name = symbol->symbol.name;
  const bool needs_none = symbol->element || name[0] == '\'' || name[0] == '"';
  return needs_none ? name : arena_format(builder->scratch, "'%s'", name);
}

void number_symbols(Builder *builder) {
  builder->grammar->token_count = builder->symbols.count;
  for (uint32_t i = 0; i < builder->nonterminals.count; i++) {
    builder->nonterminals.items[i]->id = builder->symbols.count;
    VECTOR_PUSH(builder->scratch, builder->symbols, builder->nonterminals.items[i]);
  }
  builder->grammar->user_symbol_count = builder->symbols.count;
}
