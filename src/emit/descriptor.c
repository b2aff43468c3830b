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

static const char *const index_names[] = {"state", "cell", "marker", "symbol", "column", "table"};

/* Raises the largest index of each kind to what the tables need. */
static void widen_indexes(uint32_t *largest, const Tables *tables) {
  const gramc_machine *machine = &tables->machine;
  uint32_t table_index = larger(larger(tables->row_size, tables->choice_count),
                                larger(tables->mark_count, machine->callee_count));
  uint32_t symbol_index = machine->symbol_count;
  for (uint32_t i = 0; i < tables->markers->all.count; i++)
    table_index = larger(table_index, larger(machine->markers[i].rule, machine->markers[i].length));
  for (uint32_t i = 0; i < machine->token_count; i++)
    symbol_index = larger(symbol_index, machine->terminals[i].level);
  const uint32_t needed[] = {tables->state_count,
                             tables->cell_count,
                             tables->markers->all.count,
                             symbol_index,
                             largest_of(machine->rows, tables->row_size),
                             table_index};
  for (size_t i = 0; i < COUNT_OF(index_names); i++)
    largest[i] = larger(largest[i], needed[i]);
}

void descriptor_write_types(Text *text, const Tables *tables) {
  uint32_t largest[COUNT_OF(index_names)] = {0};
  widen_indexes(largest, tables);
  if (tables->forest)
    widen_indexes(largest, tables->forest);
  c_write_remark(text, "The narrowest types that hold the parser's tables.");
  for (size_t i = 0; i < COUNT_OF(index_names); i++)
    text_format(text, "typedef %s gramc_%s_index;\n", c_unsigned_type(largest[i]), index_names[i]);
}

static const char *array_name(const Text *text, const char *stem, const char *name) {
  return arena_format(text->arena, "%s_%s_table", stem, name);
}

static void open_array(Text *text, const char *type, const char *name) {
  text_format(text, "static const %s %s[] = {\n ", type, name);
}

static void write_record(Text *text, const uint32_t *fields, size_t count) {
  char record[128] = "{";
  size_t length = 1;
  for (size_t i = 0; i < count; i++)
    length +=
        (size_t)snprintf(record + length, sizeof record - length, i + 1 < count ? "%u, " : "%u},", fields[i]);
  c_write_gap(text, length, 2);
  text_add(text, record);
}

#define WRITE_RECORD(text, ...)                                                                              \
  write_record((text), (const uint32_t[]){__VA_ARGS__},                                                      \
               sizeof((const uint32_t[]){__VA_ARGS__}) / sizeof(uint32_t))

static void close_array(Text *text) {
  text_add(text, "\n};\n");
}

void descriptor_write_automaton(Text *text, const Tables *tables, const char *stem) {
  const gramc_machine *machine = &tables->machine;
  c_write_remark(
      text,
      "For each state: {row, choices, low, width, eager}. Its cell for a token is found by gramc_cell_at.");
  open_array(text, "gramc_state", array_name(text, stem, "state"));
  for (const gramc_state *state = machine->states; state < machine->states + tables->state_count; state++)
    WRITE_RECORD(text, state->row, state->choices, state->low, state->width, state->eager);
  close_array(text);
  c_write_remark(text, "The states' rows: for each token, a position among the state's choices.");
  c_write_array(text, "gramc_column_index", array_name(text, stem, "row"), machine->rows, tables->row_size);
  c_write_remark(text, "The cells among which each state chooses, and the branches of forks.");
  c_write_array(text, "gramc_cell_index", array_name(text, stem, "choice"), machine->choices,
                tables->choice_count);
  c_write_remark(text, "What to do: {operation, flags, mark_count, marks, target, next, detail}.");
  open_array(text, "gramc_cell", array_name(text, stem, "cell"));
  for (const gramc_cell *cell = machine->cells; cell < machine->cells + tables->cell_count; cell++)
    WRITE_RECORD(text, cell->operation, cell->flags, cell->mark_count, cell->marks, cell->target, cell->next,
                 cell->detail);
  close_array(text);
  c_write_remark(text, "The markers that cells put out before their operations.");
  c_write_array(text, "gramc_marker_index", array_name(text, stem, "mark"), machine->marks,
                tables->mark_count);
  c_write_remark(text, "The reductions: {kind, has_code, rule, length, brackets, slots, has_slot}.");
  open_array(text, "gramc_marker", array_name(text, stem, "marker"));
  for (const gramc_marker *marker = machine->markers; marker < machine->markers + tables->markers->all.count;
       marker++)
    WRITE_RECORD(text, marker->kind, marker->has_code, marker->rule, marker->length, marker->brackets,
                 marker->slots, marker->has_slot);
  close_array(text);
  c_write_remark(text, "Where a parse can start: {symbol, state}.");
  open_array(text, "gramc_start", array_name(text, stem, "start"));
  for (uint32_t i = 0; i < machine->start_count; i++)
    WRITE_RECORD(text, machine->starts[i].symbol, machine->starts[i].state);
  close_array(text);
}

static void write_ways_out(Text *text, const Tables *tables) {
  const gramc_machine *machine = &tables->machine;
  c_write_remark(text, "For each state, the first step of the shortest way to its exit: {cell, token}.");
  open_array(text, "gramc_way_out", "gramc_way_out_table");
  for (uint32_t state = 0; state < tables->state_count; state++)
    WRITE_RECORD(text, machine->ways_out[state].cell, machine->ways_out[state].token);
  close_array(text);
}

static void write_standings(Text *text, const Tables *tables) {
  const gramc_machine *machine = &tables->machine;
  const uint32_t count = tables->markers->all.count;
  c_write_remark(text, "For each marker, how it fares in the choice between trees: {rank, effect, level}.");
  open_array(text, "gramc_standing", "gramc_standing_table");
  for (const gramc_standing *standing = machine->standings; standing < machine->standings + count; standing++)
    WRITE_RECORD(text, standing->rank, standing->effect, standing->level);
  close_array(text);
}

static void write_symbols(Text *text, const Tables *tables) {
  const gramc_machine *machine = &tables->machine;
  c_write_remark(text, "For each token: {display, flags, associativity, level}.");
  text_add(text, "static const gramc_terminal gramc_terminal_table[] = {");
  for (const gramc_terminal *token = machine->terminals; token < machine->terminals + machine->token_count;
       token++) {
    text_add(text, "\n  {");
    c_write_string(text, token->display, strlen(token->display));
    text_format(text, ", %u, %u, %u},", token->flags, token->associativity, token->level);
  }
  close_array(text);
  c_write_remark(text, "Each symbol as the grammar spells it.");
  open_array(text, "char *const", "gramc_name_table");
  for (uint32_t i = 0; i < machine->symbol_count; i++) {
    c_write_gap(text, strlen(machine->names[i]) + strlen("\"\","), 2);
    c_write_string(text, machine->names[i], strlen(machine->names[i]));
    text_add_char(text, ',');
  }
  close_array(text);
  c_write_remark(text, "The head of each rule, from number 1.");
  c_write_array(text, "gramc_symbol_index", "gramc_rule_head_table", machine->rule_heads,
                tables->grammar->user_rule_count + 1);
}

/* C has no empty arrays, so these are left out where they would be. */
static void write_optional(Text *text, Text *fields, const gramc_machine *machine) {
  if (machine->bracket_pair_count) {
    c_write_remark(text, "The tokens that open and close something, for messages: {opener, closer}.");
    open_array(text, "gramc_bracket_pair", "gramc_bracket_table");
    for (uint32_t i = 0; i < machine->bracket_pair_count; i++)
      WRITE_RECORD(text, machine->bracket_pairs[i].opener, machine->bracket_pairs[i].closer);
    close_array(text);
    text_format(fields, "  .bracket_pairs = gramc_bracket_table,\n  .bracket_pair_count = %u,\n",
                machine->bracket_pair_count);
  }
  if (machine->soft_token_count) {
    c_write_remark(text, "What each %soft keyword otherwise is: {keyword, kind, action}.");
    open_array(text, "gramc_soft_token", "gramc_soft_table");
    for (const gramc_soft_token *soft = machine->soft_tokens;
         soft < machine->soft_tokens + machine->soft_token_count; soft++)
      WRITE_RECORD(text, soft->keyword, soft->kind, soft->action);
    close_array(text);
    text_format(fields, "  .soft_tokens = gramc_soft_table,\n  .soft_token_count = %u,\n",
                machine->soft_token_count);
  }
  if (machine->has_fallback)
    text_format(fields,
                "  .standings = gramc_standing_table,\n  .callee_count = %u,\n  .has_fallback = true,\n",
                machine->callee_count);
  text_add(fields, machine->always_falls_back ? "  .always_falls_back = true,\n" : "");
  text_add(fields, machine->has_ties ? "  .has_ties = true,\n" : "");
}

static void write_refuges(Text *text, Text *fields, const Tables *tables) {
  uint32_t *flags = ARENA_ARRAY(text->arena, uint32_t, tables->state_count);
  for (uint32_t state = 0; state < tables->state_count; state++)
    flags[state] = tables->machine.may_be_refuge[state];
  c_write_remark(text, "For each state, whether an error rule may take over there.");
  c_write_array(text, "uint8_t", "gramc_refuge_table", flags, tables->state_count);
  text_add(fields, "  .may_be_refuge = gramc_refuge_table,\n  .has_error_rules = true,\n");
}

void descriptor_write(Text *text, const Tables *tables, const char *code) {
  static const char *const arrays[] = {"state",  "row",      "choice", "cell",      "mark",
                                       "marker", "terminal", "name",   "rule_head", "start"};
  const gramc_machine *machine = &tables->machine;
  Text fields = {.arena = text->arena};
  descriptor_write_automaton(text, tables, "gramc");
  write_ways_out(text, tables);
  if (machine->has_fallback)
    write_standings(text, tables);
  write_symbols(text, tables);
  write_optional(text, &fields, machine);
  if (machine->has_error_rules)
    write_refuges(text, &fields, tables);
  text_add(text, "\nstatic const gramc_machine gramc_tables = {\n");
  for (size_t i = 0; i < COUNT_OF(arrays); i++)
    text_format(text, "  .%ss = gramc_%s_table,\n", arrays[i], arrays[i]);
  text_add(text, "  .ways_out = gramc_way_out_table,\n");
  text_format(text,
              "  .lexicon = &gramc_lexicon_tables,\n  .token_count = %u,\n  .symbol_count = %u,\n"
              "  .start_count = %u,\n%s%s};\n",
              machine->token_count, machine->symbol_count, machine->start_count, text_string(&fields), code);
}
