#include "emit/yacc/files.h"

#include "base/template.h"
#include "emit/paste.h"
#include "emit/yacc/actions.h"
#include "emit/yacc/header.h"
#include "emit/yacc/macros.h"
#include "emit/yacc/runtime.h"
#include "emit/yacc/symbol_tables.h"

#include <ctype.h>
#include <string.h>

typedef struct {
  const Tables *tables;
  const YaccPaths *paths;
  YaccSymbols symbols;
  Paster paster;
  CodeFile file;
  const PackedSteps *packed; /* NULL unless the parser is committed */
} Emitter;

static void switch_on_parts(Paster *paster, const YaccInterface *interface) {
  const YaccErrors errors = interface->errors;
  const bool commits = interface->grammar->commits;
  const struct {
    const char *name;
    bool is_on;
  } switches[] = {
      {"ENGINE", !commits},
      {"LAC", interface->corrects_lookahead},
      {"RECOUNT", commits && interface->corrects_lookahead && errors != YACC_ERRORS_SIMPLE},
      {"ONE_STATE", commits && interface->purity == YACC_IMPURE && interface->direction != YACC_PULL},
      {"PURE", interface->purity != YACC_IMPURE},
      {"PUSH", interface->direction != YACC_PULL},
      {"PULL", interface->direction != YACC_PUSH},
      {"LOCATIONS", interface->settings->has_locations},
      {"NAMES", errors != YACC_ERRORS_SIMPLE || interface->has_token_table},
      {"PLAIN_NAMES", errors >= YACC_ERRORS_DETAILED},
      {"EXPECTED", errors != YACC_ERRORS_SIMPLE || interface->direction != YACC_PULL},
      {"LONG_ERRORS", errors == YACC_ERRORS_VERBOSE || errors == YACC_ERRORS_DETAILED},
      {"CUSTOM_ERRORS", errors == YACC_ERRORS_CUSTOM}};
  for (size_t i = 0; i < COUNT_OF(switches); i++)
    if (switches[i].is_on)
      key_table_add(&paster->switches, switches[i].name, strlen(switches[i].name), NULL);
}

/* Its text has the user's names in it, so nothing in it is renamed. */
static bool fill_with_text(Emitter *emitter, const char *hole) {
  static const struct {
    const char *name;
    void (*write)(Text *text, const YaccSymbols *symbols);
  } holes[] = {{"SETTINGS", yacc_write_settings},
               {"SYMBOLS", yacc_write_symbols},
               {"CALLS", yacc_write_calls},
               {"NAMES", yacc_write_names},
               {"TRANSLATIONS", yacc_write_translations},
               {"LINES", yacc_write_lines}};
  Text text = {.arena = emitter->file.ours.arena};
  for (size_t i = 0; i < COUNT_OF(holes); i++)
    if (strcmp(holes[i].name, hole) == 0) {
      holes[i].write(&text, &emitter->symbols);
      code_file_verbatim(&emitter->file, text_string(&text), text.length);
      return true;
    }
  return false;
}

static bool fill_with_actions(Emitter *emitter, const char *hole) {
  static const struct {
    const char *name;
    void (*write)(CodeFile *file, const YaccSymbols *symbols);
  } holes[] = {{"INITIAL_ACTIONS", yacc_write_initial_actions},
               {"DESTRUCTORS", yacc_write_destructors},
               {"PRINTERS", yacc_write_printers}};
  for (size_t i = 0; i < COUNT_OF(holes); i++)
    if (strcmp(holes[i].name, hole) == 0) {
      holes[i].write(&emitter->file, &emitter->symbols);
      return true;
    }
  return false;
}

static void write_interface(Emitter *emitter) {
  const char *include = emitter->symbols.interface->header_include;
  if (!include || !*include || !emitter->paths->has_header) {
    yacc_write_header(&emitter->file, &emitter->symbols, emitter->paths->guard);
    return;
  }
  const char *line = arena_format(emitter->file.ours.arena, "#include %s\n", include);
  code_file_verbatim(&emitter->file, line, strlen(line));
}

static void fill_frame(Emitter *emitter, const char *hole) {
  const Grammar *grammar = emitter->tables->grammar;
  CodeFile *file = &emitter->file;
  if (strcmp(hole, "BANNER") == 0) {
    parser_files_write_banner(file, grammar);
  } else if (strcmp(hole, "TOP_CODE") == 0) {
    code_file_copy_all(file, &grammar->code.top);
  } else if (strcmp(hole, "PROLOGUE") == 0) {
    code_file_copy_all(file, &grammar->code.prologue);
  } else if (strcmp(hole, "HEADER") == 0) {
    write_interface(emitter);
  } else if (strcmp(hole, "BODY_CODE") == 0) {
    code_file_copy_all(file, &grammar->code.body);
  } else if (strcmp(hole, "STEPS") == 0) {
    if (emitter->packed)
      packed_steps_write(&file->ours, emitter->packed);
    else
      yacc_write_steps(&file->ours, emitter->tables);
  } else if (strcmp(hole, "NUMBERS") == 0) {
    yacc_write_numbers(&file->ours, &emitter->symbols, emitter->tables);
  } else if (strcmp(hole, "RULES") == 0) {
    yacc_write_rules(file, &emitter->symbols, emitter->tables, emitter->packed);
  } else if (strcmp(hole, "EPILOGUE") == 0 && grammar->code.epilogue) {
    code_file_copy(file, grammar->code.epilogue);
  } else if (strcmp(hole, "RUNTIME") == 0) {
    yacc_write_runtime(&file->ours, emitter->tables);
  }
}

/* A hole in small letters names another template. */
static void fill_template(Emitter *emitter, const char *name) {
  Text *text = &emitter->file.ours, chosen = {.arena = text->arena};
  paste_file(&emitter->paster, &chosen, arena_format(text->arena, "templates/%s", name));
  const char *rest = text_string(&chosen);
  for (const char *hole; (hole = template_next_hole(text, &rest)) != NULL;) {
    if (islower((unsigned char)*hole))
      fill_template(emitter, hole);
    else if (!fill_with_text(emitter, hole) && !fill_with_actions(emitter, hole))
      fill_frame(emitter, hole);
  }
}

ParserFiles yacc_files_write(Arena *arena, const Tables *tables, const YaccInterface *interface,
                             const YaccPaths *paths) {
  Naming naming = naming_new(arena, "yy");
  const PackedSteps packed = tables->grammar->commits ? packed_steps_new(arena, tables) : (PackedSteps){0};
  Emitter emitter = {tables,
                     paths,
                     yacc_symbols_new(arena, interface, tables->markers->analysis),
                     {{.arena = arena}, {.arena = arena}},
                     code_file_new(arena, &naming, paths->has_lines ? paths->source : NULL),
                     packed.tables ? &packed : NULL};
  CodeFile header = code_file_new(arena, &naming, paths->has_lines ? paths->header : NULL);
  emitter.file.grammar_path = header.grammar_path = paths->grammar;
  switch_on_parts(&emitter.paster, interface);
  fill_template(&emitter, "yacc.c.in");
  parser_files_write_banner(&header, tables->grammar);
  yacc_write_header(&header, &emitter.symbols, paths->guard);
  ParserFiles files = {*code_file_finish(&emitter.file), *code_file_finish(&header)};
  /* The templates leave blank lines, and Bison's file ends with none. */
  while (ends_in_blank_line(&files.source))
    files.source.length--;
  return files;
}
