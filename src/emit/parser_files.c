#include "emit/parser_files.h"

#include "base/embedded.h"
#include "base/output.h"
#include "base/path.h"
#include "base/template.h"
#include "emit/actions.h"
#include "emit/c_writer.h"
#include "emit/constants.h"
#include "emit/descriptor.h"
#include "emit/dfa_programs.h"
#include "emit/fast_path.h"
#include "emit/lexicon.h"
#include "emit/reserved_names.h"
#include "emit/runtime_files.h"
#include "emit/scanner.h"
#include "emit/tree_api.h"
#include "emit/typed_api.h"

#include <string.h>

typedef struct {
  Arena *arena;
  const Tables *tables;
  const Grammar *grammar;
  Values values;
  const char *const *constants;
  TreeApi tree_api;
  RuntimeParts parts;
  CodeFile file;
  Text *text; /* the file's */
} Emitter;

typedef struct {
  const char *name;
  void (*fill)(Emitter *emitter);
} Hole;

static void fill_template(Emitter *emitter, const char *path, const Hole *holes, size_t count) {
  const char *rest = embedded_file(path);
  for (const char *name; (name = template_next_hole(emitter->text, &rest)) != NULL;)
    for (size_t i = 0; i < count; i++)
      if (strcmp(holes[i].name, name) == 0)
        holes[i].fill(emitter);
}

void parser_files_write_banner(CodeFile *file, const Grammar *grammar) {
  const char *name = path_name(grammar->source->path);
  Text shown = {.arena = file->ours.arena};
  c_write_comment_text(&shown, name, strlen(name));
  text_add(&file->ours, "/* " OUTPUT_MARK " " PACKAGE_VERSION " from ");
  text_add(&shown, ". Edit the grammar, not this file.\n"
                   "   gramc puts no licence terms on it: it is yours, as the grammar is. */\n");
  code_file_verbatim(file, shown.bytes, shown.length);
}

static void write_banner(Emitter *emitter) {
  parser_files_write_banner(&emitter->file, emitter->grammar);
}

/* ---- The header ---- */

static void write_required_code(Emitter *emitter) {
  code_file_copy_all(&emitter->file, &emitter->grammar->code.required);
}

static void write_provided_code(Emitter *emitter) {
  code_file_copy_all(&emitter->file, &emitter->grammar->code.provided);
}

/* Each file of the API has its includes, then a blank line, then its part, then the end of its guard. */
static const char *part_start(const char *path) {
  return strstr(strstr(embedded_file(path), "#include"), "\n\n") + 1;
}

static void write_api_includes(Emitter *emitter) {
  const char *first = strstr(embedded_file("runtime/base/types.h"), "\n#include");
  text_add_bytes(emitter->text, first, (size_t)(part_start("runtime/base/types.h") - first));
}

static void write_api_part(Text *text, const char *part) {
  text_add_bytes(text, part, (size_t)(strstr(part, "\n#endif") - part));
}

static void write_api(Emitter *emitter) {
  write_api_part(emitter->text, part_start("runtime/base/types.h") + 1);
  tree_api_write_enums(emitter->text, &emitter->tree_api);
  write_api_part(emitter->text, part_start("runtime/api/api.h"));
  if (emitter->tables->forest)
    write_api_part(emitter->text, part_start("runtime/api/forest_api.h"));
}

static void write_typed_declarations(Emitter *emitter) {
  typed_api_write(&emitter->file, &emitter->values, emitter->constants, API_DECLARATIONS);
}

static void write_symbols(Emitter *emitter) {
  constants_write(emitter->text, emitter->grammar, emitter->constants);
  tree_api_write_accessors(emitter->text, &emitter->tree_api);
}

static void write_header(Emitter *emitter) {
  static const Hole holes[] = {{"REQUIRED_CODE", write_required_code},
                               {"API_INCLUDES", write_api_includes},
                               {"API", write_api},
                               {"TYPED_DECLARATIONS", write_typed_declarations},
                               {"SYMBOLS", write_symbols},
                               {"PROVIDED_CODE", write_provided_code}};
  fill_template(emitter, "templates/parser.h.in", holes, COUNT_OF(holes));
}

/* ---- The C file ---- */

static void write_prologue(Emitter *emitter) {
  code_file_copy_all(&emitter->file, &emitter->grammar->code.top);
  code_file_copy_all(&emitter->file, &emitter->grammar->code.prologue);
}

/* The grammar's code may declare `count` or `state`, which our functions then hide, to no harm. */
static void write_pragmas(Emitter *emitter, const char *pragmas) {
  const CodeSections *code = &emitter->grammar->code;
  if (code->top.count || code->required.count || code->provided.count || code->prologue.count ||
      code->body.count)
    text_format(emitter->text, "\n#ifdef __GNUC__\n%s\n#endif\n", pragmas);
}

static void write_allow_shadows(Emitter *emitter) {
  write_pragmas(emitter, "#pragma GCC diagnostic push\n#pragma GCC diagnostic ignored \"-Wshadow\"");
}

static void write_end_shadows(Emitter *emitter) {
  write_pragmas(emitter, "#pragma GCC diagnostic pop");
}

static void write_profile(Emitter *emitter) {
  text_add(emitter->text, runtime_profile(emitter->arena, emitter->tables, &emitter->parts));
  descriptor_write_types(emitter->text, emitter->tables);
  text_add_char(emitter->text, '\n');
  values_write_union(&emitter->values, &emitter->file);
}

static void write_runtime(Emitter *emitter) {
  runtime_paste(emitter->text, emitter->tables, &emitter->parts);
}

static void write_lexer(Emitter *emitter) {
  emit_lexicon(emitter->text, emitter->grammar, emitter->tables->dfa);
  emit_fast_scanner(emitter->text, emitter->grammar, emitter->tables->dfa);
}

static void write_grammar_code(Emitter *emitter) {
  const bool has_actions = actions_exist(emitter->tables);
  const bool has_conditions = lexicon_features(&emitter->grammar->lexicon).conditions;
  if (has_actions || has_conditions || emitter->grammar->code.body.count)
    text_add(emitter->text, "\n/* ==== The grammar's code ==== */\n");
  code_file_copy_all(&emitter->file, &emitter->grammar->code.body);
  if (has_actions)
    actions_write(&emitter->file, emitter->tables, &emitter->values);
  if (has_conditions)
    conditions_write(&emitter->file, emitter->tables, &emitter->values);
}

static void write_code_table(const Emitter *emitter) {
  Text *text = emitter->text;
  text_add(text,
           emitter->parts.fast_path ? "\nstatic void gramc_run_fast_path(gramc_parser *parser);\n" : "");
  text_add(text, "\nstatic const gramc_code gramc_grammar_code = {\n  .scan = gramc_scan_fast,\n");
  text_add(text, emitter->parts.fast_path ? "  .run = gramc_run_fast_path,\n" : "");
  text_add(text, lexicon_features(&emitter->grammar->lexicon).conditions
                     ? "  .holds = gramc_test_condition,\n"
                     : "");
  if (actions_exist(emitter->tables))
    text_add(text,
             "  .evaluate = gramc_evaluate,\n  .reduce = gramc_reduce_slots,\n  .destroy = gramc_destroy,\n");
  text_add(text, "};\n");
}

static void write_tables(Emitter *emitter) {
  dfa_programs_write(emitter->text, emitter->tables);
  write_code_table(emitter);
  descriptor_write_steps(emitter->text, emitter->tables);
  descriptor_write(emitter->text, emitter->tables);
  if (!emitter->tables->forest)
    return;
  text_add(emitter->text, "\n/* ---- The grammar as written, from which forests are made ---- */\n");
  descriptor_write_forest(emitter->text, emitter->tables->forest);
  text_add(emitter->text, "\ngramc_status gramc_forest_new(gramc_parser *parser, gramc_forest **forest) {\n"
                          "  return gramc_forest_create(&gramc_forest_tables, parser, forest);\n}\n");
}

static void write_fast_path(Emitter *emitter) {
  if (emitter->parts.fast_path)
    fast_path_write(emitter->text, emitter->tables);
}

static void write_typed_functions(Emitter *emitter) {
  typed_api_write(&emitter->file, &emitter->values, emitter->constants, API_DEFINITIONS);
}

static void write_main(Emitter *emitter) {
  if (emitter->parts.main)
    text_add(emitter->text, "\nint main(int count, char **words) {\n  return "
                            "gramc_main(&gramc_grammar_tables, count, words);\n}\n");
}

static void write_epilogue(Emitter *emitter) {
  if (emitter->grammar->code.epilogue)
    code_file_copy(&emitter->file, emitter->grammar->code.epilogue);
}

static void write_source(Emitter *emitter) {
  static const Hole holes[] = {{"BANNER", write_banner},
                               {"PROLOGUE", write_prologue},
                               {"HEADER", write_header},
                               {"PROFILE", write_profile},
                               {"ALLOW_SHADOWS", write_allow_shadows},
                               {"END_SHADOWS", write_end_shadows},
                               {"RUNTIME", write_runtime},
                               {"LEXER", write_lexer},
                               {"GRAMMAR_CODE", write_grammar_code},
                               {"TABLES", write_tables},
                               {"FAST_PATH", write_fast_path},
                               {"TYPED_FUNCTIONS", write_typed_functions},
                               {"MAIN", write_main},
                               {"EPILOGUE", write_epilogue}};
  fill_template(emitter, "templates/parser.c.in", holes, COUNT_OF(holes));
}

static void avoid_macros(Emitter *emitter, const CodeVector *codes) {
  emitter->file.guard = name_guard_new(emitter->arena);
  for (uint32_t i = 0; i < codes->count; i++)
    name_guard_read(&emitter->file.guard, codes->items[i]->text);
}

/* With both automata, the machine gets little but errors. */
static bool needs_fast_path(const Tables *tables) {
  return !tables->runtime.always_falls_back && !(tables->recognizer && tables->chooser);
}

ParserFiles parser_files_write(Arena *arena, const Tables *tables, const ParserSettings *settings,
                               Diagnostics *diagnostics) {
  const Grammar *grammar = tables->grammar;
  Naming naming = naming_new(arena, grammar->name);
  Emitter emitter = {.arena = arena,
                     .tables = tables,
                     .grammar = grammar,
                     .values = values_new(arena, grammar),
                     .constants = constants_name(arena, grammar),
                     .text = &emitter.file.ours};
  emitter.tree_api = tree_api_new(arena, grammar, emitter.constants);
  emitter.parts = (RuntimeParts){.pushed_values = typed_api_pushes_values(&emitter.values),
                                 .fast_path = needs_fast_path(tables),
                                 .reports = actions_word_errors(arena, grammar),
                                 .main = settings->has_main};
  /* The header comes first, since it is what makes a name public. */
  emitter.file = code_file_new(arena, &naming, settings->header_path);
  emitter.file.is_public = true;
  avoid_macros(&emitter, &grammar->code.required);
  emitter.file.guard.has_unseen = false; /* people read the header */
  write_banner(&emitter);
  write_header(&emitter);
  const Text header = *code_file_finish(&emitter.file);
  for (uint32_t i = 0; i < naming.public_names.keys.count; i++)
    check_generated_name(diagnostics, grammar->name_location, naming_public_name(arena, &naming, i),
                         grammar->notation ? "another name for the file" : "%name");
  emitter.file = code_file_new(arena, &naming, settings->source_path);
  const CodeVector codes = grammar_codes(arena, grammar);
  avoid_macros(&emitter, &codes);
  write_source(&emitter);
  return (ParserFiles){*code_file_finish(&emitter.file), header};
}
