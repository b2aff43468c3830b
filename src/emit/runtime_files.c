#include "emit/runtime_files.h"

#include "emit/lexicon.h"
#include "emit/paste.h"

static bool needs_chart(const Tables *tables) {
  return tables->machine.has_fallback || tables->forest;
}

const char *runtime_profile(Arena *arena, const Tables *tables, const RuntimeParts *parts) {
  const struct {
    const char *name;
    bool is_on;
  } switches[] = {{"FALLBACK", needs_chart(tables)},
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

void runtime_paste(Text *text, const Tables *tables, const RuntimeParts *parts) {
  const bool fallback = needs_chart(tables), forest = tables->forest != NULL;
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
               {"repair.h", true},
               {"predict.h", true},
               {"print.h", true},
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
               {"excerpts.c", true},
               {"messages.c", true},
               {"recovery.c", true},
               {"repair.c", true},
               {"edits.c", true},
               {"error_rules.c", tables->machine.has_error_rules},
               {"error_steps.c", tables->machine.has_error_rules},
               {"tree.c", true},
               {"cursor.c", true},
               {"print.c", true},
               {"parser.c", true},
               {"file.c", true},
               {"forest_history.c", forest},
               {"forest_packing.c", forest},
               {"forest_order.c", forest},
               {"forest.c", forest},
               {"forest_cursor.c", forest},
               {"yacc.c", tables->grammar->yacc != NULL},
               {"sprint.c", parts->sprint},
               {"command.c", parts->main},
               {"command_output.c", parts->main},
               {"command_line.c", parts->main}};
  Arena *arena = text->arena;
  Paster paster = {{.arena = arena}, {.arena = arena}};
  paster_read_profile(&paster, runtime_profile(arena, tables, parts));
  text_add_char(text, '\n');
  paste_file(&paster, text, "runtime/memory.h");
  paste_file(&paster, text, "runtime/memory.c");
  for (const char *const *path = scanner_runtime_files(arena, tables->grammar, tables->dfa); *path; path++)
    paste_file(&paster, text, *path);
  for (size_t i = 0; i < COUNT_OF(files); i++)
    if (files[i].is_needed)
      paste_file(&paster, text, arena_format(arena, "runtime/%s", files[i].name));
}
