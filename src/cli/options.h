/* What the command line asks for. To add an option, add a field here and a row in option_table.c. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "base/diagnostics.h"
#include "base/vector.h"
#include "cli/commands.h"
#include "emit/dependencies.h"
#include "grammar/yacc.h"

typedef VECTOR(const char *) StringVector;

/* The first value of each enumeration is the default. */
typedef enum { ENGINE_AUTO, ENGINE_LL, ENGINE_EARLEY, ENGINE_CYK, ENGINE_BACKTRACK } EngineChoice;
typedef enum { ANALYZE_TEXT, ANALYZE_JSON } AnalyzeFormat;
typedef enum { REPORT_HTML, REPORT_SVG } ReportFormat;
typedef enum {
  PRINT_TREE,
  PRINT_JSON,
  PRINT_COUNT,
  PRINT_LEFTMOST,
  PRINT_RIGHTMOST,
  PRINT_REDUCTIONS,
  PRINT_LEFTMOST_DERIVATION,
  PRINT_RIGHTMOST_DERIVATION,
  PRINT_ALL,
  PRINT_TRACE,
  PRINT_DOT,
} PrintChoice;

typedef struct {
  bool given;
  uint64_t value; /* within the range of its row, or 0 where not given */
} NumberOption;

/* A text that was not given is NULL. */
typedef struct {
  const Command *command;
  const char *grammar;
  StringVector inputs; /* the operands after the grammar */
  bool help, version, commit, bytes, ignore_predicates;
  YaccDefines defines;

  StringVector warnings; /* the text after each -W */
  bool no_warnings;
  DiagnosticFormat diagnostics;
  ColorChoice color;

  const char *output;
  bool force;
  EngineChoice engine;
  const char *start;
  bool tokens;

  bool main, forest, no_lines, dependencies;
  const char *dependency_file;
  BuildTool build_tool;

  bool yacc, header, debug, verbose;
  const char *file_prefix, *name_prefix;

  AnalyzeFormat analyze_format;
  NumberOption k;
  bool steps;

  PrintChoice print;
  bool quiet, lines, stats;
  bool keep_skipped;
  NumberOption chunk, max_depth, max_memory, max_errors, max_work, max_trees;

  NumberOption count, seed, max_length;
  bool cover, all, forms, null;

  ReportFormat report_format;
  const char *rule;
} Options;

/* Returns NULL, or else what is wrong with the command line. `options->command` is set either way. */
const char *options_parse(Arena *arena, int count, char *const *words, Options *options);

#endif
