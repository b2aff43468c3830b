/* Finds and reads the lexer and the imports of a grammar. */
#include "base/path.h"
#include "front/antlr/antlr_grammar.h"
#include "front/file_reader.h"

#include <string.h>

static bool is_loaded(const AntlrGrammar *grammar, const char *path) {
  const SourceVector files = grammar->translation->files;
  for (uint32_t i = 0; i < files.count; i++)
    if (strcmp(files.items[i]->path, path) == 0)
      return true;
  return false;
}

static const char *path_of(const AntlrGrammar *grammar, Word name) {
  return arena_format(grammar->arena, "%s%.*s.g4", path_folder(grammar->arena, grammar->main->source->path),
                      WORD_TEXT(name));
}

static const AntlrFile *read_beside(const AntlrGrammar *grammar, Word name, const char *role) {
  Translation *translation = grammar->translation;
  const char *path = path_of(grammar, name), *problem = NULL;
  const Source *source = source_read(translation->arena, path, &problem);
  if (!source) {
    (problem == source_too_large ? report_limit : report_error)(
        grammar->diagnostics, name.location, "cannot read %s, %s: %s", role, path, problem);
    return NULL;
  }
  VECTOR_PUSH(translation->arena, translation->files, source);
  return antlr_file_read(grammar->arena, source, grammar->options, grammar->diagnostics);
}

static bool may_import(const AntlrFile *importer, const AntlrFile *imported) {
  return importer->kind == imported->kind || importer->kind == ANTLR_COMBINED;
}

/* Depth first, as the first rule of a name is the one that counts. */
static bool add_with_imports(AntlrGrammar *grammar, const AntlrFile *file, uint32_t depth) {
  bool is_well = true;
  VECTOR_PUSH(grammar->arena, grammar->files, file);
  for (uint32_t i = 0; i < file->imports.count; i++) {
    const Word name = file->imports.items[i];
    if (is_loaded(grammar, path_of(grammar, name)))
      continue;
    if (depth == INCLUDE_DEPTH_LIMIT) {
      report_limit(grammar->diagnostics, name.location, "imports nest deeper than the limit of %d",
                   INCLUDE_DEPTH_LIMIT);
      return false;
    }
    const AntlrFile *imported = read_beside(grammar, name, "the imported grammar");
    if (imported && !may_import(file, imported))
      report_error(grammar->diagnostics, name.location, "a %s grammar imports only grammars of its own kind",
                   file->kind == ANTLR_LEXER ? "lexer" : "parser");
    is_well &= imported && may_import(file, imported) && add_with_imports(grammar, imported, depth + 1);
  }
  return is_well;
}

/* With no tokenVocab, that of XParser is XLexer. */
static Word lexer_name(const AntlrGrammar *grammar) {
  Word name = antlr_setting(grammar->main->options, "tokenVocab");
  if (name.length)
    return name;
  name = grammar->main->name;
  const char *own = arena_string(grammar->arena, name.text, name.length);
  name.length -= string_ends_with(own, "Parser") ? (uint32_t)strlen("Parser") : 0;
  name.text = arena_format(grammar->arena, "%.*sLexer", WORD_TEXT(name));
  name.length = (uint32_t)strlen(name.text);
  return name;
}

static bool add_lexer(AntlrGrammar *grammar) {
  const Word name = lexer_name(grammar);
  grammar->lexer = read_beside(grammar, name, "the grammar's lexer");
  if (!grammar->lexer)
    return false;
  if (grammar->lexer->kind == ANTLR_LEXER)
    return add_with_imports(grammar, grammar->lexer, 0);
  report_error(grammar->diagnostics, name.location,
               "'%.*s' is no lexer grammar; it must start with 'lexer grammar'", WORD_TEXT(name));
  return false;
}

bool antlr_load_files(AntlrGrammar *grammar) {
  const AntlrFile *main = antlr_file_read(grammar->arena, grammar->translation->files.items[0],
                                          grammar->options, grammar->diagnostics);
  grammar->main = grammar->lexer = main;
  if (!main)
    return false;
  if (main->kind == ANTLR_LEXER) {
    report_error(grammar->diagnostics, main->name.location,
                 "this is a lexer grammar; name the parser grammar that uses it, and gramc reads both");
    return false;
  }
  const bool has_lexer = main->kind == ANTLR_COMBINED || add_lexer(grammar);
  return add_with_imports(grammar, main, 0) && has_lexer;
}
