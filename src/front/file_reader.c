#include "front/file_reader.h"

#include "base/path.h"
#include "base/text.h"
#include "front/literal.h"
#include "front/plain_notation.h"
#include "front/unit_stream.h"

#include <string.h>
#include <sys/stat.h>

/* The first operator tells. */
static Notation find_notation(const Source *source, bool *has_declaration) {
  Arena scratch = {0};
  UnitScanner scanner;
  unit_scanner_open(&scanner, &scratch, NULL, source, NOTATION_ARROW);
  Unit unit = unit_scanner_next(&scanner);
  for (; unit.kind != LEX_OPERATOR && unit.kind != LEX_END; unit = unit_scanner_next(&scanner))
    *has_declaration |= unit.directive || unit.kind == LEX_UNKNOWN_DIRECTIVE;
  const bool is_arrow = unit.kind == LEX_OPERATOR && !word_is(unit.word, ":");
  unit_scanner_close(&scanner);
  arena_free(&scratch);
  return is_arrow ? NOTATION_ARROW : NOTATION_COLON;
}

static void read_file(FileReader *reader, const Source *source) {
  Syntax *syntax = reader->syntax;
  VECTOR_PUSH(syntax->lasting, syntax->files, source);
  bool has_declaration = false;
  const Notation notation = syntax->is_yacc ? NOTATION_YACC : find_notation(source, &has_declaration);
  /* An included file shares the declarations of its includer, so it is never plain. */
  if (notation == NOTATION_ARROW && !has_declaration && !reader->depth &&
      read_plain_notation(syntax, source, reader->diagnostics)) {
    syntax->is_plain = true;
    return;
  }
  UnitStream stream = {.reader = reader, .syntax = syntax, .diagnostics = reader->diagnostics};
  unit_scanner_open(&stream.scanner, syntax->lasting, reader->diagnostics, source, notation);
  if (grammar_bison_parse(&stream) != 0 && stream.latest.kind != LEX_END)
    reader->is_incomplete = true;
  unit_scanner_close(&stream.scanner);
}

/* The same number for every path to one file; NO_ID where there is none. */
static uint32_t identify(FileReader *reader, const char *path, bool *is_new) {
  struct stat status;
  if (stat(path, &status) != 0)
    return NO_ID;
  const uint64_t identity[] = {(uint64_t)status.st_dev, (uint64_t)status.st_ino};
  return key_table_add(&reader->identities, identity, sizeof identity, is_new);
}

bool read_syntax(Syntax *syntax, const Source *source, Diagnostics *diagnostics) {
  FileReader reader = {.syntax = syntax, .diagnostics = diagnostics, .identities = {.arena = syntax->arena}};
  reader.open_files[0] = identify(&reader, source->path, NULL);
  read_file(&reader, source);
  return !reader.is_incomplete;
}

static const char *path_beside(Arena *arena, const char *includer, const char *path) {
  const char *folder = path[0] == '/' ? "" : path_folder(arena, includer);
  /* Here, - is not standard input. */
  return arena_format(arena, "%s%s", !folder[0] && !strcmp(path, "-") ? "./" : folder, path);
}

static bool is_open(const FileReader *reader, uint32_t file) {
  for (uint32_t depth = 0; depth <= reader->depth; depth++)
    if (reader->open_files[depth] == file)
      return true;
  return false;
}

static const Source *load(FileReader *reader, const char *path, Location location) {
  const char *problem = NULL;
  if (reader->depth == INCLUDE_DEPTH_LIMIT) {
    report_limit(reader->diagnostics, location, "includes nest deeper than the limit of %d",
                 INCLUDE_DEPTH_LIMIT);
    return NULL;
  }
  const Source *source = source_read(reader->syntax->lasting, path, &problem);
  if (!source)
    (problem == source_too_large ? report_limit : report_error)(reader->diagnostics, location,
                                                                "cannot include %s: %s", path, problem);
  return source;
}

void file_reader_include(FileReader *reader, Word word) {
  Arena *arena = reader->syntax->arena;
  const char *path =
      path_beside(arena, word.location.source->path, literal_decode(arena, reader->diagnostics, word).bytes);
  bool is_new = true;
  const uint32_t file = identify(reader, path, &is_new);
  VECTOR_PUSH(arena, reader->syntax->includes, (Include){word, NULL});
  if (!is_new) {
    if (is_open(reader, file))
      report_error(reader->diagnostics, word.location, "%s is already being read: the includes form a loop",
                   path);
    return;
  }
  const Source *source = load(reader, path, word.location);
  if (!source) {
    reader->is_incomplete = true;
    return;
  }
  VECTOR_LAST(reader->syntax->includes).source = source;
  reader->open_files[++reader->depth] = file;
  read_file(reader, source);
  reader->depth--;
}

void file_reader_set_epilogue(FileReader *reader, Word code) {
  if (!reader->depth)
    reader->syntax->epilogue = code.code;
  else if (code.text[strspn(code.text, " \t\n")])
    report_error(reader->diagnostics,
                 (Location){code.location.source, code.location.begin, code.location.begin + 2},
                 "an included file cannot end with C code; use %%code { ... }");
}
