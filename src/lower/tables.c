#include "lower/tables.h"

#include "lower/lexicon_tables.h"
#include "lower/refuges.h"
#include "lower/rows.h"
#include "lower/ways_out.h"

static gramc_marker_kind kind_of(const Grammar *grammar, const Marker *marker) {
  if (marker->kind == MARKER_NONASSOCIATIVE)
    return GRAMC_MARKER_TIE;
  if (marker->kind == MARKER_LAST_ITEM)
    return GRAMC_MARKER_IDLE;
  return symbol_is_helper(grammar, marker->result) ? GRAMC_MARKER_GATHER : GRAMC_MARKER_NODE;
}

/* Whether its one operand with a slot stays in that slot as it is. */
static bool keeps_slot(const Markers *markers, const Marker *marker, const gramc_marker *counted) {
  const Grammar *grammar = markers->analysis->grammar;
  if (marker->kind != MARKER_REDUCE || counted->slots != 1 || !counted->has_slot ||
      !rule_passes_value(grammar, &grammar->rules[marker->rule]))
    return false;
  return grammar->symbols[marker->operands[0].symbol].destructor ==
         grammar->symbols[marker->result].destructor;
}

static gramc_marker describe_marker(const Markers *markers, const Marker *marker) {
  const Grammar *grammar = markers->analysis->grammar;
  gramc_marker described = {.kind = (uint8_t)kind_of(grammar, marker),
                            .rule = rule_number(grammar, marker->rule)};
  if (described.kind == GRAMC_MARKER_TIE || described.kind == GRAMC_MARKER_IDLE)
    return described;
  described.length = marker->operand_count;
  described.has_slot = markers->slots.has_slot[marker->result];
  for (uint32_t i = 0; i < marker->operand_count; i++) {
    described.brackets += markers->brackets.is_bracket[marker->operands[i].symbol];
    described.slots += markers->slots.has_slot[marker->operands[i].symbol];
  }
  described.has_code = (marker->kind == MARKER_REDUCE && grammar->rules[marker->rule].action) ||
                       ((described.slots || described.has_slot) && !keeps_slot(markers, marker, &described));
  return described;
}

static void describe_markers(Arena *arena, const Markers *markers, gramc_machine *machine) {
  gramc_marker *described = ARENA_ARRAY(arena, gramc_marker, markers->all.count);
  gramc_standing *standings = ARENA_ARRAY(arena, gramc_standing, markers->all.count);
  for (uint32_t i = 0; i < markers->all.count; i++) {
    const Marker *marker = &markers->all.items[i];
    described[i] = describe_marker(markers, marker);
    standings[i] = (gramc_standing){marker->rank, marker->effect, marker->precedence.level};
    machine->has_ties |= marker->precedence.level && marker->precedence.associativity == ASSOCIATE_NEVER;
  }
  machine->markers = described;
  machine->standings = standings;
}

static gramc_terminal describe_token(const Markers *markers, SymbolId token) {
  static const uint8_t associativities[] = {[ASSOCIATE_UNDECIDED] = GRAMC_ASSOCIATE_UNDECIDED,
                                            [ASSOCIATE_LEFT] = GRAMC_ASSOCIATE_LEFT,
                                            [ASSOCIATE_RIGHT] = GRAMC_ASSOCIATE_RIGHT,
                                            [ASSOCIATE_NEVER] = GRAMC_ASSOCIATE_NEVER};
  const Symbol *symbol = &markers->analysis->grammar->symbols[token];
  const unsigned flags = (markers->brackets.is_bracket[token] ? GRAMC_IS_BRACKET : 0U) |
                         (markers->slots.has_slot[token] ? GRAMC_HAS_SLOT : 0U) |
                         (symbol->display[0] == '\'' || symbol->display[0] == '"' ? GRAMC_IS_LITERAL : 0U);
  return (gramc_terminal){symbol->display, (uint8_t)flags, associativities[symbol->precedence.associativity],
                          symbol->precedence.level};
}

static void describe_symbols(Arena *arena, const Markers *markers, gramc_machine *machine) {
  const Grammar *grammar = markers->analysis->grammar;
  gramc_terminal *terminals = ARENA_ARRAY(arena, gramc_terminal, grammar->token_count);
  const char **names = ARENA_ARRAY(arena, const char *, grammar->user_symbol_count);
  uint32_t *heads = ARENA_ARRAY(arena, uint32_t, grammar->user_rule_count + 1);
  gramc_bracket_pair *pairs = ARENA_ARRAY(arena, gramc_bracket_pair, markers->brackets.pairs.count);
  for (SymbolId token = 0; token < grammar->token_count; token++)
    terminals[token] = describe_token(markers, token);
  for (SymbolId symbol = 0; symbol < grammar->user_symbol_count; symbol++)
    names[symbol] = grammar->symbols[symbol].name;
  for (RuleId rule = 0; rule < grammar->user_rule_count; rule++)
    heads[rule + 1] = grammar->rules[rule].head;
  for (uint32_t i = 0; i < markers->brackets.pairs.count; i++)
    pairs[i] = (gramc_bracket_pair){markers->brackets.pairs.items[i].opener,
                                    markers->brackets.pairs.items[i].closer};
  machine->terminals = terminals;
  machine->names = names;
  machine->rule_heads = heads;
  machine->bracket_pairs = pairs;
  machine->bracket_pair_count = markers->brackets.pairs.count;
  machine->token_count = grammar->token_count;
  machine->symbol_count = grammar->user_symbol_count;
}

static void describe_soft_tokens(Arena *arena, const Lexicon *lexicon, const Dfa *dfa,
                                 gramc_machine *machine) {
  VECTOR(gramc_soft_token) tokens = {0};
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const uint32_t host = dfa->soft_hosts[i];
    if (host != NO_ID)
      VECTOR_PUSH(arena, tokens,
                  (gramc_soft_token){lexicon->lexemes.items[i].token, lexicon->lexemes.items[host].token,
                                     lexicon->lexemes.items[host].action ? host + 1 : 0});
  }
  machine->soft_tokens = tokens.items;
  machine->soft_token_count = tokens.count;
}

static void describe_starts(Cells *cells, gramc_machine *machine) {
  const IdVector symbols = cells->lowered->analysis->grammar->starts;
  const IdVector roots = cells->lowered->automaton->roots;
  gramc_start *starts = ARENA_ARRAY(cells->arena, gramc_start, symbols.count);
  for (uint32_t i = 0; i < symbols.count; i++)
    starts[i] = (gramc_start){symbols.items[i], cells_number_state(cells, roots.items[i])};
  machine->starts = starts;
  machine->start_count = symbols.count;
}

static void describe_table(const Cells *cells, const Rows *rows, Tables *tables) {
  gramc_machine *machine = &tables->machine;
  machine->states = rows->states.items;
  machine->rows = rows->rows.items;
  machine->choices = cells->choices.all.items;
  machine->cells = cells->cells.items;
  machine->marks = cells->marks.all.items;
  machine->callee_count = cells->callee_count;
  machine->has_error_rules = cells->has_error_rules;
  machine->may_be_refuge = cells->is_stepwise ? refuges_find(cells) : NULL;
  tables->state_count = rows->states.count;
  tables->row_size = rows->rows.count;
  tables->choice_count = cells->choices.all.count;
  tables->cell_count = cells->cells.count;
  tables->mark_count = cells->marks.all.count;
}

Tables *tables_build(Arena *arena, const Lowered *lowered, const Dfa *dfa, bool always_falls_back,
                     Diagnostics *diagnostics) {
  const Grammar *grammar = lowered->analysis->grammar;
  Tables *tables = ARENA_NEW(arena, Tables);
  *tables = (Tables){.grammar = grammar,
                     .markers = lowered->automaton->markers,
                     .dfa = dfa,
                     .machine = {.lexicon = lexicon_tables_build(arena, grammar, dfa),
                                 .has_fallback = lowered->forks.has_falling || always_falls_back,
                                 .always_falls_back = always_falls_back},
                     .has_forks = lowered->forks.has_falling || lowered->forks.has_peeking};
  Cells *cells = cells_new(arena, lowered);
  describe_starts(cells, &tables->machine);
  const Rows rows = rows_build(cells);
  if (!rows.fits) {
    report_limit(diagnostics, grammar->symbols[grammar->start].location,
                 "the parser's table would have more than %d entries", MOST_TABLE_ENTRIES);
    return NULL;
  }
  describe_table(cells, &rows, tables);
  tables->machine.ways_out = ways_out_find(arena, tables);
  describe_markers(arena, tables->markers, &tables->machine);
  describe_symbols(arena, tables->markers, &tables->machine);
  describe_soft_tokens(arena, &grammar->lexicon, dfa, &tables->machine);
  return tables;
}
