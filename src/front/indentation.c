/* %indent and %brackets. */
#include "front/builder.h"
#include "grammar/pattern.h"

enum { INDENTATION_TOKENS = 3 };

static const Pattern *character_pattern(Arena *arena, uint32_t character) {
  return pattern_of_set(arena, character_set_of(arena, character, character));
}

static PatternVector both(Arena *arena, const Pattern *first, const Pattern *second) {
  PatternVector parts = {0};
  VECTOR_PUSH(arena, parts, first);
  VECTOR_PUSH(arena, parts, second);
  return parts;
}

/* As the last of the patterns, it takes only the line ends that no other does. */
static void add_line_end(Builder *builder, Location location) {
  Arena *arena = builder->arena;
  Lexicon *lexicon = &builder->grammar->lexicon;
  const Pattern *line_feed = character_pattern(arena, '\n');
  const Pattern *from_return =
      pattern_sequence(arena, both(arena, character_pattern(arena, '\r'),
                                   pattern_repeat(arena, line_feed, (Quantifier){0, 1, false})));
  Lexeme lexeme = {.token = lexicon->indentation.newline,
                   .pattern = pattern_choice(arena, both(arena, line_feed, from_return)),
                   .ends_line = true,
                   .location = location};
  for (uint32_t mode = 0; mode < lexicon->modes.count; mode++)
    VECTOR_PUSH(arena, lexeme.modes, mode);
  VECTOR_PUSH(arena, lexicon->lexemes, lexeme);
}

/* Whether they are three different tokens of the user's. Words in quotes behind one are what messages call
 * it. */
static bool read_names(Builder *builder, const Declaration *declaration,
                       SymbolId tokens[INDENTATION_TOKENS]) {
  uint32_t count = 0;
  SymbolDraft *named = NULL;
  for (uint32_t i = 0; i < declaration->entries.count; i++) {
    const Word word = declaration->entries.items[i]->symbol;
    if (word.kind == WORD_STRING && named) {
      set_display(builder, named, word);
      named = NULL;
      continue;
    }
    if (word.kind != WORD_NAME || count == INDENTATION_TOKENS)
      return false;
    named = declared_token(builder, word);
    if (named->id < FIRST_USER_TOKEN || (count && (named->id == tokens[0] || named->id == tokens[count - 1])))
      return false;
    tokens[count++] = named->id;
  }
  return count == INDENTATION_TOKENS;
}

static void read_indent(Builder *builder, const Declaration *declaration) {
  Indentation *indentation = &builder->grammar->lexicon.indentation;
  SymbolId tokens[INDENTATION_TOKENS];
  if (indentation->newline) {
    report_error(builder->diagnostics, declaration->location, "a grammar has only one %%indent");
  } else if (!read_names(builder, declaration, tokens)) {
    report_error(
        builder->diagnostics, declaration->location,
        "%%indent takes three different names of tokens; the form is %%indent NEWLINE INDENT DEDENT");
  } else {
    for (uint32_t i = 0; i < INDENTATION_TOKENS; i++)
      if (builder->symbols.items[tokens[i]]->soft_location.source)
        report_warning(builder->diagnostics, WARNING_NOTATION,
                       builder->symbols.items[tokens[i]]->soft_location,
                       "%%indent makes this token wherever the lines say so, whatever %%soft says");
    *indentation = (Indentation){tokens[0], tokens[1], tokens[2]};
    add_line_end(builder, declaration->entries.items[0]->symbol.location);
  }
}

static void read_bracket(Builder *builder, Word word, int nesting) {
  const Indentation *made = &builder->grammar->lexicon.indentation;
  if (word.kind == WORD_TAG) {
    report_error(builder->diagnostics, word.location, "%%brackets takes tokens, and no type");
    return;
  }
  SymbolDraft *token = require_token(builder, resolve_symbol(builder, word), word.location);
  if (token->is_undefined)
    return;
  if (token->id < FIRST_USER_TOKEN || token->id == made->newline || token_changes_level(made, token->id))
    report_error(builder->diagnostics, word.location, "%s cannot be a bracket", quoted_name(builder, token));
  else if (token->nesting == -nesting)
    report_error(builder->diagnostics, word.location, "%s cannot both open and close a pair of %%brackets",
                 quoted_name(builder, token));
  token->nesting = nesting;
}

static void read_brackets(Builder *builder, const Declaration *declaration, bool has_indent) {
  if (!has_indent)
    report_error(builder->diagnostics, declaration->location, "%%brackets means nothing without %%indent");
  else if (declaration->entries.count % 2)
    report_error(builder->diagnostics, VECTOR_LAST(declaration->entries)->symbol.location,
                 "this opener has no closer; %%brackets takes pairs, as in %%brackets '(' ')' '[' ']'");
  for (uint32_t i = 0; i < declaration->entries.count; i++)
    read_bracket(builder, declaration->entries.items[i]->symbol, i % 2 ? -1 : 1);
}

void read_indentation(Builder *builder) {
  const Syntax *syntax = builder->syntax;
  bool has_indent = false;
  for (uint32_t i = 0; i < syntax->declarations.count; i++) {
    const Declaration *declaration = syntax->declarations.items[i];
    has_indent |= declaration->directive->kind == DIRECTIVE_INDENT;
    if (declaration->directive->kind == DIRECTIVE_INDENT && declaration->entries.count)
      read_indent(builder, declaration);
  }
  for (uint32_t i = 0; i < syntax->declarations.count; i++)
    if (syntax->declarations.items[i]->directive->kind == DIRECTIVE_BRACKETS)
      read_brackets(builder, syntax->declarations.items[i], has_indent);
}
