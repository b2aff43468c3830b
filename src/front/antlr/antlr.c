#include "front/antlr/antlr.h"

#include "base/spelling.h"
#include "front/antlr/antlr_grammar.h"

#include <string.h>

/* They name things in the code that ANTLR writes, and change no parse. */
static bool is_about_target(Word option) {
  return word_is(option, "language") || word_is(option, "TokenLabelType") || word_is(option, "accessLevel") ||
         word_is(option, "exportMacro") || word_is(option, "contextSuperClass");
}

static void check_option(const AntlrGrammar *grammar, const AntlrFile *file, Word name) {
  if (word_is(name, "superClass"))
    report_warning(grammar->diagnostics, WARNING_NOTATION, name.location,
                   "the superClass is target code, so whatever it does to tokens or rules is dropped");
  else if (word_is(name, "tokenVocab") && file == grammar->main && file->kind == ANTLR_COMBINED)
    report_warning(grammar->diagnostics, WARNING_NOTATION, name.location,
                   "a combined grammar has its own lexer; to use this one, write 'parser grammar'");
  else if (!word_is(name, "tokenVocab") && !word_is(name, "caseInsensitive") && !is_about_target(name))
    report_warning(grammar->diagnostics, WARNING_NOTATION, name.location,
                   "ANTLR 4 has no option '%.*s', and ignores it, as gramc does", WORD_TEXT(name));
}

static const AntlrSymbol *find_start(const AntlrGrammar *grammar) {
  Spelling spelling = {.word = grammar->options->start};
  for (uint32_t i = 0; i < grammar->symbols.count; i++) {
    const AntlrSymbol *symbol = grammar->symbols.items[i];
    if (!symbol->rule || antlr_names_token(symbol->name))
      continue;
    if (!spelling.word || word_is(symbol->name, spelling.word))
      return symbol;
    spelling_consider(&spelling, arena_string(grammar->arena, symbol->name.text, symbol->name.length));
  }
  if (spelling.word)
    report_error(grammar->diagnostics, (Location){0}, "the grammar has no parser rule '%s'%s", spelling.word,
                 spelling_hint(grammar->arena, &spelling, ""));
  else
    report_error(grammar->diagnostics, grammar->main->name.location,
                 "the grammar has no parser rule; their names start with a small letter");
  return NULL;
}

static void write_settings(const AntlrGrammar *grammar, const AntlrSymbol *start) {
  Translation *translation = grammar->translation;
  translation_blank_line(translation);
  translation_join(translation, grammar->main->name.location, "%%ordered");
  translation_line(translation, (Location){0}, 0);
  translation_join(translation, start->name.location, "%%start %.*s", WORD_TEXT(start->name));
  if (!grammar->modes.count)
    return;
  translation_line(translation, (Location){0}, 0);
  translation_join(translation, (Location){0}, "%%unbalanced");
  for (uint32_t i = 0; i < grammar->modes.count; i++) {
    const Word mode = grammar->modes.items[i];
    translation_line(translation, (Location){0}, 0);
    translation_join(translation, mode.location, "%%mode %s", antlr_mode_name(grammar, mode));
  }
}

static void write_file(AntlrGrammar *grammar, const AntlrFile *file, const AntlrSymbol *start) {
  Translation *translation = grammar->translation;
  translation_blank_line(translation);
  for (uint32_t i = 0; i < file->options.count; i++)
    check_option(grammar, file, file->options.items[i].name);
  for (uint32_t i = 0; i < file->comments.count; i++)
    translation_note_comment(translation, file->comments.items[i].location, file->comments.items[i].text);
  translation_write_comments(translation, file->name.location);
  if (start && file == grammar->files.items[0])
    write_settings(grammar, start);
  for (uint32_t i = 0; i < file->rules.count; i++) {
    const AntlrRule *rule = file->rules.items[i];
    const AntlrSymbol *symbol = antlr_find(grammar, rule->name);
    if (symbol->rule == rule && antlr_names_token(rule->name))
      antlr_write_lexer_rule(grammar, symbol);
    else if (symbol->rule == rule)
      antlr_write_parser_rule(grammar, rule);
  }
  translation_write_comments(translation, (Location){0});
}

void antlr_translate(Translation *translation, const ReaderOptions *options, Diagnostics *diagnostics) {
  Arena scratch = {0};
  AntlrGrammar grammar = {&scratch,
                          diagnostics,
                          options,
                          translation,
                          .names = {.arena = &scratch},
                          .alias_texts = {.arena = &scratch},
                          .folding = {.arena = &scratch, .encoding = ENCODING_UTF8}};
  if (antlr_load_files(&grammar)) {
    antlr_resolve_names(&grammar);
    const AntlrSymbol *start = find_start(&grammar);
    /* A grammar may have several entries, of which this picks one. */
    if (options->start)
      diagnostics_disable_by_default(diagnostics, WARNING_UNREACHABLE);
    for (uint32_t i = 0; i < grammar.files.count; i++)
      write_file(&grammar, grammar.files.items[i], start);
    antlr_write_bare_tokens(&grammar);
  }
  arena_free(&scratch);
}
