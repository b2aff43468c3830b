/* `gramc analyze` for a reader. */
#include "analysis/table.h"
#include "explain/survey/survey.h"
#include "explain/wording.h"

#include <uniwidth.h>

enum { PAGE_WIDTH = 110, LABEL_WIDTH = 11 };

static const char *name_of(const Survey *survey, SymbolId symbol) {
  return survey->analysis->grammar->symbols[symbol].name;
}

static void write_symbols(const Survey *survey, const SymbolId *symbols, uint32_t count, FILE *stream) {
  for (uint32_t i = 0; i < count; i++)
    fprintf(stream, " %s", name_of(survey, symbols[i]));
  fputs(count ? "" : " ε", stream);
}

static void write_set(const Survey *survey, const BitSet *tokens, FILE *stream) {
  EACH_LISTED_TOKEN (token, tokens)
    fprintf(stream, " %s", name_of(survey, token));
  fputs(tokens ? "\n" : " (none)\n", stream);
}

static void write_label(const char *label, FILE *stream) {
  fprintf(stream, "  %-*s", LABEL_WIDTH, label);
}

static void write_words(const Survey *survey, const char *label, const BitSet *set, FILE *stream) {
  Arena scratch = {0};
  const WordList list = words_list(&scratch, &survey->words, set);
  write_label(arena_format(&scratch, "%s-%u", label, (unsigned)survey->words.longest), stream);
  for (uint32_t i = 0; i < list.count; i++) {
    fputs(i ? " |" : "", stream);
    write_symbols(survey, list.items[i].symbols, list.items[i].length, stream);
  }
  fputs(list.count ? "\n" : " (none)\n", stream);
  arena_free(&scratch);
}

static void write_rules(const Survey *survey, FILE *stream) {
  const Grammar *grammar = survey->analysis->grammar;
  Arena scratch = {0};
  IdVector body = {0};
  fputs("Rules\n", stream);
  for (RuleId id = 0; id < grammar->user_rule_count; id++) {
    const Rule *rule = &grammar->rules[id];
    body.count = 0;
    for (uint32_t i = 0; i < rule->length; i++)
      if (grammar->symbols[rule->body[i].symbol].kind != SYMBOL_ACTION)
        VECTOR_PUSH(&scratch, body, rule->body[i].symbol);
    fprintf(stream, "%5u  %s :", (unsigned)rule_number(grammar, id), name_of(survey, rule->head));
    write_symbols(survey, body.items, body.count, stream);
    if (rule->label)
      fprintf(stream, " %%as %s", grammar->labels.items[rule->label]);
    fputc('\n', stream);
  }
  arena_free(&scratch);
}

static void write_nonterminal(const Survey *survey, SymbolId symbol, FILE *stream) {
  const Analysis *analysis = survey->analysis;
  fprintf(stream, "\n%s\n", name_of(survey, symbol));
  write_label("properties", stream);
  for (uint32_t i = 0; i < survey->properties.count; i++)
    if (survey->properties.items[i].holds[symbol])
      fprintf(stream, " %s", survey->properties.items[i].name);
  if (word_node_use(&analysis->grammar->symbols[symbol]))
    fprintf(stream, " %s", word_node_use(&analysis->grammar->symbols[symbol]));
  fputc('\n', stream);
  write_label("first", stream);
  write_set(survey, analysis->first[symbol], stream);
  write_label("follow", stream);
  write_set(survey, analysis->follow[symbol], stream);
  if (survey->follow_k) {
    write_words(survey, "first", survey->first_k[symbol].set, stream);
    write_words(survey, "follow", survey->follow_k[symbol].set, stream);
  }
  const ShortSentence shortest = survey->shortest[symbol];
  write_label("shortest", stream);
  if (analysis->productive[symbol])
    write_symbols(survey, shortest.tokens.items, shortest.tokens.count, stream);
  fputs(!analysis->productive[symbol] ? " (none)\n" : shortest.is_cut ? " ...\n" : "\n", stream);
}

static const char *cell_text(Arena *arena, const Grammar *grammar, Cell cell) {
  Text text = {.arena = arena};
  for (uint32_t i = 0; i < cell.rules.count; i++)
    text_format(&text, "%s%u", i ? "/" : "", (unsigned)rule_number(grammar, cell.rules.items[i]));
  return text_string(&text);
}

static int width_of(const char *text) {
  return u8_strwidth((const uint8_t *)text, "UTF-8");
}

/* The table as a grid of texts: a row of tokens, then one for each nonterminal, with its name first. */
typedef struct {
  const char **texts;
  int *widths;
  size_t row_count, column_count;
} Grid;

static void grid_set(Grid *grid, size_t row, size_t column, const char *text) {
  grid->texts[row * grid->column_count + column] = text;
  if (width_of(text) > grid->widths[column])
    grid->widths[column] = width_of(text);
}

static Grid grid_new(Arena *arena, const Survey *survey) {
  const Grammar *grammar = survey->analysis->grammar;
  Grid grid = {.row_count = grammar->user_symbol_count - grammar->token_count + 1,
               .column_count = grammar->token_count + 1};
  grid.texts = ARENA_ARRAY(arena, const char *, grid.row_count *grid.column_count);
  grid.widths = ARENA_ARRAY(arena, int, grid.column_count);
  for (SymbolId symbol = grammar->token_count; symbol < grammar->user_symbol_count; symbol++) {
    const size_t row = symbol - grammar->token_count + 1;
    const CellVector cells = table_row(arena, survey->analysis, symbol);
    grid_set(&grid, row, 0, name_of(survey, symbol));
    for (uint32_t i = 0; i < cells.count; i++) {
      const size_t column = cells.items[i].token == TOKEN_END ? grammar->token_count : cells.items[i].token;
      grid_set(&grid, 0, column, name_of(survey, cells.items[i].token));
      grid_set(&grid, row, column, cell_text(arena, grammar, cells.items[i]));
    }
  }
  return grid;
}

/* Writes nothing, and returns false, where the grid is wider than a page. */
static bool write_grid(const Grid *grid, FILE *stream) {
  int page_width = 0;
  for (size_t column = 0; column < grid->column_count; column++)
    page_width += grid->widths[column] ? grid->widths[column] + 2 : 0;
  if (page_width > PAGE_WIDTH)
    return false;
  for (size_t row = 0; row < grid->row_count; row++) {
    int blanks = 0;
    for (size_t column = 0; column < grid->column_count; column++) {
      const char *text = grid->texts[row * grid->column_count + column];
      if (text)
        fprintf(stream, "%*s%s", blanks + 2, "", text);
      if (grid->widths[column])
        blanks = grid->widths[column] + (text ? -width_of(text) : blanks + 2);
    }
    fputc('\n', stream);
  }
  return true;
}

static void write_row(const Survey *survey, SymbolId symbol, FILE *stream) {
  Arena scratch = {0};
  const CellVector cells = table_row(&scratch, survey->analysis, symbol);
  fprintf(stream, "  %s\n", name_of(survey, symbol));
  for (uint32_t i = 0; i < cells.count; i++)
    fprintf(stream, "    %s  %s\n", name_of(survey, cells.items[i].token),
            cell_text(&scratch, survey->analysis->grammar, cells.items[i]));
  arena_free(&scratch);
}

static void write_table(const Survey *survey, FILE *stream) {
  const Grammar *grammar = survey->analysis->grammar;
  Arena scratch = {0};
  fputs("\nLL(1) table\n", stream);
  const Grid grid = grammar->token_count < PAGE_WIDTH ? grid_new(&scratch, survey) : (Grid){0};
  if (!grid.texts || !write_grid(&grid, stream))
    for (SymbolId symbol = grammar->token_count; symbol < grammar->user_symbol_count; symbol++)
      write_row(survey, symbol, stream);
  arena_free(&scratch);
}

static void write_conflicts(const Survey *survey, FILE *stream) {
  fputs(survey->conflicts->count ? "\nConflicts\n" : "\nNo conflicts\n", stream);
  for (uint32_t i = 0; i < survey->conflicts->count; i++) {
    Arena scratch = {0};
    const Conflict *conflict = &survey->conflicts->items[i];
    fprintf(stream, "  %s (%s)\n", word_conflict(&scratch, survey->analysis->grammar, conflict),
            resolution_name(conflict->resolution));
    arena_free(&scratch);
  }
}

static void write_iteration(const Survey *survey, const Iteration *iteration, FILE *stream) {
  fprintf(stream, "\nSteps to %s\n%s", iteration->name, iteration->iterates.count ? "" : "  (none)\n");
  for (uint32_t i = 0; i < iteration->iterates.count; i++) {
    const Iterate iterate = iteration->iterates.items[i];
    fprintf(stream, "%5u  %s%s", (unsigned)iterate.round, name_of(survey, iterate.symbol),
            iteration->has_sets ? " =" : "\n");
    if (iteration->has_sets)
      write_set(survey, iterate.value.set, stream);
  }
}

void survey_write_text(const Survey *survey, FILE *stream) {
  const Grammar *grammar = survey->analysis->grammar;
  write_rules(survey, stream);
  for (SymbolId symbol = grammar->token_count; symbol < grammar->user_symbol_count; symbol++)
    write_nonterminal(survey, symbol, stream);
  write_table(survey, stream);
  write_conflicts(survey, stream);
  for (uint32_t i = 0; i < survey->iterations.count; i++)
    write_iteration(survey, &survey->iterations.items[i], stream);
}
