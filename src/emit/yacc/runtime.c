#include "emit/yacc/runtime.h"

#include "emit/descriptor.h"
#include "emit/guarded_names.h"
#include "emit/lexicon.h"
#include "emit/paste.h"
#include "emit/runtime_files.h"

#include <ctype.h>
#include <string.h>

static const char *pasted(Arena *arena, const char *path, const char *profile) {
  Paster paster = {{.arena = arena}, {.arena = arena}};
  Text text = {.arena = arena};
  paster_read_profile(&paster, profile);
  paste_file(&paster, &text, path);
  return text_string(&text);
}

void yacc_write_engine(Text *text) {
  add_with_guarded_names(text, pasted(text->arena, "runtime/yacc.h", ""), NULL);
}

/* yyparse keeps the values, so the engine has none, and tells it of every rule, mid-rule actions included. */
static Tables tables_for_events(Arena *arena, const Tables *given, const IdVector *rules) {
  Tables tables = *given;
  gramc_machine *machine = &tables.machine;
  Markers *markers = arena_copy(arena, given->markers, 1, sizeof *markers);
  gramc_marker *described = arena_copy(arena, machine->markers, markers->all.count, sizeof *described);
  gramc_terminal *terminals = arena_copy(arena, machine->terminals, machine->token_count, sizeof *terminals);
  uint32_t *number_of = ids_unset(arena, rules->count);
  for (uint32_t i = 0; i < rules->count; i++)
    number_of[rules->items[i]] = i + 1;
  for (uint32_t i = 0; i < markers->all.count; i++)
    if (described[i].kind != GRAMC_MARKER_TIE)
      described[i] = (gramc_marker){.kind = GRAMC_MARKER_NODE,
                                    .has_code = true,
                                    .rule = number_of[markers->all.items[i].rule],
                                    .length = described[i].length};
  for (uint32_t i = 0; i < machine->token_count; i++)
    terminals[i].flags = 0;
  markers->slots.has_locations = false;
  tables.markers = markers;
  machine->markers = described;
  machine->terminals = terminals;
  machine->bracket_pair_count = 0;
  machine->has_error_rules = true;
  return tables;
}

/* The length of a function's declaration up to its parameters; 0 for any other line of the API. */
static size_t declared_head(const char *line) {
  const size_t length = strcspn(line, "(\n");
  const bool is_function = line[length] == '(' && line[length + 1] != '*' && islower((unsigned char)*line) &&
                           !string_starts_with(line, "typedef");
  return is_function ? length + 1 : 0;
}

/* Adds the API's types, and those of its functions that the runtime defines. A function that is first
   declared static stays so, which keeps two parsers in one program apart. */
static void add_private_api(Text *text, const char *api, const char *runtime) {
  while (*api) {
    const char *line = string_starts_with(api, "/*") ? strstr(api, "*/\n") + strlen("*/\n") : api;
    const char *end = line + strcspn(line, "\n") + 1;
    const int head = (int)declared_head(line);
    const bool is_kept = head ? strstr(runtime, arena_format(text->arena, "\n%.*s", head, line)) != NULL
                              : *api != '\n' || !ends_in_blank_line(text);
    if (is_kept)
      text_format(text, "%.*s%s%.*s", (int)(line - api), api, head ? "GRAMC_INTERNAL " : "",
                  (int)(end - line), line);
    api = end;
  }
}

void yacc_write_runtime(Text *text, const Tables *given, const IdVector *rules) {
  Arena *arena = text->arena;
  const Tables tables = tables_for_events(arena, given, rules);
  const RuntimeParts parts = {0};
  const char *profile = runtime_profile(arena, &tables, &parts);
  Text code = {.arena = arena}, runtime = {.arena = arena};
  runtime_paste(&runtime, &tables, &parts);
  add_private_api(&code, pasted(arena, "runtime/api.h", profile), text_string(&runtime));
  text_add(&code, profile);
  descriptor_write_types(&code, &tables);
  text_add(&code, "\ntypedef union gramc_value {\n  gramc_text text;\n} gramc_value;\n");
  text_add(&code, text_string(&runtime));
  text_add(&code, "/* ==== The tables ==== */\n\n");
  emit_lexicon(&code, tables.grammar, tables.dfa);
  descriptor_write(&code, &tables, "");
  add_with_guarded_names(text, text_string(&code), NULL);
}
