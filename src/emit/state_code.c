#include "emit/state_code.h"

#include "emit/c_writer.h"
#include "machine/thresholds.h"

/* A state that takes up to this many tokens tests for those of one byte before it calls the scanner. */
enum { MOST_EXPECTED = 8 };

typedef struct {
  Text *text;
  const Tables *tables;
  const gramc_tables *runtime;
  uint32_t *sole_bytes; /* for each token */
  bool *has_action;     /* for each token: some lexeme of it has one */
  bool *is_shifted_to;  /* for each state */
  bool copies_scanner;
} Writer;

static const State *state_numbered(const Tables *tables, uint32_t number) {
  return &tables->steps->machine->automaton->states.items[tables->steps->states.items[number]];
}

bool states_are_worth_coding(const Tables *tables) {
  uint64_t cells = tables->steps->states.count;
  for (uint32_t number = 1; number < tables->steps->states.count; number++)
    cells += state_numbered(tables, number)->transition_count;
  return cells <= thresholds.coded_cells && tables->grammar->lexicon.lexemes.count;
}

/* The tokens that can come next in a state, as far as the table knows. */
static const BitSet *expected_tokens(const Writer *writer, uint32_t number) {
  const Machine *machine = writer->tables->steps->machine;
  const State *state = state_numbered(writer->tables, number);
  SetPool *sets = machine->automaton->sets;
  const BitSet *tokens = NULL;
  for (uint32_t i = 0; i < state->shift_count; i++)
    tokens = bit_set_union(sets, tokens, bit_set_of(sets, state->transitions[i].symbol));
  for (uint32_t i = 0; i < state->reductions.count; i++)
    tokens = bit_set_union(sets, tokens,
                           reduction_tokens(&machine->lookaheads, state, state->reductions.items[i]));
  return bit_set_difference(sets, tokens, bit_set_below(sets, FIRST_USER_TOKEN));
}

static bool needs_scanner(const Writer *writer, const BitSet *tokens) {
  BIT_SET_EACH (token, tokens)
    if (writer->sole_bytes[token] == NO_ID)
      return true;
  return false;
}

static void write_step(const Writer *writer, uint32_t step) {
  const gramc_tables *runtime = writer->runtime;
  if (step > runtime->error_step)
    text_format(writer->text, "step = %u; goto at_fork;", step);
  else if (step == runtime->error_step || (step < runtime->first_reduction && !writer->is_shifted_to[step]))
    text_add(writer->text, "goto leave;");
  else
    text_format(writer->text, step < runtime->first_reduction ? "goto shift_%u;" : "goto rule_%u;", step);
}

static void write_byte_tests(const Writer *writer, uint32_t number, const BitSet *tokens) {
  bool has_passed_blanks = false;
  BIT_SET_EACH (token, tokens) {
    if (writer->sole_bytes[token] == NO_ID)
      continue;
    text_add(writer->text, has_passed_blanks ? "" : "  start = cursor = gramc_pass_blanks(cursor, limit);\n");
    has_passed_blanks = true;
    text_add(writer->text, "  if (cursor < limit && *cursor == ");
    c_write_byte(writer->text, (unsigned char)writer->sole_bytes[token]);
    text_format(writer->text, ") {\n    cursor++, kind = %u, action = 0;\n    ", token);
    write_step(writer, gramc_step_at(writer->runtime, number, token));
    text_add(writer->text, "\n  }\n");
  }
}

static void write_read(const Writer *writer, uint32_t number) {
  const BitSet *tokens = expected_tokens(writer, number);
  const bool has_own_scanner = writer->copies_scanner && needs_scanner(writer, tokens);
  text_add(writer->text, "  GRAMC_SET_ANCHOR();\n");
  if (!has_own_scanner && bit_set_count(tokens) <= MOST_EXPECTED)
    write_byte_tests(writer, number, tokens);
  text_add(writer->text, has_own_scanner ? "  GRAMC_COPY_SCANNER();\n" : "  GRAMC_CALL_SCANNER();\n");
}

static void write_switch(const Writer *writer, uint32_t number) {
  const gramc_tables *runtime = writer->runtime;
  const uint32_t otherwise = runtime->actions.rows[number].otherwise;
  text_add(writer->text, "  switch (kind) {\n");
  for (SymbolId token = 0; token < runtime->token_count; token++) {
    if (gramc_step_at(runtime, number, token) == otherwise)
      continue;
    text_format(writer->text, "  case %u: ", token);
    write_step(writer, gramc_step_at(runtime, number, token));
    text_add_char(writer->text, ' ');
    c_write_comment(writer->text, runtime->names[token]);
    text_add_char(writer->text, '\n');
  }
  text_add(writer->text, "  default: ");
  write_step(writer, otherwise);
  text_add(writer->text, "\n  }\n");
}

static void write_shift(const Writer *writer, uint32_t number) {
  const Tables *tables = writer->tables;
  const SymbolId token = writer->runtime->state_symbols[number];
  const Symbol *symbol = &tables->grammar->symbols[token];
  const unsigned flags = writer->runtime->terminals[token].flags;
  const bool is_text = !writer->has_action[token] && !symbol->type && !symbol->destructor &&
                       !tables->markers->slots.has_locations;
  text_format(writer->text, "shift_%u:\n  GRAMC_PUSH_STATE();\n", number);
  text_add(writer->text, flags & GRAMC_IS_OPENER ? "  GRAMC_NOTE_PLACE();\n" : "");
  text_format(writer->text, "  GRAMC_BUILD(GRAMC_LEAF(%u));\n", token);
  if (flags & GRAMC_HAS_VALUE && is_text)
    text_add(writer->text, "  gramc_set_text(slot, start, cursor);\n");
  else if (flags & GRAMC_HAS_VALUE)
    text_format(writer->text, "  GRAMC_EVALUATE(%u, %s);\n", token,
                writer->has_action[token] ? "action" : "0");
  text_add(writer->text, tables->markers->slots.has_slot[token] ? "  slot++;\n" : "");
  text_add(writer->text, "  GRAMC_TAKE_TOKEN();\n");
}

/* Behind a token none is in hand, and behind a nonterminal one may be. */
static void write_state(const Writer *writer, uint32_t number) {
  const gramc_tables *runtime = writer->runtime;
  const bool may_hold = runtime->state_symbols[number] >= runtime->token_count;
  text_add_char(writer->text, '\n');
  if (writer->is_shifted_to[number])
    write_shift(writer, number);
  text_format(writer->text, "state_%u:\n  state = %u;\n", number, number);
  if (number >= runtime->first_eager) {
    text_format(writer->text, "  goto rule_%u;\n", runtime->actions.rows[number].otherwise);
    return;
  }
  if (may_hold)
    text_format(writer->text, "  if (kind != GRAMC_NO_TOKEN)\n    goto held_%u;\n", number);
  write_read(writer, number);
  if (may_hold)
    text_format(writer->text, "held_%u:\n", number);
  write_switch(writer, number);
}

static void survey_table(Writer *writer) {
  const Tables *tables = writer->tables;
  const gramc_tables *runtime = writer->runtime;
  const Lexicon *lexicon = &tables->grammar->lexicon;
  const LexiconFeatures features = lexicon_features(lexicon);
  const bool must_see_all = features.modes || features.after || features.indentation;
  for (SymbolId token = 0; token < runtime->token_count; token++)
    writer->sole_bytes[token] = must_see_all ? NO_ID : dfa_sole_byte(tables->dfa, lexicon, token);
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++)
    if (lexicon->lexemes.items[i].action && lexicon->lexemes.items[i].token != NO_ID)
      writer->has_action[lexicon->lexemes.items[i].token] = true;
  uint64_t scanning = 0;
  for (uint32_t number = 1; number < runtime->first_eager; number++) {
    scanning += needs_scanner(writer, expected_tokens(writer, number));
    for (SymbolId token = FIRST_USER_TOKEN; token < runtime->token_count; token++)
      if (gramc_step_at(runtime, number, token) < runtime->first_reduction)
        writer->is_shifted_to[gramc_step_at(runtime, number, token)] = true;
  }
  writer->copies_scanner = scanning * tables->dfa->state_count <= thresholds.scanner_copies;
}

void state_code_write(Text *text, const Tables *tables) {
  const gramc_tables *runtime = &tables->runtime;
  Writer writer = {text,
                   tables,
                   runtime,
                   ARENA_ARRAY(text->arena, uint32_t, runtime->token_count),
                   ARENA_ARRAY(text->arena, bool, runtime->token_count),
                   ARENA_ARRAY(text->arena, bool, runtime->first_reduction),
                   false};
  survey_table(&writer);
  for (uint32_t number = 1; number < runtime->first_reduction; number++)
    write_state(&writer, number);
}
