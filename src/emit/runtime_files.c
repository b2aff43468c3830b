#include "emit/runtime_files.h"

#include "emit/lexicon.h"
#include "emit/paste.h"

static bool needs_chart(const Tables *tables) {
  return tables->machine.has_fallback || tables->forest;
}

/* Under yacc's interface, tokens come as numbers, and yyparse deals with errors. */
static bool has_text(const Tables *tables) {
  return !tables->grammar->yacc;
}

const char *runtime_profile(Arena *arena, const Tables *tables, const RuntimeParts *parts) {
  const struct {
    const char *name;
    bool is_on;
  } switches[] = {{"TEXT", has_text(tables)},
                  {"FALLBACK", needs_chart(tables)},
                  {"FORKS", tables->has_forks},
                  {"ERROR_RULES", tables->machine.has_error_rules},
                  {"SOFT_TOKENS", tables->machine.soft_token_count > 0},
                  {"LOCATIONS", tables->markers->slots.has_locations},
                  {"PUSHED_VALUES", parts->pushed_values}};
  Text text = {.arena = arena};
  for (size_t i = 0; i < COUNT_OF(switches); i++)
    text_format(&text, "#define GRAMC_HAS_%s %d\n", switches[i].name, switches[i].is_on);
  emit_scanner_profile(&text, tables->grammar, tables->dfa);
  return text_string(&text);
}

static void paste_part(Paster *paster, Text *text, const char *path) {
  text_format(text, "/* ---- %s ---- */\n\n", path);
  paste_file(paster, text, path);
}

/* A parser that reads no text needs only the types. */
static void paste_scanner(Paster *paster, Text *text, const Tables *tables) {
  static const char *const types[] = {"runtime/scanner_lexicon.h", "runtime/scanner.h", NULL};
  const char *const *paths =
      has_text(tables) ? scanner_runtime_files(text->arena, tables->grammar, tables->dfa) : types;
  for (; *paths; paths++)
    paste_part(paster, text, *paths);
}

void runtime_paste(Text *text, const Tables *tables, const RuntimeParts *parts) {
  const bool fallback = needs_chart(tables), forest = tables->forest != NULL, reads_text = has_text(tables);
  /* Headers first, each behind those that it includes. */
  const struct {
    const char *name;
    bool is_needed;
  } files[] = {{"machine.h", true},
               {"stack.h", true},
               {"input.h", true},
               {"tree.h", true},
               {"errors.h", true},
               {"probe.h", true},
               {"chart.h", fallback},
               {"error_rules.h", true},
               {"parser.h", true},
               {"events.h", true},
               {"fallback.h", true},
               {"choice.h", fallback},
               {"trial.h", true},
               {"recovery.h", true},
               {"repair.h", reads_text},
               {"predict.h", true},
               {"print.h", reads_text},
               {"forest.h", forest},
               {"sprint.h", parts->sprint},
               {"command.h", parts->main},

               {"window.c", true},
               {"positions.c", true},
               {"queue.c", true},
               {"stack.c", true},
               {"events.c", true},
               {"predict.c", true},
               {"probe.c", true},
               {"chart.c", fallback},
               {"calls.c", fallback},
               {"fallback.c", fallback},
               {"choice.c", fallback},
               {"trial.c", true},
               {"ways.c", true},
               {"errors.c", true},
               {"excerpts.c", reads_text},
               {"messages.c", reads_text},
               {"recovery.c", true},
               {"repair.c", reads_text},
               {"edits.c", reads_text},
               {"error_rules.c", tables->machine.has_error_rules},
               {"error_steps.c", tables->machine.has_error_rules},
               {"tree.c", true},
               {"cursor.c", reads_text},
               {"print.c", reads_text},
               {"parser.c", true},
               {"file.c", reads_text},
               {"forest_history.c", forest},
               {"forest_packing.c", forest},
               {"forest_order.c", forest},
               {"forest.c", forest},
               {"forest_cursor.c", forest},
               {"yacc.c", !reads_text},
               {"sprint.c", parts->sprint},
               {"command.c", parts->main},
               {"command_output.c", parts->main},
               {"command_line.c", parts->main}};
  Arena *arena = text->arena;
  Paster paster = {{.arena = arena}, {.arena = arena}};
  paster_read_profile(&paster, runtime_profile(arena, tables, parts));
  text_add_char(text, '\n');
  paste_part(&paster, text, "runtime/memory.h");
  paste_part(&paster, text, "runtime/memory.c");
  paste_scanner(&paster, text, tables);
  for (size_t i = 0; i < COUNT_OF(files); i++)
    if (files[i].is_needed)
      paste_part(&paster, text, arena_format(arena, "runtime/%s", files[i].name));
}
