#include "dfa/program.h"

#include "machine/order.h"
#include "machine/tables.h"

typedef struct {
  Program *program;
  const Productions *productions;
  uint32_t *routine_of; /* for each nonterminal, or NO_ID */
  IdVector wanted;      /* the nonterminal of each routine */
  IdVector body;        /* in hand */
  IdVector preferences; /* of all markers, in order */
} Translator;

static void add(Translator *translator, gramc_operation operation, uint32_t operand) {
  if (translator->program->chooses || operation < GRAMC_OP_ORDER)
    VECTOR_PUSH(translator->program->arena, translator->body, gramc_instruction(operation, operand));
}

static uint32_t routine_for(Translator *translator, uint32_t nonterminal) {
  if (translator->routine_of[nonterminal] == NO_ID) {
    translator->routine_of[nonterminal] = translator->wanted.count;
    VECTOR_PUSH(translator->program->arena, translator->wanted, nonterminal);
  }
  return translator->routine_of[nonterminal];
}

/* The root is a node even where its rule is inlined. */
static bool shows_in_tree(const Grammar *grammar, SymbolId symbol) {
  return !symbol_is_helper(grammar, symbol) &&
         (grammar->symbols[symbol].node_use != NODE_INLINED || grammar->symbols[symbol].is_start);
}

/* An alternative that has no order marker either skips a piece of EBNF, or starts unlike all of its rivals.
 */
static void add_marker(Translator *translator, uint32_t id) {
  const Grammar *grammar = translator->productions->grammar;
  const Marker *marker = &translator->productions->markers->all.items[id];
  const bool ends_repetition = marker->kind == MARKER_LAST_ITEM;
  if (marker->kind == MARKER_ORDER || marker->kind == MARKER_ABSENT || ends_repetition)
    add(translator, GRAMC_OP_ORDER,
        ids_find(translator->preferences.items, translator->preferences.count, marker->order.preference));
  if (marker->kind == MARKER_ORDER || ends_repetition)
    return;
  if (!marker->operand_count)
    add(translator, GRAMC_OP_PUSH, 0);
  else if (marker->operand_count > 1)
    add(translator, GRAMC_OP_DROP, marker->operand_count - 1);
  if (shows_in_tree(grammar, marker->result))
    add(translator, GRAMC_OP_NODE,
        rule_number(grammar, marker->rule) * GRAMC_SHAPES + node_shape(grammar, marker->result));
  if (marker->has_code)
    add(translator, GRAMC_OP_CODE, id);
}

static bool add_step(Translator *translator, Step step) {
  if (step.kind == STEP_GUARD || (step.kind == STEP_TOKEN && step.id == TOKEN_ERROR))
    return false;
  if (step.kind == STEP_TOKEN)
    add(translator, GRAMC_OP_TAKE, step.id);
  else if (step.kind == STEP_CALL)
    add(translator, GRAMC_OP_CALL, routine_for(translator, step.id));
  else
    add_marker(translator, step.id);
  if (step.field)
    add(translator, GRAMC_OP_FIELD, step.field);
  return budget_spend(&translator->program->budget, 1);
}

static bool add_routine(Translator *translator, uint32_t nonterminal) {
  Program *program = translator->program;
  const IdVector alternatives = alternatives_of(translator->productions, nonterminal);
  Routine routine = {0};
  for (uint32_t i = 0; i < alternatives.count; i++) {
    translator->body = (IdVector){0};
    SEQUENCE_EACH (rest, translator->productions, alternatives.items[i])
      if (!add_step(translator, sequence_head(translator->productions, rest)))
        return false;
    VECTOR_PUSH(program->arena, routine, translator->body);
  }
  VECTOR_PUSH(program->arena, program->routines, routine);
  return true;
}

/* In `e : e '+' e`, the end of one rule puts other alternatives out, which no order of threads can show. */
static bool has_operators(const Grammar *grammar) {
  for (SymbolId symbol = grammar->token_count; symbol < grammar->user_symbol_count; symbol++) {
    const IdVector rules = grammar->symbols[symbol].rules;
    bool starts_with_itself = false, has_operand = false;
    for (uint32_t i = 0; i < rules.count; i++) {
      starts_with_itself |=
          grammar->rules[rules.items[i]].length && grammar->rules[rules.items[i]].body[0].symbol == symbol;
      has_operand |= order_operand_level(grammar, rules.items[i]) > 0;
    }
    if (starts_with_itself && has_operand)
      return true;
  }
  return false;
}

bool program_translate(Program *program, const Productions *productions) {
  const Grammar *grammar = productions->grammar;
  if (grammar->commits || grammar->matches_end || (program->chooses && has_operators(grammar)))
    return false;
  Translator translator = {.program = program,
                           .productions = productions,
                           .routine_of = ids_unset(program->arena, productions->nonterminals.count)};
  for (uint32_t i = 0; i < productions->markers->all.count; i++)
    VECTOR_PUSH(program->arena, translator.preferences, productions->markers->all.items[i].order.preference);
  ids_sort_unique(&translator.preferences);
  program->token_count = grammar->token_count;
  for (uint32_t i = 0; i < productions->roots.count; i++)
    routine_for(&translator, productions->roots.items[i]);
  for (uint32_t at = 0; at < translator.wanted.count; at++)
    if (!add_routine(&translator, translator.wanted.items[at]))
      return false;
  return true;
}
