/* The declarations that make symbols, and give them types and precedence. */
#include "front/builder.h"
#include "front/grammar_parser.h"
#include "front/literal.h"
#include "front/unit_errors.h"

#include <string.h>

typedef void EntryReader(Builder *builder, const Declaration *declaration, const Entry *entry, Word tag);

/* Goes through every symbol that a declaration lists, with the tag before it. */
static void read_entries(Builder *builder, EntryReader *read) {
  for (uint32_t i = 0; i < builder->syntax->declarations.count; i++) {
    const Declaration *declaration = builder->syntax->declarations.items[i];
    Word tag = {0};
    for (uint32_t j = 0; j < declaration->entries.count; j++) {
      const Entry *entry = declaration->entries.items[j];
      if (entry->symbol.kind == WORD_TAG)
        tag = entry->symbol;
      else
        read(builder, declaration, entry, tag);
    }
  }
}

/* Bison lets %nterm stand for a nonterminal without rules. */
static void declare_ruleless(Builder *builder, const Declaration *declaration, const Entry *entry, Word tag) {
  (void)tag;
  if (declaration->directive->kind == DIRECTIVE_NTERM && entry->symbol.kind == WORD_NAME &&
      !find_name(builder, entry->symbol))
    add_named_symbol(builder, entry->symbol, SYMBOL_NONTERMINAL);
}

void declare_nonterminals(Builder *builder) {
  for (uint32_t i = 0; i < builder->syntax->definitions.count; i++) {
    Element *head = builder->syntax->definitions.items[i].head;
    head->symbol = find_name(builder, head->word);
    /* In the notations that need %ordered, `error` is a name like any other. */
    if (head->symbol && head->symbol->symbol.kind == SYMBOL_TOKEN &&
        !(builder->grammar->is_ordered && head->symbol->id == TOKEN_ERROR))
      report_error(builder->diagnostics, head->word.location,
                   "'%.*s' is a token of every grammar, and cannot have a rule", WORD_TEXT(head->word));
    if (!head->symbol || head->symbol->symbol.kind == SYMBOL_TOKEN)
      head->symbol = add_named_symbol(builder, head->word, SYMBOL_NONTERMINAL);
  }
  if (builder->yacc)
    read_entries(builder, declare_ruleless);
}

void set_display(Builder *builder, SymbolDraft *token, Word word) {
  token->symbol.display = literal_decode(builder->arena, builder->diagnostics, word).bytes;
  token->has_display = true;
  if (!report_bad_encoding(builder->diagnostics, word.location) && !token->symbol.display[0])
    report_error(builder->diagnostics, word.location, "the display name of a token cannot be empty");
}

/* The token numbered 0 is the end of the input, even where it has been mentioned before. */
static void name_end(Builder *builder, const Declaration *declaration, const Entry *entry, Word tag) {
  (void)tag;
  const Word number = entry->number;
  if (!declares_tokens(declaration->directive->kind) || entry->symbol.kind != WORD_NAME ||
      number.kind == WORD_NONE || strspn(number.text, "0xX") < number.length ||
      find_name(builder, entry->symbol))
    return;
  bind_name(builder, entry->symbol, builder->symbols.items[TOKEN_END]);
  builder->symbols.items[TOKEN_END]->yacc.c_name = word_string(builder, entry->symbol);
}

/* As in Bison, rules may write the alias, and messages show it without quotes. It matches no text. */
static void name_alias(Builder *builder, Word alias, SymbolDraft *token) {
  const bool has_display = token->has_display;
  name_literal(builder, alias, token);
  if (!has_display)
    token->symbol.alias = token->symbol.display =
        literal_decode(builder->arena, diagnostics_new(builder->scratch), alias).bytes;
}

static void declare_named_token(Builder *builder, const Declaration *declaration, const Entry *entry,
                                Word tag) {
  (void)tag;
  if (!declares_tokens(declaration->directive->kind) || entry->symbol.kind == WORD_STRING)
    return;
  const uint32_t number = entry->number.kind == WORD_NONE ? NO_ID : read_number(builder, entry->number);
  SymbolDraft *token = declare_token(builder, entry->symbol);
  if (number != NO_ID)
    set_token_number(builder, token, number, entry->number.location);
  if (entry->string.kind != WORD_NONE && entry->pattern.kind != WORD_NONE)
    set_display(builder, token, entry->string);
  else if (entry->string.kind != WORD_NONE)
    name_literal(builder, entry->string, token);
  if (entry->alias.kind != WORD_NONE)
    name_alias(builder, entry->alias, token);
}

void declare_tokens(Builder *builder) {
  if (builder->yacc)
    read_entries(builder, name_end);
  read_entries(builder, declare_named_token);
}

/* After a name that is no token, declare_tokens has had its say. */
SymbolDraft *declared_token(Builder *builder, Word word) {
  SymbolDraft *symbol = resolve_symbol(builder, word);
  return symbol->symbol.kind == SYMBOL_TOKEN ? symbol : builder->invalid;
}

static Associativity associativity_of(DirectiveKind kind) {
  switch (kind) {
  case DIRECTIVE_LEFT:
    return ASSOCIATE_LEFT;
  case DIRECTIVE_RIGHT:
    return ASSOCIATE_RIGHT;
  case DIRECTIVE_NONASSOC:
    return ASSOCIATE_NEVER;
  default:
    return ASSOCIATE_UNDECIDED;
  }
}

static SymbolDraft *set_precedence(Builder *builder, const Declaration *declaration, Word word) {
  SymbolDraft *token = declared_token(builder, word);
  Precedence *precedence = &token->symbol.precedence;
  if (builder->grammar->is_ordered && declaration != builder->precedence_declaration)
    report_error(builder->diagnostics, declaration->location,
                 "under %%ordered the order of the alternatives says how operators bind, so there is no %s",
                 declaration->directive->name);
  builder->precedence_level += declaration != builder->precedence_declaration;
  builder->precedence_declaration = declaration;
  if (precedence->level && !token->is_undefined)
    diagnostic_add_note(report_error(builder->diagnostics, word.location, "%s already has a precedence",
                                     quoted_name(builder, token)),
                        precedence->location, "it is declared here");
  *precedence =
      (Precedence){builder->precedence_level, associativity_of(declaration->directive->kind), word.location};
  return token;
}

/* A literal names only the literals of its token, which may have patterns too. */
static void set_soft(Builder *builder, Word word) {
  SymbolDraft *token = require_token(builder, resolve_symbol(builder, word), word.location);
  token->soft_location = word.location;
  token->has_soft_literals = true;
  token->has_soft_patterns |= word.kind == WORD_NAME;
}

/* A Bison file may give a type to a name that it never uses. */
static SymbolDraft *typed_symbol(Builder *builder, const Declaration *declaration, Word word) {
  if (builder->yacc && word.kind == WORD_NAME && !find_name(builder, word)) {
    report_warning(builder->diagnostics, WARNING_UNREACHABLE, word.location,
                   "'%.*s' has a type, but no rule, and is not a declared token", WORD_TEXT(word));
    return builder->invalid;
  }
  SymbolDraft *symbol = resolve_symbol(builder, word);
  if (declaration->directive->kind == DIRECTIVE_NTERM && symbol->symbol.kind == SYMBOL_TOKEN &&
      !symbol->is_undefined)
    report_error(builder->diagnostics, word.location, "%s is a token, but %%nterm declares nonterminals",
                 quoted_name(builder, symbol));
  return symbol;
}

static void read_symbol_entry(Builder *builder, const Declaration *declaration, const Entry *entry,
                              Word tag) {
  const DirectiveKind kind = declaration->directive->kind;
  SymbolDraft *symbol = NULL;
  if (declares_precedence(kind))
    symbol = set_precedence(builder, declaration, entry->symbol);
  else if (kind == DIRECTIVE_TOKEN)
    symbol = declared_token(builder, entry->symbol);
  else if (kind == DIRECTIVE_TYPE || kind == DIRECTIVE_NTERM)
    symbol = typed_symbol(builder, declaration, entry->symbol);
  else if (kind == DIRECTIVE_SOFT)
    set_soft(builder, entry->symbol);
  else if (kind == DIRECTIVE_INLINE || kind == DIRECTIVE_COLLAPSE)
    set_node_use(builder, declaration, entry->symbol, tag);
  if (symbol && tag.kind != WORD_NONE)
    set_type(builder, symbol, tag);
  else if (kind == DIRECTIVE_TYPE && !builder->yacc && entry == declaration->entries.items[0])
    report_error(builder->diagnostics, entry->symbol.location,
                 "a type must come first; the form is %%type <type> name...");
  if (entry->number.kind != WORD_NONE && kind != DIRECTIVE_TOKEN &&
      (!declares_precedence(kind) || entry->symbol.kind == WORD_STRING))
    report_error(builder->diagnostics, entry->number.location,
                 "unexpected number; only the name of a token takes one");
}

void read_symbol_declarations(Builder *builder) {
  for (uint32_t i = 0; i < builder->syntax->declarations.count; i++) {
    const Declaration *declaration = builder->syntax->declarations.items[i];
    const Directive *directive = declaration->directive;
    const bool is_list = directive->token == LEX_TOKEN || directive->token == LEX_WITH_SYMBOLS;
    if (!declaration->entries.count && (is_list || directive->token == LEX_WITH_CODE_AND_SYMBOLS))
      report_incomplete(builder->diagnostics, directive, declaration->location);
  }
  read_entries(builder, read_symbol_entry);
}

void resolve_uses(Builder *builder) {
  for (uint32_t i = 0; i < builder->syntax->uses.count; i++) {
    Element *element = builder->syntax->uses.items[i];
    const Word word = element->word;
    if (element->classes.count > 1 && element->kind == ELEMENT_RESTRICTION)
      report_error(builder->diagnostics, word.location, "under %%characters a restriction is one character");
    if (element->classes.count)
      continue;
    const bool declares = builder->yacc && element->kind == ELEMENT_PRECEDENCE;
    element->symbol = declares ? declare_token(builder, word) : resolve_symbol(builder, word);
    if (element->kind != ELEMENT_SYMBOL)
      element->symbol = require_token(builder, element->symbol, word.location);
    SymbolDraft *symbol = element->symbol;
    symbol->is_used = true;
    if (symbol->undefined_error && word.location.begin &&
        word.location.source->text[word.location.begin - 1] == '\n') {
      diagnostic_add_note(symbol->undefined_error, word.location,
                          "if its rule begins here, the ':' is missing");
      symbol->undefined_error = NULL;
    }
  }
}

static void add_start(Builder *builder, const Declaration *declaration, const Entry *entry, Word tag) {
  if (declaration->directive->kind != DIRECTIVE_START)
    return;
  SymbolDraft *symbol = entry->symbol.kind == WORD_NAME ? resolve_symbol(builder, entry->symbol) : NULL;
  if (tag.kind != WORD_NONE)
    report_error(builder->diagnostics, entry->symbol.location,
                 "%%start gives no type to a symbol; use %%type");
  if (!symbol || (symbol->symbol.kind == SYMBOL_TOKEN && !symbol->is_undefined)) {
    report_error(builder->diagnostics, entry->symbol.location,
                 "the start symbol must be a nonterminal, not a token");
  } else if (!symbol->symbol.is_start) {
    symbol->symbol.is_start = true;
    VECTOR_PUSH(builder->arena, builder->grammar->starts, symbol->id);
  }
}

/* An include at the top of a file does not take the start away from that file's own first rule. */
static SymbolId first_head(const Syntax *syntax) {
  for (uint32_t i = 0; i < syntax->definitions.count; i++)
    if (syntax->definitions.items[i].head->word.location.source == syntax->files.items[0])
      return syntax->definitions.items[i].head->symbol->id;
  return syntax->definitions.items[0].head->symbol->id;
}

void read_start_symbols(Builder *builder) {
  Grammar *grammar = builder->grammar;
  read_entries(builder, add_start);
  if (!grammar->starts.count)
    VECTOR_PUSH(builder->arena, grammar->starts, first_head(builder->syntax));
  grammar->start = grammar->starts.items[0];
  builder->symbols.items[grammar->start]->symbol.is_start = true;
}
