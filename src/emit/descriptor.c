#include "emit/descriptor.h"

#include "emit/c_writer.h"

#include <string.h>

/* One gramc_tables in the making. */
typedef struct {
  Text *text;
  const Tables *tables;
  const gramc_tables *runtime;
  const char *stem; /* of its arrays' names */
  Text fields;
} Writer;

typedef enum { INDEX_STEP, INDEX_BLOCK, INDEX_SYMBOL, INDEX_TABLE, INDEX_COUNT } Index;

static const char *const index_types[] = {"gramc_step_index", "gramc_block_index", "gramc_symbol_index",
                                          "gramc_table_index"};

static void widen(uint32_t *largest, uint32_t value) {
  *largest = value > *largest ? value : *largest;
}

static void widen_for_sparse(uint32_t *largest, const Sparse *sparse) {
  widen(&largest[INDEX_TABLE], sparse->lists.all.count);
  widen(&largest[INDEX_BLOCK], sparse->blocks.all.count / GRAMC_BLOCK_WIDTH);
  for (uint32_t i = 0; i < sparse->rows.count; i++)
    widen(&largest[INDEX_BLOCK], sparse->rows.items[i].low + sparse->rows.items[i].width);
}

static void widen_for_tables(uint32_t *largest, const Tables *tables) {
  const Steps *steps = tables->steps;
  const Bnf *bnf = tables->bnf;
  widen_for_sparse(largest, &steps->actions);
  widen_for_sparse(largest, &steps->gotos);
  widen(&largest[INDEX_STEP], steps->error_step + steps->forks.count);
  widen(&largest[INDEX_STEP], tables->runtime.token_count);
  if (!tables->grammar->yacc) {
    widen_for_sparse(largest, &tables->closings.items);
    widen(&largest[INDEX_STEP], bnf->items.count);
  }
  widen(&largest[INDEX_SYMBOL], bnf->symbols.count);
  for (uint32_t token = 0; token < tables->runtime.token_count; token++)
    widen(&largest[INDEX_SYMBOL], tables->runtime.terminals[token].level);
  const uint32_t lengths[] = {bnf->items.count,
                              bnf->symbols.count + bnf->productions.count,
                              tables->mark_count,
                              tables->markers->all.count,
                              tables->grammar->user_rule_count,
                              tables->runtime.field_count,
                              tables->grammar->symbol_count,
                              steps->lists.all.count};
  for (size_t i = 0; i < COUNT_OF(lengths); i++)
    widen(&largest[INDEX_TABLE], lengths[i]);
}

void descriptor_write_types(Text *text, const Tables *tables) {
  uint32_t largest[INDEX_COUNT] = {0};
  widen_for_tables(largest, tables);
  if (tables->forest)
    widen_for_tables(largest, tables->forest);
  c_write_remark(text, "The narrowest types that hold the parser's tables.");
  for (Index index = 0; index < INDEX_COUNT; index++)
    text_format(text, "typedef %s %s;\n", c_plain_unsigned_type(largest[index]), index_types[index]);
}

static const char *array_name(const Writer *writer, const char *name) {
  return arena_format(writer->text->arena, "%s_%s_table", writer->stem, name);
}

/* The array for a field is named after one of its items. */
static void set_field(Writer *writer, const char *name) {
  text_format(&writer->fields, "  .%ss = %s,\n", name, array_name(writer, name));
}

static void write_numbers(Writer *writer, const char *remark, Index index, const char *name,
                          const uint32_t *values, uint32_t count) {
  c_write_remark(writer->text, remark);
  c_write_array(writer->text, index_types[index], array_name(writer, name), values, count);
  set_field(writer, name);
}

static void open_records(Writer *writer, const char *remark, const char *type, const char *name) {
  c_write_remark(writer->text, remark);
  text_format(writer->text, "static const %s %s[] = {\n ", type, array_name(writer, name));
  set_field(writer, name);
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

#define WRITE_RECORD(writer, ...)                                                                            \
  write_record((writer)->text, (const uint32_t[]){__VA_ARGS__},                                              \
               sizeof((const uint32_t[]){__VA_ARGS__}) / sizeof(uint32_t))

static void close_records(const Writer *writer) {
  text_add(writer->text, "\n};\n");
}

static const char *sparse_value(const Writer *writer, const char *name) {
  return arena_format(writer->text->arena, "{%s_%s_row_table, %s_%s_list_table, %s_%s_block_table}",
                      writer->stem, name, writer->stem, name, writer->stem, name);
}

static void write_sparse(const Writer *whole, const char *remark, const char *name, const Sparse *sparse) {
  Arena *arena = whole->text->arena;
  Writer part = {.text = whole->text,
                 .stem = arena_format(arena, "%s_%s", whole->stem, name),
                 .fields = {.arena = arena}};
  open_records(&part, arena_format(arena, "%s: {first, low, width, otherwise}.", remark), "gramc_row", "row");
  for (const gramc_row *row = sparse->rows.items; row < sparse->rows.items + sparse->rows.count; row++)
    WRITE_RECORD(&part, row->first, row->low, row->width, row->otherwise);
  close_records(&part);
  write_numbers(&part, "The blocks of those rows.", INDEX_BLOCK, "list", sparse->lists.all.items,
                sparse->lists.all.count);
  write_numbers(&part, "The entries of those blocks.", INDEX_STEP, "block", sparse->blocks.all.items,
                sparse->blocks.all.count);
}

static void write_steps(const Writer *writer) {
  write_sparse(writer, "The step for each state and token", "action", &writer->tables->steps->actions);
  write_sparse(writer, "The state behind each nonterminal and state", "goto", &writer->tables->steps->gotos);
}

static Writer writer_for(Text *text, const Tables *tables, const char *stem) {
  return (Writer){text, tables, &tables->runtime, stem, {.arena = text->arena}};
}

void descriptor_write_steps(Text *text, const Tables *tables) {
  const Writer writer = writer_for(text, tables, "gramc");
  write_steps(&writer);
  text_format(text, "\nGRAMC_INTERNAL const gramc_sparse gramc_actions = %s;\n",
              sparse_value(&writer, "action"));
  text_format(text, "GRAMC_INTERNAL const gramc_sparse gramc_gotos = %s;\n", sparse_value(&writer, "goto"));
}

static void write_productions(Writer *writer) {
  const gramc_production *productions = writer->runtime->productions;
  open_records(writer, "The reductions: {head, length, first_item, rule, marker, flags, shape}.",
               "gramc_production", "production");
  for (const gramc_production *at = productions; at < productions + writer->tables->bnf->productions.count;
       at++)
    WRITE_RECORD(writer, at->head, at->length, at->first_item, at->rule, at->marker, at->flags, at->shape);
  close_records(writer);
}

static void write_forks(Writer *writer) {
  const Steps *steps = writer->tables->steps;
  if (!steps->forks.count)
    return;
  open_records(writer, "The forks: {steps, step_count, rivals, rival_count, otherwise, flags}.", "gramc_fork",
               "fork");
  for (const gramc_fork *at = steps->forks.items; at < steps->forks.items + steps->forks.count; at++)
    WRITE_RECORD(writer, at->steps, at->step_count, at->rivals, at->rival_count, at->otherwise, at->flags);
  close_records(writer);
  write_numbers(writer, "Their steps and their rivals.", INDEX_STEP, "list", steps->lists.all.items,
                steps->lists.all.count);
}

static void write_items(Writer *writer, bool with_marks) {
  const gramc_tables *runtime = writer->runtime;
  const uint32_t count = writer->tables->bnf->items.count;
  write_numbers(writer, "For each item, the symbol behind its dot.", INDEX_TABLE, "item_symbol",
                runtime->item_symbols, count);
  if (!with_marks)
    return;
  write_numbers(writer, "Where the markers at each item's dot start.", INDEX_TABLE, "item_mark",
                runtime->item_marks, count + 1);
  write_numbers(writer, "Those markers.", INDEX_TABLE, "mark", runtime->marks, writer->tables->mark_count);
}

static void write_starts(Writer *writer) {
  open_records(writer, "Where a parse can start: {symbol, state}.", "gramc_start", "start");
  for (uint32_t i = 0; i < writer->runtime->start_count; i++)
    WRITE_RECORD(writer, writer->runtime->starts[i].symbol, writer->runtime->starts[i].state);
  close_records(writer);
}

static void write_standings(Writer *writer) {
  const gramc_standing *standings = writer->runtime->standings;
  open_records(writer,
               "For each marker, how it fares in the choice between trees: {rank, effect, level, height}.",
               "gramc_standing", "standing");
  for (const gramc_standing *at = standings; at < standings + writer->tables->markers->all.count; at++)
    WRITE_RECORD(writer, at->rank, at->effect, at->level, at->height);
  close_records(writer);
}

static void write_orders(Writer *writer) {
  const gramc_order *orders = writer->runtime->orders;
  open_records(writer, "For each marker, its place in the order of trees: {preference, level}.",
               "gramc_order", "order");
  for (const gramc_order *at = orders; at < orders + writer->tables->markers->all.count; at++)
    WRITE_RECORD(writer, at->preference, at->level);
  close_records(writer);
}

static void write_terminals(Writer *writer) {
  const gramc_terminal *terminals = writer->runtime->terminals;
  open_records(writer, "For each token: {display, flags, associativity, level}.", "gramc_terminal",
               "terminal");
  for (const gramc_terminal *token = terminals; token < terminals + writer->runtime->token_count; token++) {
    text_add(writer->text, token == terminals ? " {" : "\n  {");
    c_write_string(writer->text, token->display, strlen(token->display));
    text_format(writer->text, ", %u, %u, %u},", token->flags, token->associativity, token->level);
  }
  close_records(writer);
}

static void write_strings(Writer *writer, const char *remark, const char *name, const char *const *strings,
                          uint32_t count) {
  open_records(writer, remark, "char *const", name);
  for (uint32_t i = 0; i < count; i++) {
    c_write_gap(writer->text, strings[i] ? strlen(strings[i]) + strlen("\"\",") : strlen("NULL,"), 2);
    if (strings[i])
      c_write_string(writer->text, strings[i], strlen(strings[i]));
    text_add(writer->text, strings[i] ? "," : "NULL,");
  }
  close_records(writer);
}

static void write_names(Writer *writer) {
  const gramc_tables *runtime = writer->runtime;
  write_strings(writer, "Each symbol as the grammar spells it.", "name", runtime->names, runtime->name_count);
  write_numbers(writer, "The head of each rule, from number 1.", INDEX_SYMBOL, "rule_head",
                runtime->rule_heads, runtime->rule_count);
  text_format(&writer->fields, "  .rule_count = %u,\n", runtime->rule_count);
  if (runtime->label_count) {
    write_numbers(writer, "The label of each rule.", INDEX_TABLE, "rule_label", runtime->rule_labels,
                  runtime->rule_count);
    write_strings(writer, "The name of each label.", "label_name", runtime->label_names,
                  runtime->label_count);
    text_format(&writer->fields, "  .label_count = %u,\n", runtime->label_count);
  }
  if (runtime->field_count) {
    write_strings(writer, "The name of each field.", "field_name", runtime->field_names,
                  runtime->field_count);
    text_format(&writer->fields, "  .field_count = %u,\n", runtime->field_count);
  }
  if (runtime->item_fields)
    write_numbers(writer, "For each item, the field of the symbol behind its dot.", INDEX_TABLE, "item_field",
                  runtime->item_fields, writer->tables->bnf->items.count);
}

static void write_values(Writer *writer) {
  const gramc_tables *runtime = writer->runtime;
  open_records(writer, "For each marker: {slots, has_slot, has_code}.", "gramc_marker", "marker");
  for (const gramc_marker *at = runtime->markers; at < runtime->markers + writer->tables->markers->all.count;
       at++)
    WRITE_RECORD(writer, at->slots, at->has_slot, at->has_code);
  close_records(writer);
  write_numbers(writer, "How many slots each symbol takes.", INDEX_TABLE, "symbol_slot",
                runtime->symbol_slots, runtime->symbol_count);
}

static void write_closings(Writer *writer) {
  const gramc_tables *runtime = writer->runtime;
  write_numbers(writer, "The symbol that leads to each state.", INDEX_SYMBOL, "state_symbol",
                runtime->state_symbols, runtime->first_reduction);
  write_numbers(writer, "For each nonterminal, where its shortest sentence starts.", INDEX_TABLE,
                "shortest_item", runtime->shortest_items, runtime->symbol_count - runtime->token_count);
  write_sparse(writer, "The item that ends soonest, for each state and the one below", "closing",
               &writer->tables->closings.items);
  text_format(&writer->fields, "  .closings = %s,\n", sparse_value(writer, "closing"));
}

/* C has no empty arrays, so these are left out where they would be. */
static void write_optional(Writer *writer) {
  const gramc_tables *runtime = writer->runtime;
  if (runtime->bracket_pair_count) {
    open_records(writer, "The tokens that open and close something, for messages: {opener, closer}.",
                 "gramc_bracket_pair", "bracket_pair");
    for (uint32_t i = 0; i < runtime->bracket_pair_count; i++)
      WRITE_RECORD(writer, runtime->bracket_pairs[i].opener, runtime->bracket_pairs[i].closer);
    close_records(writer);
    text_format(&writer->fields, "  .bracket_pair_count = %u,\n", runtime->bracket_pair_count);
  }
  if (runtime->character_range_count) {
    open_records(writer, "The characters of the tokens, for messages: {first, last, kind}.",
                 "gramc_character_range", "character_range");
    for (const gramc_character_range *at = runtime->character_ranges;
         at < runtime->character_ranges + runtime->character_range_count; at++)
      WRITE_RECORD(writer, at->first, at->last, at->kind);
    close_records(writer);
    text_format(&writer->fields, "  .character_range_count = %u,\n  .longest_literal = %u,\n",
                runtime->character_range_count, runtime->longest_literal);
  }
  if (runtime->soft_token_count) {
    open_records(writer, "What each pushed %soft keyword otherwise is: {keyword, kind, action}.",
                 "gramc_soft_token", "soft_token");
    for (const gramc_soft_token *at = runtime->soft_tokens;
         at < runtime->soft_tokens + runtime->soft_token_count; at++)
      WRITE_RECORD(writer, at->keyword, at->kind, at->action);
    close_records(writer);
    text_format(&writer->fields, "  .soft_token_count = %u,\n", runtime->soft_token_count);
  }
}

static void write_struct(const Writer *writer, const char *name) {
  const gramc_tables *runtime = writer->runtime;
  const struct {
    const char *name;
    uint32_t value;
  } numbers[] = {{"token_count", runtime->token_count},   {"name_count", runtime->name_count},
                 {"symbol_count", runtime->symbol_count}, {"start_count", runtime->start_count},
                 {"first_eager", runtime->first_eager},   {"first_reduction", runtime->first_reduction},
                 {"error_step", runtime->error_step},     {"most_branches", runtime->most_branches},
                 {"has_fallback", runtime->has_fallback}, {"always_falls_back", runtime->always_falls_back},
                 {"most_peeks", runtime->most_peeks},     {"has_error_rules", runtime->has_error_rules},
                 {"has_ties", runtime->has_ties}};
  text_format(writer->text, "\nstatic const gramc_tables %s = {\n  .actions = %s,\n  .gotos = %s,\n%s", name,
              sparse_value(writer, "action"), sparse_value(writer, "goto"), text_string(&writer->fields));
  for (size_t i = 0; i < COUNT_OF(numbers); i++)
    if (numbers[i].value)
      text_format(writer->text, "  .%s = %u,\n", numbers[i].name, numbers[i].value);
  text_add(writer->text, "};\n");
}

void descriptor_write(Text *text, const Tables *tables) {
  Writer writer = writer_for(text, tables, "gramc");
  const bool has_text = !tables->grammar->yacc, has_fallback = tables->runtime.has_fallback;
  write_productions(&writer);
  write_forks(&writer);
  if (has_text || has_fallback) {
    write_items(&writer, has_fallback || tables->defers);
    write_terminals(&writer);
  }
  if (has_fallback)
    write_standings(&writer);
  if (has_fallback && tables->runtime.orders)
    write_orders(&writer);
  if (has_text) {
    write_starts(&writer);
    write_names(&writer);
    write_values(&writer);
    write_closings(&writer);
    write_optional(&writer);
    text_add(&writer.fields, "  .lexicon = &gramc_lexicon_tables,\n  .code = &gramc_grammar_code,\n");
    text_add(&writer.fields, tables->recognizer ? "  .recognizer = &gramc_recognizer_program,\n" : "");
    text_add(&writer.fields, tables->chooser ? "  .chooser = &gramc_chooser_program,\n" : "");
  }
  write_struct(&writer, "gramc_grammar_tables");
}

void descriptor_write_forest(Text *text, const Tables *tables) {
  Writer writer = writer_for(text, tables, "gramc_forest");
  write_steps(&writer);
  write_productions(&writer);
  write_forks(&writer);
  write_items(&writer, true);
  write_starts(&writer);
  text_add(&writer.fields, "  .rule_heads = gramc_rule_head_table,\n");
  write_struct(&writer, "gramc_forest_tables");
}
