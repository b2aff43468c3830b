#include "emit/runtime_files.h"

#include "dfa/tables.h"
#include "emit/lexicon.h"
#include "emit/paste.h"

typedef struct {
  const char *name;
  bool is_on;
} Switch;

static bool needs_chart(const Tables *tables) {
  return tables->runtime.has_fallback || tables->forest;
}

static bool has_forks(const Tables *tables) {
  return tables->steps->forks.count || tables->forest;
}

/* Under yacc's interface, tokens come as numbers, and yyparse deals with errors. */
static bool has_text(const Tables *tables) {
  return !tables->grammar->yacc;
}

static bool has_characters(const Tables *tables) {
  return tables->runtime.character_range_count > 0;
}

static bool has_counted_lists(const Tables *tables) {
  const Markers *markers = tables->markers;
  for (uint32_t i = 0; i < markers->all.count; i++) {
    const SymbolId result = markers->all.items[i].result;
    if (marker_joins(markers, &markers->all.items[i]) && tables->grammar->symbols[result].list &&
        list_has_items(tables->grammar, result))
      return true;
  }
  return false;
}

const char *runtime_profile(Arena *arena, const Tables *tables, const RuntimeParts *parts) {
  const Switch switches[] = {{"TEXT", has_text(tables)},
                             {"FALLBACK", needs_chart(tables)},
                             {"FORKS", has_forks(tables)},
                             {"ERROR_RULES", tables->runtime.has_error_rules},
                             {"SOFT_TOKENS", lexicon_features(&tables->grammar->lexicon).soft},
                             {"LOCATIONS", tables->markers->slots.has_locations},
                             {"LISTS", tables->markers->slots.has_lists},
                             {"COUNTED_LISTS", has_counted_lists(tables)},
                             {"CHARACTERS", has_characters(tables)},
                             {"PUSHED_VALUES", parts->pushed_values},
                             {"DEFERRED_MARKS", tables->defers},
                             {"DFA", tables_have_program(tables)}};
  Text text = {.arena = arena};
  for (size_t i = 0; i < COUNT_OF(switches); i++)
    text_format(&text, "#define GRAMC_HAS_%s %d\n", switches[i].name, switches[i].is_on);
  if (has_text(tables))
    emit_scanner_profile(&text, tables->grammar, tables->dfa);
  return text_string(&text);
}

static void paste_part(Paster *paster, Text *text, const char *path) {
  text_format(text, "/* ---- %s ---- */\n\n", path);
  paste_file(paster, text, path);
}

static void paste_parts(Paster *paster, Text *text, const Switch *files, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (files[i].is_on)
      paste_part(paster, text, arena_format(text->arena, "runtime/%s", files[i].name));
}

/* Each folder comes behind those that it uses. Yacc's interface has its headers before the grammar's code. */
void runtime_paste(Text *text, const Tables *tables, const RuntimeParts *parts) {
  const bool chart = needs_chart(tables), forest = tables->forest != NULL, own = has_text(tables);
  const bool ahead = tables_have_program(tables);
  const Switch base[] = {{"base/memory.h", true},
                         {"base/memory.c", true},
                         {"base/utf8.h", own},
                         {"base/utf8.c", own},
                         {"base/positions.h", own},
                         {"base/positions.c", own},
                         {"base/formats.h", parts->reports || parts->main}};
  const Switch others[] = {
      {"scanner/input.h", own},
      {"scanner/input.c", own},
      {"tree/nodes.h", own},
      {"tree/nodes.c", own},
      {"tree/tree.h", own},
      {"tree/tree.c", own},
      {"tree/runs.c", has_characters(tables)},

      {"machine/sparse.h", own},
      {"machine/tables.h", true},
      {"machine/stack.h", true},
      {"machine/stack.c", true},
      {"machine/values.h", own},
      {"machine/values.c", own},
      {"machine/lists.c", tables->markers->slots.has_lists},
      {"machine/machine.h", own},
      {"machine/queue.c", own},
      {"machine/building.c", own},
      {"machine/machine.c", own},
      {"machine/fast_path.h", parts->fast_path},
      {"machine/fast_path.c", parts->fast_path},

      {"earley/chart.h", chart},
      {"earley/chart.c", chart},
      {"earley/shortcuts.c", chart},
      {"earley/choice.h", chart},
      {"earley/choice.c", chart},
      {"earley/stretch.h", chart},
      {"earley/stretch.c", chart},
      {"earley/forest.h", forest},
      {"earley/forest_spans.c", forest},
      {"earley/forest_packing.c", forest},
      {"earley/forest_order.c", forest},

      {"lookahead/probe.h", true},
      {"lookahead/probe.c", true},
      {"lookahead/lookahead.h", true},
      {"lookahead/trial.c", true},
      {"lookahead/forks.c", has_forks(tables)},

      {"recovery/recovery.h", own},
      {"recovery/ways.h", own},
      {"recovery/ways.c", own},
      {"recovery/errors.h", own},
      {"recovery/excerpts.c", own},
      {"recovery/messages.c", own},
      {"recovery/characters.c", has_characters(tables)},
      {"recovery/errors.c", own},
      {"recovery/reports.h", parts->reports},
      {"recovery/reports.c", parts->reports},
      {"recovery/repair.h", own},
      {"recovery/edits.c", own},
      {"recovery/scout.c", own},
      {"recovery/repair.c", own},
      {"recovery/error_rules.h", own && tables->runtime.has_error_rules},
      {"recovery/error_rules.c", own && tables->runtime.has_error_rules},
      {"recovery/recovery.c", own},

      {"dfa/program.h", ahead},
      {"dfa/dfa.h", ahead},
      {"dfa/construction.h", ahead},
      {"dfa/threads.c", ahead},
      {"dfa/sweep.c", ahead},
      {"dfa/subsets.c", ahead},
      {"dfa/run.h", ahead},
      {"dfa/run.c", ahead},
      {"dfa/replay.c", ahead},
      {"dfa/abridge.c", ahead},

      {"api/parser.h", own},
      {"api/ahead.c", ahead},
      {"api/peek.c", has_forks(tables) && lexicon_features(&tables->grammar->lexicon).conditions},
      {"api/drive.c", own},
      {"api/window.c", own},
      {"api/parser.c", own},
      {"api/file.c", own},
      {"api/cursor.c", own},
      {"api/print.h", own},
      {"api/print.c", own},
      {"api/forest.h", forest},
      {"api/leaves.c", forest},
      {"api/forest.c", forest},
      {"api/forest_cursor.c", forest},
      {"yacc/yacc.c", !own},

      {"command/command.h", parts->main},
      {"command/output.c", parts->main},
      {"command/json.c", parts->main},
      {"command/command.c", parts->main},
      {"command/options.c", parts->main}};
  Arena *arena = text->arena;
  Paster paster = {{.arena = arena}, {.arena = arena}};
  paster_read_profile(&paster, runtime_profile(arena, tables, parts));
  text_add_char(text, '\n');
  paste_parts(&paster, text, base, COUNT_OF(base));
  for (const char *const *path = own ? scanner_runtime_files(arena, tables->grammar, tables->dfa) : NULL;
       path && *path; path++)
    paste_part(&paster, text, *path);
  paste_parts(&paster, text, others, COUNT_OF(others));
}
