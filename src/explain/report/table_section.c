/* The LL(1) table: a grid while that can be read, and else a list of the cells that are not empty. */
#include "analysis/table.h"
#include "explain/report/page.h"
#include "explain/wording.h"

#include <string.h>

enum { MOST_COLUMNS = 72, MOST_GRID_ROWS = 150 };
/* How many of a conflict's rules are named. */
enum { MOST_IN_A_NARROW_CELL = 2, MOST_IN_A_CELL = 5, MOST_IN_A_LIST = 12 };
/* With more columns, cells are narrow, and a longer name stands upright. */
enum { FEW_COLUMNS = 12, SHORT_NAME = 4 };

/* A helper has a row only where it chooses. */
static bool has_row(const Grammar *grammar, SymbolId symbol) {
  return !symbol_is_helper(grammar, symbol) || grammar->symbols[symbol].rules.count > 1;
}

static void write_choice(const Page *page, RuleId id) {
  const Rule *rule = &page->grammar->rules[id];
  const Symbol *head = &page->grammar->symbols[rule->head];
  if (head->kind == SYMBOL_NONTERMINAL)
    text_format(page->html, "%u", (unsigned)rule_number(page->grammar, id));
  else if (head->kind == SYMBOL_GROUP)
    text_format(page->html, "(%u)", (unsigned)alternative_number(page->grammar, id));
  else
    text_add(page->html, rule->length ? "✓" : "ε");
}

static void write_conflict_cell(const Page *page, uint32_t conflict, uint32_t most, const char *separator) {
  const BitSet *rules = page->conflicts.items[conflict].rules;
  const uint32_t shown = bit_set_count(rules) > most ? most - 1 : most;
  uint32_t count = 0;
  page_open_conflict_link(page, conflict);
  BIT_SET_EACH (rule, rules) {
    if (count == shown) {
      text_add(page->html, "…");
      break;
    }
    text_add(page->html, count++ ? separator : "");
    write_choice(page, rule);
  }
  text_add(page->html, "</a>");
}

static void write_row_heading(const Page *page, SymbolId symbol) {
  if (symbol_is_helper(page->grammar, symbol))
    text_format(page->html, "<span class=\"construct\">%s</span>", page->labels[symbol]);
  else
    page_add_link(page, symbol);
}

static void write_grid_row(const Page *page, SymbolId symbol, IdVector columns) {
  Arena scratch = {0};
  const CellVector cells = table_row(&scratch, page->analysis, symbol);
  text_format(page->html, "<tr data-of=\"%s\"><th scope=\"row\">", page->anchors[symbol]);
  write_row_heading(page, symbol);
  for (uint32_t column = 0; column < columns.count; column++) {
    const SymbolId token = columns.items[column];
    text_add(page->html, "<td>");
    for (uint32_t i = 0; i < cells.count; i++)
      if (cells.items[i].token == token && cells.items[i].rules.count == 1)
        write_choice(page, cells.items[i].rules.items[0]);
    GRAPH_EACH_SUCCESSOR (conflict, &page->own_conflicts, symbol)
      if (bit_set_has(page->conflicts.items[conflict].tokens, token))
        write_conflict_cell(page, conflict,
                            columns.count > FEW_COLUMNS ? MOST_IN_A_NARROW_CELL : MOST_IN_A_CELL, "/");
  }
  text_add(page->html, "</tr>\n");
  arena_free(&scratch);
}

static void write_grid(const Page *page, IdVector rows, IdVector columns) {
  text_format(page->html,
              "<div class=\"scroll grid\" tabindex=\"0\" role=\"region\" aria-label=\"LL(1) table\">"
              "<table style=\"--columns:%u\"><thead><tr><td></td>",
              (unsigned)columns.count);
  for (uint32_t i = 0; i < columns.count; i++) {
    const bool is_upright =
        columns.count > FEW_COLUMNS && strlen(page->grammar->symbols[columns.items[i]].name) > SHORT_NAME;
    text_format(page->html, "<th scope=\"col\"><span%s>%s</span></th>",
                is_upright ? " class=\"upright\"" : "", page->labels[columns.items[i]]);
  }
  text_add(page->html, "</tr></thead>\n<tbody>");
  for (uint32_t i = 0; i < rows.count; i++)
    write_grid_row(page, rows.items[i], columns);
  text_add(page->html, "</tbody></table></div>\n");
}

static void write_list_row(Page *page, SymbolId symbol) {
  const IdVector rules = page->grammar->symbols[symbol].rules;
  text_format(page->html, "<div class=\"row\" data-of=\"%s\"><h3>", page->anchors[symbol]);
  write_row_heading(page, symbol);
  text_add(page->html, "</h3><dl>");
  SetVector sets = {0};
  GRAPH_EACH_SUCCESSOR (conflict, &page->own_conflicts, symbol) {
    text_add(page->html, "<dt>");
    write_conflict_cell(page, conflict, MOST_IN_A_LIST, "/<wbr>");
    text_add(page->html, "<dd>");
    page_add_tokens(page, page->conflicts.items[conflict].tokens);
    VECTOR_PUSH(page->arena, sets, page->conflicts.items[conflict].tokens);
  }
  const BitSet *shared = bit_set_union_all(page->analysis->sets, sets.items, sets.count);
  for (uint32_t i = 0; i < rules.count; i++) {
    const BitSet *tokens =
        bit_set_difference(page->analysis->sets, rule_lookahead(page->analysis, rules.items[i]), shared);
    if (!tokens)
      continue;
    text_add(page->html, "<dt>");
    write_choice(page, rules.items[i]);
    text_add(page->html, "<dd>");
    page_add_tokens(page, tokens);
  }
  text_add(page->html, "</dl></div>\n");
}

/* The tokens under which some row has a rule, with the end of input last. */
static IdVector find_columns(const Page *page, IdVector rows) {
  SetVector sets = {0};
  for (uint32_t i = 0; i < rows.count; i++) {
    const IdVector rules = page->grammar->symbols[rows.items[i]].rules;
    for (uint32_t at = 0; at < rules.count; at++)
      VECTOR_PUSH(page->arena, sets, rule_lookahead(page->analysis, rules.items[at]));
  }
  const BitSet *tokens = bit_set_union_all(page->analysis->sets, sets.items, sets.count);
  IdVector columns = {0};
  EACH_LISTED_TOKEN (token, tokens)
    VECTOR_PUSH(page->arena, columns, token);
  return columns;
}

void page_write_table(Page *page) {
  const Grammar *grammar = page->grammar;
  IdVector rows = {0};
  for (SymbolId symbol = grammar->token_count; symbol < grammar->user_symbol_count; symbol++)
    GRAPH_EACH_SUCCESSOR (member, &page->family, symbol)
      if (has_row(grammar, member))
        VECTOR_PUSH(page->arena, rows, member);
  text_add(page->html, "<p class=\"aside\">The number of the rule to take, by the next token.");
  if (rows.count > grammar->user_symbol_count - grammar->token_count)
    text_add(page->html, " In an option or a repetition, ✓ takes it and ε goes past; in a group, (2) is the "
                         "second alternative.");
  text_add(page->html, page->conflicts.count ? " A colored cell leads to its conflict.</p>\n" : "</p>\n");
  const IdVector columns = find_columns(page, rows);
  if (rows.count <= MOST_GRID_ROWS && columns.count <= MOST_COLUMNS)
    write_grid(page, rows, columns);
  else
    for (uint32_t i = 0; i < rows.count; i++)
      write_list_row(page, rows.items[i]);
}
