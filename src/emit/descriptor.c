#include "emit/descriptor.h"

#include "emit/c_writer.h"

#include <string.h>

static uint32_t larger(uint32_t a, uint32_t b) {
  return a > b ? a : b;
}

static uint32_t largest_of(const uint32_t *values, uint32_t count) {
  uint32_t largest = 0;
  for (uint32_t i = 0; i < count; i++)
    largest = larger(largest, values[i]);
  return largest;
}

void descriptor_write_types(Text *text, const Tables *tables) {
  const gramc_machine *machine = &tables->machine;
  uint32_t table_index = larger(larger(tables->row_size, tables->choice_count),
                                larger(tables->mark_count, machine->callee_count));
  uint32_t symbol_index = machine->symbol_count;
  for (uint32_t i = 0; i < tables->markers->all.count; i++)
    table_index = larger(table_index, larger(machine->markers[i].rule, machine->markers[i].length));
  for (uint32_t i = 0; i < machine->token_count; i++)
    symbol_index = larger(symbol_index, machine->terminals[i].level);
  const struct {
    const char *name;
    uint32_t largest;
  } types[] = {{"state", tables->state_count},
               {"cell", tables->cell_count},
               {"marker", tables->markers->all.count},
               {"symbol", symbol_index},
               {"column", largest_of(machine->rows, tables->row_size)},
               {"table", table_index}};
  for (size_t i = 0; i < COUNT_OF(types); i++)
    text_format(text, "typedef %s gramc_%s_index;\n", c_unsigned_type(types[i].largest), types[i].name);
}

static void open_array(Text *text, const char *type, const char *name) {
  text_format(text, "static const %s gramc_%s_table[] = {\n   ", type, name);
}

static void write_record(Text *text, const uint32_t *fields, size_t count) {
  char record[128] = "{";
  size_t length = 1;
  for (size_t i = 0; i < count; i++)
    length +=
        (size_t)snprintf(record + length, sizeof record - length, i + 1 < count ? "%u, " : "%u},", fields[i]);
  c_write_gap(text, length, 4);
  text_add(text, record);
}

#define WRITE_RECORD(text, ...)                                                                              \
  write_record((text), (const uint32_t[]){__VA_ARGS__},                                                      \
               sizeof((const uint32_t[]){__VA_ARGS__}) / sizeof(uint32_t))

static void close_array(Text *text) {
  text_add(text, "\n};\n");
}

static void write_table(Text *text, const Tables *tables) {
  const gramc_machine *machine = &tables->machine;
  open_array(text, "gramc_state", "state");
  for (const gramc_state *state = machine->states; state < machine->states + tables->state_count; state++)
    WRITE_RECORD(text, state->row, state->choices, state->low, state->width, state->eager);
  close_array(text);
  c_write_array(text, "gramc_column_index", "gramc_row_table", machine->rows, tables->row_size);
  c_write_array(text, "gramc_cell_index", "gramc_choice_table", machine->choices, tables->choice_count);
  open_array(text, "gramc_cell", "cell");
  for (const gramc_cell *cell = machine->cells; cell < machine->cells + tables->cell_count; cell++)
    WRITE_RECORD(text, cell->operation, cell->flags, cell->mark_count, cell->marks, cell->target, cell->next,
                 cell->detail);
  close_array(text);
  open_array(text, "gramc_way_out", "way_out");
  for (uint32_t state = 0; state < tables->state_count; state++)
    WRITE_RECORD(text, machine->ways_out[state].cell, machine->ways_out[state].token);
  close_array(text);
  c_write_array(text, "gramc_marker_index", "gramc_mark_table", machine->marks, tables->mark_count);
}

static void write_markers(Text *text, const Tables *tables) {
  const gramc_machine *machine = &tables->machine;
  const uint32_t count = tables->markers->all.count;
  open_array(text, "gramc_marker", "marker");
  for (const gramc_marker *marker = machine->markers; marker < machine->markers + count; marker++)
    WRITE_RECORD(text, marker->kind, marker->has_code, marker->rule, marker->length, marker->brackets,
                 marker->slots, marker->has_slot);
  close_array(text);
  if (!machine->has_fallback)
    return;
  open_array(text, "gramc_standing", "standing");
  for (const gramc_standing *standing = machine->standings; standing < machine->standings + count; standing++)
    WRITE_RECORD(text, standing->rank, standing->effect, standing->level);
  close_array(text);
}

static void write_symbols(Text *text, const Tables *tables) {
  const gramc_machine *machine = &tables->machine;
  text_add(text, "static const gramc_terminal gramc_terminal_table[] = {");
  for (const gramc_terminal *token = machine->terminals; token < machine->terminals + machine->token_count;
       token++) {
    text_add(text, "\n    {");
    c_write_string(text, token->display, strlen(token->display));
    text_format(text, ", %u, %u, %u},", token->flags, token->associativity, token->level);
  }
  close_array(text);
  open_array(text, "char *const", "name");
  for (uint32_t i = 0; i < machine->symbol_count; i++) {
    c_write_gap(text, strlen(machine->names[i]) + strlen("\"\","), 4);
    c_write_string(text, machine->names[i], strlen(machine->names[i]));
    text_add_char(text, ',');
  }
  close_array(text);
  c_write_array(text, "gramc_symbol_index", "gramc_rule_head_table", machine->rule_heads,
                tables->grammar->user_rule_count + 1);
  open_array(text, "gramc_start", "start");
  for (uint32_t i = 0; i < machine->start_count; i++)
    WRITE_RECORD(text, machine->starts[i].symbol, machine->starts[i].state);
  close_array(text);
}

/* C has no empty arrays, so these are left out where they would be. */
static void write_optional(Text *text, Text *fields, const gramc_machine *machine) {
  if (machine->bracket_pair_count) {
    open_array(text, "gramc_bracket_pair", "bracket");
    for (uint32_t i = 0; i < machine->bracket_pair_count; i++)
      WRITE_RECORD(text, machine->bracket_pairs[i].opener, machine->bracket_pairs[i].closer);
    close_array(text);
    text_format(fields, "    .bracket_pairs = gramc_bracket_table,\n    .bracket_pair_count = %u,\n",
                machine->bracket_pair_count);
  }
  if (machine->soft_token_count) {
    open_array(text, "gramc_soft_token", "soft");
    for (const gramc_soft_token *soft = machine->soft_tokens;
         soft < machine->soft_tokens + machine->soft_token_count; soft++)
      WRITE_RECORD(text, soft->keyword, soft->kind, soft->action);
    close_array(text);
    text_format(fields, "    .soft_tokens = gramc_soft_table,\n    .soft_token_count = %u,\n",
                machine->soft_token_count);
  }
  if (machine->has_fallback)
    text_format(
        fields,
        "    .standings = gramc_standing_table,\n    .callee_count = %u,\n    .has_fallback = true,\n",
        machine->callee_count);
  text_add(fields, machine->always_falls_back ? "    .always_falls_back = true,\n" : "");
  text_add(fields, machine->has_error_rules ? "    .has_error_rules = true,\n" : "");
  text_add(fields, machine->has_ties ? "    .has_ties = true,\n" : "");
}

void descriptor_write(Text *text, const Tables *tables, const char *code) {
  static const char *const arrays[] = {"state",  "row",      "choice", "cell",      "mark",
                                       "marker", "terminal", "name",   "rule_head", "start"};
  const gramc_machine *machine = &tables->machine;
  Text fields = {.arena = text->arena};
  write_table(text, tables);
  write_markers(text, tables);
  write_symbols(text, tables);
  write_optional(text, &fields, machine);
  text_add(text, "\nstatic const gramc_machine gramc_tables = {\n");
  for (size_t i = 0; i < COUNT_OF(arrays); i++)
    text_format(text, "    .%ss = gramc_%s_table,\n", arrays[i], arrays[i]);
  text_add(text, "    .ways_out = gramc_way_out_table,\n");
  text_format(text,
              "    .lexicon = &gramc_lexicon_tables,\n    .token_count = %u,\n    .symbol_count = %u,\n"
              "    .start_count = %u,\n%s    .code = {%s},\n};\n",
              machine->token_count, machine->symbol_count, machine->start_count, text_string(&fields), code);
}
