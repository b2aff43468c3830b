/* What each name stands for, and what uses it. */
#include "base/spelling.h"
#include "front/antlr/antlr_grammar.h"

#include <string.h>

enum { MOST_SUGGESTIONS = 100 };

AntlrSymbol *antlr_find(const AntlrGrammar *grammar, Word name) {
  const uint32_t id = key_table_find(&grammar->names, name.text, name.length);
  return id == NO_ID ? NULL : grammar->symbols.items[id];
}

AntlrSymbol *antlr_declare(AntlrGrammar *grammar, Word name) {
  const uint32_t id = key_table_add(&grammar->names, name.text, name.length, NULL);
  if (id == grammar->symbols.count)
    VECTOR_PUSH(grammar->arena, grammar->symbols,
                arena_copy(grammar->arena, &(AntlrSymbol){.name = name}, 1, sizeof(AntlrSymbol)));
  return grammar->symbols.items[id];
}

static bool ignores_case(const AntlrGrammar *grammar, AntlrSettings options, bool otherwise) {
  const Word value = antlr_setting(options, "caseInsensitive");
  if (value.length && !word_is(value, "true") && !word_is(value, "false"))
    report_error(grammar->diagnostics, value.location, "caseInsensitive is true or false");
  return value.length ? word_is(value, "true") : otherwise;
}

static void check_place(const AntlrGrammar *grammar, const AntlrFile *file, const AntlrRule *rule) {
  const Word name = rule->name;
  const bool is_token = antlr_names_token(name);
  if (word_is(name, "EOF"))
    report_error(grammar->diagnostics, name.location, "EOF is the end of the input, and cannot have a rule");
  else if (file->kind == (is_token ? ANTLR_PARSER : ANTLR_LEXER))
    report_error(grammar->diagnostics, name.location,
                 "by its first letter '%.*s' is a %s rule, which a %s grammar cannot have", WORD_TEXT(name),
                 is_token ? "lexer" : "parser", is_token ? "parser" : "lexer");
  else if (!is_token && rule->is_fragment)
    report_error(grammar->diagnostics, name.location,
                 "only a lexer rule can be a fragment; start its name with a capital");
}

static void define(AntlrGrammar *grammar, const AntlrFile *file, const AntlrRule *rule) {
  AntlrSymbol *symbol = antlr_declare(grammar, rule->name);
  check_place(grammar, file, rule);
  if (symbol->rule && symbol->name.location.source == file->source)
    diagnostic_add_note(report_error(grammar->diagnostics, rule->name.location,
                                     "'%.*s' has two rules; join their alternatives with '|'",
                                     WORD_TEXT(rule->name)),
                        symbol->name.location, "the first is here");
  if (symbol->rule)
    return;
  symbol->rule = rule;
  if (!antlr_names_token(rule->name))
    return;
  symbol->ignores_case = ignores_case(grammar, rule->options, grammar->ignores_case);
  grammar->spells_cases |= symbol->ignores_case != grammar->ignores_case;
}

static const char *suggestion(const AntlrGrammar *grammar, Word name) {
  Spelling spelling = {.word = arena_string(grammar->arena, name.text, name.length)};
  const bool is_worthwhile = grammar->unknown_names < MOST_SUGGESTIONS;
  for (uint32_t i = 0; is_worthwhile && i < grammar->symbols.count; i++) {
    const AntlrSymbol *symbol = grammar->symbols.items[i];
    if (symbol->rule)
      spelling_consider(&spelling, arena_string(grammar->arena, symbol->name.text, symbol->name.length));
  }
  return spelling_hint(grammar->arena, &spelling, "");
}

static void use_in_lexer(AntlrGrammar *grammar, Word name) {
  AntlrSymbol *symbol = antlr_find(grammar, name);
  if (!antlr_names_token(name))
    report_error(grammar->diagnostics, name.location,
                 "a lexer rule cannot use the parser rule '%.*s'; make that a fragment", WORD_TEXT(name));
  else if (!symbol || !symbol->rule)
    report_error(grammar->diagnostics, name.location, "'%.*s' has no lexer rule%s", WORD_TEXT(name),
                 suggestion(grammar, name));
  else
    symbol->is_part = true;
  grammar->unknown_names += !symbol;
}

static void use_in_parser(AntlrGrammar *grammar, Word name) {
  const AntlrSymbol *symbol = antlr_find(grammar, name);
  if (!symbol && !antlr_names_token(name))
    report_error(grammar->diagnostics, name.location, "'%.*s' has no rule%s", WORD_TEXT(name),
                 suggestion(grammar, name));
  else if (!symbol)
    report_warning(grammar->diagnostics, WARNING_NOTATION, name.location,
                   "'%.*s' has no lexer rule, so no text matches it%s", WORD_TEXT(name),
                   suggestion(grammar, name));
  else if (symbol->rule && symbol->rule->is_fragment && !symbol->is_named)
    report_warning(grammar->diagnostics, WARNING_NOTATION, name.location,
                   "'%.*s' is a fragment, which makes no token; remove 'fragment' from its rule",
                   WORD_TEXT(name));
  grammar->unknown_names += !symbol;
  antlr_declare(grammar, name)->is_named = true;
}

static bool has_property(Word set) {
  for (uint32_t at = 0; at + 1 < set.length; at++)
    if (set.text[at] == '\\' && strchr("pP", set.text[++at]))
      return true;
  return false;
}

static void note_uses(AntlrGrammar *grammar, AntlrAlternatives alternatives, bool is_lexical) {
  for (uint32_t i = 0; i < alternatives.count; i++)
    for (uint32_t at = 0; at < alternatives.items[i]->elements.count; at++) {
      const AntlrElement *element = alternatives.items[i]->elements.items[at];
      if (element->kind == ANTLR_NAME && !word_is(element->word, "EOF"))
        (is_lexical ? use_in_lexer : use_in_parser)(grammar, element->word);
      /* ANTLR leaves the cases of a property alone. */
      grammar->spells_cases |= element->kind == ANTLR_SET && has_property(element->word);
      note_uses(grammar, element->alternatives, is_lexical);
    }
}

static void add_mode(AntlrGrammar *grammar, Word mode) {
  for (uint32_t i = 0; i < grammar->modes.count && i <= MODE_LIMIT; i++)
    if (words_equal(grammar->modes.items[i], mode))
      return;
  if (!word_is(mode, "DEFAULT_MODE"))
    VECTOR_PUSH(grammar->arena, grammar->modes, mode);
}

static void declare_tokens_and_modes(AntlrGrammar *grammar, const AntlrFile *file) {
  for (uint32_t i = 0; i < file->tokens.count; i++)
    antlr_declare(grammar, file->tokens.items[i]);
  for (uint32_t i = 0; i < file->modes.count; i++)
    add_mode(grammar, file->modes.items[i]);
}

void antlr_resolve_names(AntlrGrammar *grammar) {
  grammar->ignores_case = ignores_case(grammar, grammar->lexer->options, false);
  for (uint32_t i = 0; i < grammar->files.count; i++)
    for (uint32_t j = 0; j < grammar->files.items[i]->rules.count; j++)
      define(grammar, grammar->files.items[i], grammar->files.items[i]->rules.items[j]);
  const uint32_t defined = grammar->symbols.count;
  for (uint32_t i = 0; i < grammar->files.count; i++)
    declare_tokens_and_modes(grammar, grammar->files.items[i]);
  for (uint32_t i = 0; i < defined; i++) {
    AntlrSymbol *symbol = grammar->symbols.items[i];
    const bool is_lexical = antlr_names_token(symbol->name);
    note_uses(grammar, symbol->rule->alternatives, is_lexical);
    if (!is_lexical || symbol->rule->is_fragment)
      continue;
    symbol->effect = antlr_effect_of(grammar, symbol->rule);
    if (symbol->effect.outcome == MATCH_TOKEN)
      antlr_declare(grammar, symbol->effect.type)->is_produced = true;
    antlr_note_literal(grammar, symbol);
  }
}
