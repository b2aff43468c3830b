#include "emit/sprint.h"

#include "base/embedded.h"
#include "base/key_table.h"
#include "base/template.h"
#include "emit/c_writer.h"
#include "emit/sprint_blocks.h"

#include <string.h>

enum {
  /* Past these, compiling the jumps takes long, and they no longer fit the cache. */
  MOST_STATES = 1500,
  MOST_CELLS = 6000,
  MOST_TOKENS = 300,
  /* The table has a limit on the size of empty trees, and the jumps have none. */
  MOST_EMPTY_NODES = 10000,
  /* A state that takes up to this many tokens tests for those of one byte before it calls the scanner. */
  MOST_EXPECTED = 8,
  MOST_EXITS = 4,
  /* Up to this many states in all times states of the lexer, each state gets a copy of the scanner. */
  MOST_SCANNER_COPIES = 400,
};

typedef struct {
  Sprint sprint;
  const gramc_machine *machine;
  uint32_t *sole_bytes; /* for each token */
  bool *is_return;      /* for each state */
  bool copies_scanner;
  Text states, blocks;
  KeyTable block_texts;
} Writer;

static bool has_huge_empty_tree(const Markers *markers) {
  const Analysis *analysis = markers->analysis;
  uint64_t *nodes = ARENA_ARRAY(markers->arena, uint64_t, analysis->grammar->symbol_count);
  for (uint32_t i = 0; i < analysis->shortest_order.count; i++) {
    const SymbolId symbol = analysis->shortest_order.items[i];
    const Rule *rule = &analysis->grammar->rules[analysis->shortest_rule[symbol]];
    nodes[symbol] = 1;
    for (uint32_t at = 0; analysis->nullable[symbol] && at < rule->length; at++)
      nodes[symbol] += nodes[rule->body[at].symbol];
    if (nodes[symbol] > MOST_EMPTY_NODES)
      return true;
  }
  return false;
}

bool sprint_is_worthwhile(const Tables *tables) {
  const gramc_machine *machine = &tables->machine;
  return tables->state_count <= MOST_STATES && tables->cell_count <= MOST_CELLS &&
         machine->token_count <= MOST_TOKENS && tables->grammar->lexicon.lexemes.count &&
         !machine->always_falls_back && !has_huge_empty_tree(tables->markers);
}

static const char *block_label(Writer *writer, uint32_t state, uint32_t cell, SymbolId token) {
  const char *block = sprint_block(&writer->sprint, state, cell, token);
  bool is_new = false;
  const uint32_t number = key_table_add(&writer->block_texts, block, strlen(block), &is_new);
  if (is_new)
    text_format(&writer->blocks, "cell_%u:\n%s", number, block);
  return arena_format(writer->sprint.arena, "cell_%u", number);
}

/* Where the state goes with a token in hand; NULL where it leaves that to the table. */
static const char *token_label(Writer *writer, uint32_t state, SymbolId token) {
  const uint32_t cell = gramc_cell_at(writer->machine, state, token);
  return token == TOKEN_END || sprint_avoids(&writer->sprint, cell) ? NULL
                                                                    : block_label(writer, state, cell, token);
}

static bool is_own_token(const Writer *writer, uint32_t state, SymbolId token) {
  const gramc_machine *machine = writer->machine;
  return gramc_cell_at(machine, state, token) != gramc_cell_at(machine, state, machine->token_count);
}

/* Whether the state takes the token, or exits to a known one that does. */
static bool is_expected(const Writer *writer, uint32_t state, SymbolId token) {
  const gramc_machine *machine = writer->machine;
  for (unsigned i = 0; state != NO_ID && i < MOST_EXITS; i++, state = writer->sprint.sole_returns[state]) {
    if (is_own_token(writer, state, token))
      return true;
    if (machine->cells[gramc_cell_at(machine, state, token)].operation != GRAMC_OP_EXIT)
      break;
  }
  return false;
}

static void write_token_name(Writer *writer, SymbolId token) {
  text_add_char(&writer->states, ' ');
  c_write_comment(&writer->states, writer->machine->names[token]);
  text_add_char(&writer->states, '\n');
}

static void write_refuge(Writer *writer, EntryKind kind, uint32_t state) {
  if (!writer->machine->has_error_rules || !writer->machine->may_be_refuge[state])
    return;
  Text *text = &writer->states;
  /* Unless it comes straight from `fresh`, which has done this. */
  if (kind == ENTRY_HELD)
    text_format(text,
                "  if (parser->refuges.height != run.refuge_height || !run.refuge_height) {\n"
                "  if (!gramc_sprint_fits(parser, gramc_cell_at(parser->machine, %u, kind), frame, kind))\n  "
                "  goto undo;\n",
                state);
  text_format(text,
              "  if (!gramc_sprint_note(parser, &run, %u, frame, bracket, slot))\n    goto leave_fresh;\n%s",
              state, kind == ENTRY_HELD ? "  }\n" : "");
}

static void write_held(Writer *writer, uint32_t state) {
  const uint32_t usual = gramc_cell_at(writer->machine, state, writer->machine->token_count);
  Text *text = &writer->states;
  text_format(text, "held_%u:\n", state);
  write_refuge(writer, ENTRY_HELD, state);
  text_add(text, "  switch (kind) {\n");
  bool leaves = false;
  for (SymbolId token = FIRST_USER_TOKEN; token < writer->machine->token_count; token++) {
    if (!is_own_token(writer, state, token))
      continue;
    const char *label = token_label(writer, state, token);
    leaves |= !label;
    text_format(text, "  case %u: %s%s;", token, label ? "goto " : "break", label ? label : "");
    write_token_name(writer, token);
  }
  if (sprint_avoids(&writer->sprint, usual))
    text_add(text, "  default: break;\n");
  else
    text_format(text, "  default: goto %s;\n", block_label(writer, state, usual, TOKEN_ERROR));
  text_add(text, "  }\n");
  if (leaves || sprint_avoids(&writer->sprint, usual))
    text_format(text, "  state = %u;\n  goto leave_held;\n", state);
}

/* The tokens of a state, and those of them that the scanner is needed for. */
typedef struct {
  uint32_t all, scanned;
} TokenCounts;

static TokenCounts count_tokens(const Writer *writer, uint32_t state) {
  TokenCounts counts = {0, 0};
  for (SymbolId token = FIRST_USER_TOKEN; token < writer->machine->token_count; token++)
    if (is_expected(writer, state, token)) {
      counts.all++;
      counts.scanned += writer->sole_bytes[token] == NO_ID;
    }
  return counts;
}

static void write_byte_tests(Writer *writer, uint32_t state) {
  Text *text = &writer->states;
  text_add(text, "  start = cursor = gramc_pass_blanks(cursor, limit);\n");
  for (SymbolId token = FIRST_USER_TOKEN; token < writer->machine->token_count; token++) {
    const char *label = writer->sole_bytes[token] != NO_ID && is_expected(writer, state, token)
                            ? token_label(writer, state, token)
                            : NULL;
    if (!label)
      continue;
    text_add(text, "  if (cursor < limit && *cursor == ");
    c_write_byte(text, (unsigned char)writer->sole_bytes[token]);
    text_format(text, ") {\n    cursor++;\n    kind = %u;\n    action = 0;\n    goto %s;\n  }\n", token,
                label);
  }
}

static void write_scan(const Writer *writer, Text *text, bool is_copy) {
  text_add(text, is_copy ? "  kind = gramc_scan_fast(&cursor, limit, &start, &action);\n"
                         : "  GRAMC_CALL_SCANNER();\n");
  text_add(text, "  if (GRAMC_RARELY(kind == GRAMC_SCAN_SLOW))\n    goto leave_fresh;\n");
  for (uint32_t i = 0; i < writer->machine->soft_token_count; i++)
    text_format(text,
                "  if (kind == %u) { /* a soft keyword */\n    cursor = start;\n    goto leave_fresh;\n  }\n",
                writer->machine->soft_tokens[i].keyword);
}

static void write_fresh(Writer *writer, uint32_t state) {
  Text *text = &writer->states;
  const uint32_t eager = writer->machine->states[state].eager;
  text_format(text, "fresh_%u:\n", state);
  write_refuge(writer, ENTRY_FRESH, state);
  if (eager) {
    text_add(text, sprint_block(&writer->sprint, state, eager, NO_ID));
    return;
  }
  const TokenCounts counts = count_tokens(writer, state);
  const bool has_own_scanner = writer->copies_scanner && counts.scanned;
  text_format(text, "  GRAMC_ANCHOR(%u);\n", state);
  if (writer->machine->has_error_rules)
    text_add(text, "  run.anchor_height = parser->refuges.height;\n");
  if (!has_own_scanner && counts.all <= MOST_EXPECTED && counts.scanned < counts.all)
    write_byte_tests(writer, state);
  write_scan(writer, text, has_own_scanner);
  text_format(text, "  goto %s;\n", sprint_label(&writer->sprint, ENTRY_HELD, state));
}

/* Writes the states that have been asked for, and those that these ask for. */
static void write_states(Writer *writer) {
  Sprint *sprint = &writer->sprint;
  uint32_t done[ENTRY_KINDS] = {0, 0};
  for (bool has_more = true; has_more;) {
    for (; done[ENTRY_FRESH] < sprint->wanted[ENTRY_FRESH].count; done[ENTRY_FRESH]++)
      write_fresh(writer, sprint->wanted[ENTRY_FRESH].items[done[ENTRY_FRESH]]);
    for (; done[ENTRY_HELD] < sprint->wanted[ENTRY_HELD].count; done[ENTRY_HELD]++)
      write_held(writer, sprint->wanted[ENTRY_HELD].items[done[ENTRY_HELD]]);
    has_more = false;
    for (EntryKind kind = 0; kind < ENTRY_KINDS; kind++) {
      for (uint32_t state = 0; sprint->returns[kind] && state < sprint->tables->state_count; state++)
        if (writer->is_return[state])
          sprint_label(sprint, kind, state);
      has_more |= done[kind] < sprint->wanted[kind].count;
    }
  }
}

static void write_dispatch(Writer *writer, Text *text, EntryKind kind, const IdVector *states) {
  text_add(text, "  switch (state) {\n");
  for (uint32_t i = 0; i < states->count; i++)
    text_format(text, "  case %u: goto %s;\n", states->items[i],
                sprint_label(&writer->sprint, kind, states->items[i]));
  text_format(text, "  default: goto leave_%s;\n  }\n", kind == ENTRY_FRESH ? "fresh" : "held");
}

static void write_body(Writer *writer, Text *text) {
  Sprint *sprint = &writer->sprint;
  IdVector returns = {0};
  for (uint32_t state = 0; state < sprint->tables->state_count; state++)
    if (writer->is_return[state])
      VECTOR_PUSH(sprint->arena, returns, state);
  write_dispatch(writer, text, ENTRY_FRESH, &sprint->wanted[ENTRY_FRESH]);
  for (EntryKind kind = 0; kind < ENTRY_KINDS; kind++) {
    const char *name = kind == ENTRY_FRESH ? "fresh" : "held";
    if (sprint->returns[kind]) {
      text_format(text, "return_%s:\n%s", name, sprint_pop(sprint));
      write_dispatch(writer, text, kind, &returns);
    }
    if (sprint->stops[kind])
      text_format(text, "stop_%s:\n%s  goto leave_fresh;\n", name,
                  kind == ENTRY_HELD ? "  cursor = start;\n" : "");
  }
  text_format(text, "\n%s\n%s", text_string(&writer->states), text_string(&writer->blocks));
}

static void survey_table(Writer *writer) {
  const Tables *tables = writer->sprint.tables;
  const gramc_machine *machine = writer->machine;
  for (SymbolId token = 0; token < machine->token_count; token++)
    writer->sole_bytes[token] = dfa_sole_byte(tables->dfa, &tables->grammar->lexicon, token);
  for (uint32_t i = 0; i < machine->soft_token_count; i++)
    writer->sole_bytes[machine->soft_tokens[i].keyword] = NO_ID;
  for (uint32_t i = 0; i < machine->start_count; i++)
    sprint_label(&writer->sprint, ENTRY_FRESH, machine->starts[i].state);
  for (const gramc_cell *cell = machine->cells; cell < machine->cells + tables->cell_count; cell++) {
    writer->is_return[cell->target] |= cell->operation == GRAMC_OP_CALL;
    /* The table can hand over after any shift. */
    if (cell->operation == GRAMC_OP_SHIFT && !machine->states[cell->target].eager)
      sprint_label(&writer->sprint, ENTRY_FRESH, cell->target);
  }
  uint32_t scanning = 0;
  for (uint32_t state = 0; state < tables->state_count; state++)
    scanning += !machine->states[state].eager && count_tokens(writer, state).scanned;
  writer->copies_scanner = (uint64_t)scanning * tables->dfa->state_count <= MOST_SCANNER_COPIES;
}

void sprint_write(Text *text, const Tables *tables) {
  static const char undo[] =
      "  if (!gramc_sprint_fits(parser, gramc_cell_at(parser->machine, state, kind), frame, kind))\n"
      "    goto undo;\n"
      "  goto hold;\n"
      "undo:\n"
      "  state = anchor_state, frame = anchor_frame, bracket = anchor_bracket, cursor = start;\n"
      "  parser->refuges.height = run.anchor_height;\n"
      "  goto leave_fresh;\n"
      "hold:\n";
  Arena *arena = text->arena;
  Writer writer = {.sprint = sprint_new(arena, tables),
                   .machine = &tables->machine,
                   .sole_bytes = ARENA_ARRAY(arena, uint32_t, tables->machine.token_count),
                   .is_return = ARENA_ARRAY(arena, bool, tables->state_count),
                   .states = {.arena = arena},
                   .blocks = {.arena = arena},
                   .block_texts = {.arena = arena}};
  survey_table(&writer);
  write_states(&writer);
  const char *rest = embedded_file("templates/sprint.c.in");
  for (const char *hole; (hole = template_next_hole(text, &rest)) != NULL;) {
    if (strcmp(hole, "MARGIN") == 0)
      text_format(text, "  enum { MARGIN = %u };\n", writer.sprint.margin);
    else if (strcmp(hole, "BODY") == 0)
      write_body(&writer, text);
    else if (tables->machine.has_error_rules)
      text_add(text, undo);
  }
}
