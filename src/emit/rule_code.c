#include "emit/rule_code.h"

#include "emit/c_writer.h"
#include "machine/thresholds.h"

/* The gotos of one nonterminal. */
typedef struct {
  uint32_t usual;
  SparseEntries exceptions;
} Gotos;

typedef struct {
  const RuleWriter *writer;
  const gramc_tables *tables;
  Gotos *gotos;       /* by symbol */
  bool *is_jumped_to; /* by production */
  bool *has_code;     /* by state */
} Rules;

void rule_code_comment(Text *text, const Bnf *bnf, uint32_t production) {
  const Production *written = &bnf->productions.items[production];
  Text words = {.arena = text->arena};
  for (uint32_t at = 0; at <= written->length && words.length < C_LINE_WIDTH; at++) {
    const SymbolId origin =
        bnf->symbols.items[at ? bnf->items.items[written->first_item + at - 1].symbol : written->head].origin;
    text_format(&words, at ? " %s" : "%s :", origin == NO_ID ? "$start" : bnf->grammar->symbols[origin].name);
  }
  text_add_char(text, ' ');
  c_write_comment(text, text_string(&words));
  text_add_char(text, '\n');
}

/* The production that a state reduces by default, or NO_ID. */
static uint32_t default_production(const gramc_tables *tables, uint32_t state) {
  const uint32_t step = tables->actions.rows[state].otherwise;
  return step >= tables->error_step ? NO_ID : step - tables->first_reduction;
}

static bool is_coded(const Rules *rules, const Gotos *gotos) {
  return rules->writer->has_coded_states || gotos->exceptions.count <= thresholds.coded_gotos;
}

static void note_jump(const Rules *rules, uint32_t state) {
  const bool is_eager = state >= rules->tables->first_eager;
  const RuleWriter *writer = rules->writer;
  rules->has_code[state] =
      !is_eager && writer->write_state && (!writer->takes_state || writer->takes_state(writer, state));
  if ((is_eager || rules->has_code[state]) && default_production(rules->tables, state) != NO_ID)
    rules->is_jumped_to[default_production(rules->tables, state)] = true;
}

static void find_gotos(Rules *rules, Arena *arena) {
  const Steps *steps = rules->writer->tables->steps;
  const gramc_tables *tables = rules->tables;
  for (uint32_t symbol = tables->token_count; symbol < tables->symbol_count; symbol++)
    rules->gotos[symbol].usual = tables->gotos.rows[symbol - tables->token_count].otherwise;
  for (uint32_t number = 1; number < steps->states.count; number++) {
    const State *state = &steps->machine->automaton->states.items[steps->states.items[number]];
    for (uint32_t i = 0; i < state->transition_count; i++) {
      const uint32_t symbol = goto_symbol_of(steps->machine->automaton, state->transitions[i].target);
      const SparseEntry entry = {number, steps->number_of[state->transitions[i].target]};
      if (symbol != NO_ID && entry.value != rules->gotos[symbol].usual)
        VECTOR_PUSH(arena, rules->gotos[symbol].exceptions, entry);
    }
  }
  for (const Gotos *gotos = rules->gotos; gotos < rules->gotos + tables->symbol_count; gotos++) {
    if (!gotos->usual || !is_coded(rules, gotos))
      continue;
    note_jump(rules, gotos->usual);
    for (uint32_t i = 0; i < gotos->exceptions.count; i++)
      note_jump(rules, gotos->exceptions.items[i].value);
  }
}

/* States that are code jump to each reduction that is no part of a fork. */
static void note_jumps_of_states(const Rules *rules) {
  const gramc_tables *tables = rules->tables;
  for (uint32_t state = 1; state < tables->first_reduction; state++)
    for (uint32_t kind = 0; kind <= tables->token_count; kind++)
      if (gramc_production_of(tables, gramc_step_at(tables, state, kind)))
        rules->is_jumped_to[gramc_step_at(tables, state, kind) - tables->first_reduction] = true;
}

static void write_jump(const Rules *rules, uint32_t state) {
  const RuleWriter *writer = rules->writer;
  const uint32_t step = rules->tables->actions.rows[state].otherwise;
  if (writer->has_coded_states || rules->has_code[state])
    text_format(writer->text, "goto %sstate_%u;\n", writer->prefix, state);
  else if (state < rules->tables->first_eager)
    text_format(writer->text, "%sstate = %u; GRAMC_CONSULT;\n", writer->prefix, state);
  else if (step == rules->tables->error_step)
    text_format(writer->text, "%sstate = %u; goto %senter;\n", writer->prefix, state, writer->prefix);
  else
    text_format(writer->text, "%sstate = %u; GRAMC_GO_TO_RULE(%srule_%u);\n", writer->prefix, state,
                writer->prefix, step);
}

static void write_gotos(const Rules *rules, uint32_t head) {
  const RuleWriter *writer = rules->writer;
  const Gotos *gotos = &rules->gotos[head];
  Text *text = writer->text;
  if (!is_coded(rules, gotos)) {
    text_format(text, "    %sstate = GRAMC_STATE_AFTER(%u);\n    goto %senter;\n", writer->prefix,
                head - rules->tables->token_count, writer->prefix);
    return;
  }
  text_add(text, gotos->exceptions.count ? "    switch (GRAMC_BELOW) {\n" : "    ");
  for (uint32_t i = 0; i < gotos->exceptions.count; i++) {
    text_format(text, "    case %u: ", gotos->exceptions.items[i].column);
    write_jump(rules, gotos->exceptions.items[i].value);
  }
  text_add(text, gotos->exceptions.count ? "    default: " : "");
  write_jump(rules, gotos->usual);
  text_add(text, gotos->exceptions.count ? "    }\n" : "");
}

/* Gotos that take more than a jump are written once, behind the last production of their nonterminal. */
static void write_nonterminal(const Rules *rules, uint32_t head) {
  const RuleWriter *writer = rules->writer;
  const IdVector productions = writer->tables->bnf->symbols.items[head].productions;
  const bool is_shared = rules->gotos[head].exceptions.count > 0;
  bool has_label = false, falls_through = false;
  for (uint32_t i = 0; i < productions.count; i++) {
    const uint32_t production = productions.items[i], step = rules->tables->first_reduction + production;
    text_format(writer->text, "  case %u:", step);
    if (rules->is_jumped_to[production])
      text_format(writer->text, " %srule_%u:", writer->prefix, step);
    rule_code_comment(writer->text, writer->tables->bnf, production);
    falls_through = writer->write_reduction(writer, production);
    if (falls_through && !is_shared) {
      write_gotos(rules, head);
    } else if (falls_through && i + 1 < productions.count) {
      text_format(writer->text, "    goto %safter_%u;\n", writer->prefix, head);
      has_label = true;
    }
  }
  if (has_label)
    text_format(writer->text, "  %safter_%u:\n", writer->prefix, head);
  if (is_shared && (has_label || falls_through))
    write_gotos(rules, head);
}

void rule_code_write(const RuleWriter *writer) {
  Arena scratch = {0};
  const gramc_tables *tables = &writer->tables->runtime;
  Rules rules = {writer, tables, ARENA_ARRAY(&scratch, Gotos, tables->symbol_count),
                 ARENA_ARRAY(&scratch, bool, writer->tables->bnf->productions.count),
                 ARENA_ARRAY(&scratch, bool, tables->first_reduction)};
  find_gotos(&rules, &scratch);
  if (writer->has_coded_states)
    note_jumps_of_states(&rules);
  for (uint32_t head = tables->token_count; head < tables->symbol_count; head++)
    if (rules.gotos[head].usual)
      write_nonterminal(&rules, head);
  for (uint32_t state = 0; state < tables->first_reduction; state++)
    if (rules.has_code[state]) {
      text_format(writer->text, "  %sstate_%u:\n", writer->prefix, state);
      writer->write_state(writer, state);
    }
  arena_free(&scratch);
}
