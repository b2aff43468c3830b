#include "front/reader.h"

#include "front/builder.h"
#include "front/file_reader.h"
#include "front/notations.h"

#include <string.h>

static void copy_symbols(Builder *builder) {
  Grammar *grammar = builder->grammar;
  Symbol *symbols = ARENA_ARRAY(builder->arena, Symbol, builder->symbols.count);
  for (SymbolId id = 0; id < builder->symbols.count; id++)
    symbols[id] = builder->symbols.items[id]->symbol;
  grammar->symbols = symbols;
  grammar->symbol_count = builder->symbols.count;
}

static void copy_rules(Builder *builder) {
  Grammar *grammar = builder->grammar;
  Rule *rules = ARENA_ARRAY(builder->arena, Rule, builder->rules.count);
  for (RuleId id = 0; id < builder->rules.count; id++)
    rules[id] = builder->rules.items[id]->rule;
  grammar->rules = rules;
  grammar->rule_count = builder->rules.count;
}

static bool names_end(const Grammar *grammar) {
  for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
    for (uint32_t at = 0; at < rule->length; at++)
      if (rule->body[at].symbol == TOKEN_END)
        return true;
  return false;
}

Builder build_grammar(const Syntax *syntax, const ReaderOptions *options, Diagnostics *diagnostics) {
  Builder builder = builder_start(syntax, diagnostics);
  Grammar *grammar = builder.grammar;
  grammar->source = syntax->files.items[0];
  grammar->files = syntax->files;
  grammar->is_plain = syntax->is_plain;
  grammar->commits = options->commits;

  if (syntax->is_yacc)
    read_given_defines(&builder, &options->defines);
  read_settings(&builder);
  declare_nonterminals(&builder);
  if (builder.reads_characters)
    read_characters(&builder);
  declare_tokens(&builder);
  if (!builder.reads_characters)
    read_lexemes(&builder);
  read_symbol_declarations(&builder);
  resolve_uses(&builder);
  read_guards(&builder);
  read_indentation(&builder);
  declare_hooks(&builder);
  if (syntax->is_yacc)
    order_yacc_tokens(&builder);
  number_symbols(&builder);
  read_start_symbols(&builder);

  expand_rules(&builder);
  name_nodes(&builder);
  infer_types(&builder);
  resolve_actions(&builder);
  if (!syntax->is_yacc)
    read_action_flow(&builder);
  check_default_values(&builder);
  assign_destructors(&builder);
  (builder.reads_characters ? finish_character_tokens : finish_lexemes)(&builder);
  if (syntax->is_yacc)
    finish_yacc_settings(&builder);

  copy_symbols(&builder);
  copy_rules(&builder);
  grammar->matches_end = (!syntax->is_yacc || options->is_interpreted) && names_end(grammar);
  if (syntax->is_yacc && !diagnostics_error_count(diagnostics))
    give_bison_warnings(&builder);
  return builder;
}

static bool has_yacc_name(const Source *source) {
  const char *dot = strrchr(source->path, '.');
  return dot && (!strcmp(dot, ".y") || !strcmp(dot, ".yy") || !strcmp(dot, ".ypp"));
}

static Grammar *read_directly(Arena *arena, const Source *source, const ReaderOptions *options,
                              Diagnostics *diagnostics) {
  const size_t earlier_errors = diagnostics_error_count(diagnostics);
  Arena scratch = {0};
  Syntax syntax = {.arena = &scratch, .lasting = arena, .is_yacc = options->is_yacc || has_yacc_name(source)};
  Grammar *grammar = NULL;
  if (read_syntax(&syntax, source, diagnostics)) {
    if (syntax.definitions.count)
      grammar = build_grammar(&syntax, options, diagnostics).grammar;
    else if (diagnostics_error_count(diagnostics) == earlier_errors)
      report_error(diagnostics, (Location){source, source->length, source->length},
                   "the grammar has no rules");
  }
  arena_free(&scratch);
  return diagnostics_error_count(diagnostics) == earlier_errors ? grammar : NULL;
}

static const Grammar *read_translated(Arena *arena, const Source *source, const NotationRow *notation,
                                      const ReaderOptions *options, Diagnostics *diagnostics) {
  const size_t earlier_errors = diagnostics_error_count(diagnostics);
  Translation translation = translation_start(arena, source);
  notation->translate(&translation, options, diagnostics);
  if (diagnostics_error_count(diagnostics) != earlier_errors)
    return NULL;
  const Source *text = translation_finish(&translation, diagnostics);
  Grammar *grammar = text ? read_directly(arena, text, options, diagnostics) : NULL;
  if (!grammar)
    return NULL;
  grammar_relocate(arena, grammar);
  grammar->source = source;
  grammar->files = translation.files;
  grammar->notation = &notation->words;
  grammar->translation = text;
  return grammar;
}

const Grammar *grammar_read_with(Arena *arena, const Source *source, const ReaderOptions *options,
                                 Diagnostics *diagnostics) {
  const NotationRow *notation = options->is_yacc ? NULL : notation_of(source->path);
  return notation ? read_translated(arena, source, notation, options, diagnostics)
                  : read_directly(arena, source, options, diagnostics);
}

const Grammar *grammar_read(Arena *arena, const Source *source, Diagnostics *diagnostics) {
  return grammar_read_with(arena, source, &(ReaderOptions){0}, diagnostics);
}
