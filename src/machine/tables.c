#include "machine/tables.h"

#include "lexer/keywords.h"
#include "machine/brackets.h"
#include "machine/ending.h"
#include "machine/endless.h"
#include "machine/lexicon_tables.h"
#include "machine/thresholds.h"
#include "runtime/base/utf8.h"
#include "runtime/tree/nodes.h"

#include <stdlib.h>

static void describe_markers(Arena *arena, const Markers *markers, gramc_tables *runtime) {
  gramc_marker *described = ARENA_ARRAY(arena, gramc_marker, markers->all.count);
  gramc_standing *standings = ARENA_ARRAY(arena, gramc_standing, markers->all.count);
  gramc_order *orders = ARENA_ARRAY(arena, gramc_order, markers->all.count);
  for (uint32_t i = 0; i < markers->all.count; i++) {
    const Marker *marker = &markers->all.items[i];
    described[i] = (gramc_marker){marker->slots, marker->has_slot, marker->has_code};
    standings[i] = (gramc_standing){marker->rank, marker->effect, marker->precedence.level, marker->height};
    orders[i] = marker->order;
    runtime->has_ties |= marker->precedence.level && marker->precedence.associativity == ASSOCIATE_NEVER;
  }
  runtime->markers = described;
  runtime->standings = standings;
  runtime->orders = markers->analysis->grammar->is_ordered ? orders : NULL;
}

unsigned node_shape(const Grammar *grammar, SymbolId nonterminal) {
  static const unsigned shapes[] = {[NODE_INLINED] = GRAMC_INLINES, [NODE_COLLAPSED] = GRAMC_COLLAPSES};
  return shapes[grammar->symbols[nonterminal].node_use];
}

static uint8_t shape_of(const Bnf *bnf, const Production *production) {
  const Marker *marker = production_marker(bnf, production);
  unsigned shape = marker ? node_shape(bnf->grammar, marker->result) : 0;
  for (uint32_t item = production->first_item; item < production_end(production); item++)
    shape |= bnf->items.items[item].field ? GRAMC_NAMES_CHILDREN : 0U;
  return (uint8_t)shape;
}

static void describe_productions(Arena *arena, Tables *tables) {
  const Bnf *bnf = tables->bnf;
  gramc_production *productions = ARENA_ARRAY(arena, gramc_production, bnf->productions.count);
  for (uint32_t i = 0; i < bnf->productions.count; i++) {
    const Production *production = &bnf->productions.items[i];
    const Marker *marker = production_marker(bnf, production);
    const bool makes_node =
        marker && marker->kind != MARKER_END && !symbol_is_helper(bnf->grammar, marker->result);
    productions[i] = (gramc_production){production->head,
                                        production->length,
                                        production->first_item,
                                        makes_node ? rule_number(bnf->grammar, marker->rule) : 0,
                                        marker ? production->marker + 1 : 0,
                                        production->flags,
                                        shape_of(bnf, production)};
    tables->defers |= production->flags != 0;
  }
  tables->runtime.productions = productions;
}

static void describe_items(Arena *arena, Tables *tables) {
  const Bnf *bnf = tables->bnf;
  uint32_t *symbols = ARENA_ARRAY(arena, uint32_t, bnf->items.count);
  uint32_t *first_marks = ARENA_ARRAY(arena, uint32_t, bnf->items.count + 1);
  uint32_t *fields = ARENA_ARRAY(arena, uint32_t, bnf->items.count);
  IdVector marks = {0};
  for (uint32_t id = 0; id < bnf->items.count; id++) {
    const Item *item = &bnf->items.items[id];
    symbols[id] = item->symbol == NO_ID ? bnf->symbols.count + item->production : item->symbol;
    fields[id] = item->field;
    if (item->field)
      tables->runtime.item_fields = fields;
    for (uint32_t i = 0; i < item->marks.count; i++)
      VECTOR_PUSH(arena, marks, item->marks.items[i]);
    first_marks[id + 1] = marks.count;
  }
  tables->runtime.item_symbols = symbols;
  tables->runtime.item_marks = first_marks;
  tables->runtime.marks = marks.items;
  tables->mark_count = marks.count;
}

static gramc_terminal describe_token(const Markers *markers, SymbolId token) {
  const Symbol *symbol = &markers->analysis->grammar->symbols[token];
  gramc_terminal terminal = terminal_precedence(symbol->precedence);
  terminal.display = symbol->display;
  terminal.flags =
      (uint8_t)((markers->slots.has_slot[token] ? GRAMC_HAS_VALUE : 0U) |
                (symbol->display[0] == '\'' || symbol->display[0] == '"' ? GRAMC_IS_LITERAL : 0U));
  return terminal;
}

static gramc_terminal *describe_tokens(Arena *arena, const Tables *tables) {
  const Lexicon *lexicon = &tables->grammar->lexicon;
  gramc_terminal *terminals = ARENA_ARRAY(arena, gramc_terminal, tables->grammar->token_count);
  for (SymbolId token = 0; token < tables->grammar->token_count; token++)
    terminals[token] = describe_token(tables->markers, token);
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const Lexeme *lexeme = &lexicon->lexemes.items[i];
    if (lexeme->token != NO_ID && lexeme->action)
      terminals[lexeme->token].flags |= GRAMC_HAS_VALUE;
  }
  for (uint32_t i = 0; i < tables->runtime.soft_token_count; i++)
    terminals[tables->runtime.soft_tokens[i].keyword].flags |= GRAMC_IS_SOFT;
  return terminals;
}

static void describe_brackets(Arena *arena, const Grammar *grammar, gramc_terminal *terminals,
                              gramc_tables *runtime) {
  const BracketPairs pairs = brackets_find(arena, grammar);
  gramc_bracket_pair *described = ARENA_ARRAY(arena, gramc_bracket_pair, pairs.count);
  for (uint32_t i = 0; i < pairs.count; i++) {
    described[i] = (gramc_bracket_pair){pairs.items[i].opener, pairs.items[i].closer};
    terminals[pairs.items[i].opener].flags |= GRAMC_IS_OPENER;
  }
  runtime->bracket_pairs = described;
  runtime->bracket_pair_count = pairs.count;
}

static void describe_symbols(Arena *arena, Tables *tables) {
  const Grammar *grammar = tables->grammar;
  gramc_tables *runtime = &tables->runtime;
  gramc_terminal *terminals = describe_tokens(arena, tables);
  const char **names = ARENA_ARRAY(arena, const char *, grammar->user_symbol_count);
  uint32_t *heads = ARENA_ARRAY(arena, uint32_t, grammar->user_rule_count + 1);
  uint32_t *slots = ARENA_ARRAY(arena, uint32_t, runtime->symbol_count);
  for (SymbolId symbol = 0; symbol < grammar->user_symbol_count; symbol++)
    names[symbol] = grammar->symbols[symbol].name;
  for (RuleId rule = 0; rule < grammar->user_rule_count; rule++)
    heads[rule + 1] = grammar->rules[rule].head;
  for (uint32_t symbol = 0; symbol < runtime->symbol_count; symbol++)
    slots[symbol] = tables->bnf->symbols.items[symbol].slots;
  describe_brackets(arena, grammar, terminals, runtime);
  runtime->terminals = terminals;
  runtime->names = names;
  runtime->rule_heads = heads;
  runtime->symbol_slots = slots;
}

static void describe_node_names(Arena *arena, const Grammar *grammar, gramc_tables *runtime) {
  _Static_assert((int)FIELD_SEPARATOR == GRAMC_SEPARATOR_FIELD,
                 "the runtime numbers fields as the grammar does");
  uint32_t *labels = ARENA_ARRAY(arena, uint32_t, grammar->user_rule_count + 1);
  for (RuleId rule = 0; rule < grammar->user_rule_count; rule++)
    labels[rule + 1] = grammar->rules[rule].label;
  runtime->rule_count = grammar->user_rule_count + 1;
  if (grammar->labels.count > FIRST_LABEL) {
    runtime->rule_labels = labels;
    runtime->label_names = grammar->labels.items;
    runtime->label_count = grammar->labels.count;
  }
  if (runtime->item_fields || grammar->fields.count > FIRST_FIELD) {
    runtime->field_names = grammar->fields.items;
    runtime->field_count = grammar->fields.count;
  }
}

static void describe_soft_tokens(Arena *arena, const Lexicon *lexicon, gramc_tables *runtime) {
  const uint32_t *hosts = keywords_soft_hosts(arena, lexicon);
  VECTOR(gramc_soft_token) tokens = {0};
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const uint32_t host = hosts[i];
    if (host != NO_ID)
      VECTOR_PUSH(arena, tokens,
                  (gramc_soft_token){lexicon->lexemes.items[i].token, lexicon->lexemes.items[host].token,
                                     lexicon->lexemes.items[host].action ? host + 1 : 0});
  }
  runtime->soft_tokens = tokens.items;
  runtime->soft_token_count = tokens.count;
}

static int by_first_character(const void *left, const void *right) {
  const gramc_character_range *a = left, *b = right;
  return (a->first > b->first) - (a->first < b->first);
}

static void describe_characters(Arena *arena, const Grammar *grammar, gramc_tables *runtime) {
  const CharacterSet *sets = grammar->lexicon.characters;
  VECTOR(gramc_character_range) ranges = {0};
  for (SymbolId token = 0; sets && token < grammar->token_count; token++)
    for (uint32_t i = 0; i < sets[token].count; i++)
      VECTOR_PUSH(arena, ranges,
                  (gramc_character_range){sets[token].items[i].first, sets[token].items[i].last, token});
  if (ranges.count)
    qsort(ranges.items, ranges.count, sizeof *ranges.items, by_first_character);
  runtime->character_ranges = ranges.items;
  runtime->character_range_count = ranges.count;
  for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
    if (grammar->symbols[rule->head].form == FORM_LITERAL &&
        runtime->longest_literal < GRAMC_LONGEST_CHARACTER * rule->length)
      runtime->longest_literal = GRAMC_LONGEST_CHARACTER * rule->length;
}

static void describe_states(Arena *arena, Tables *tables) {
  const Steps *steps = tables->steps;
  const IdVector symbols = tables->grammar->starts;
  gramc_start *starts = ARENA_ARRAY(arena, gramc_start, symbols.count);
  uint32_t *state_symbols = ARENA_ARRAY(arena, uint32_t, steps->states.count);
  for (uint32_t i = 0; i < symbols.count; i++)
    starts[i] = (gramc_start){symbols.items[i], steps->number_of[i]};
  for (uint32_t id = symbols.count; id < steps->machine->automaton->states.count; id++) {
    const uint32_t reduced = goto_symbol_of(steps->machine->automaton, id);
    state_symbols[steps->number_of[id]] =
        reduced != NO_ID ? reduced : steps->machine->automaton->states.items[id].symbol;
  }
  tables->runtime.starts = starts;
  tables->runtime.start_count = symbols.count;
  tables->runtime.state_symbols = state_symbols;
}

Tables *tables_build(Arena *arena, const Machine *machine, const Dfa *dfa, TableUse use,
                     Diagnostics *diagnostics) {
  const Grammar *grammar = machine->automaton->bnf->grammar;
  const Row *rows = machine->rows;
  if (rows && use != TABLES_FOR_YYPARSE && (rows = rows_that_end(arena, machine, diagnostics)) == NULL)
    return NULL;
  if (grammar->matches_end && (machine = machine_with_ending(arena, machine, rows)) != NULL)
    rows = machine->rows;
  const Steps *steps = machine ? steps_build(arena, machine, rows, use) : NULL;
  if (!steps) {
    report_table_limit(diagnostics, grammar);
    return NULL;
  }
  const Bnf *bnf = machine->automaton->bnf;
  Tables *tables = ARENA_NEW(arena, Tables);
  *tables = (Tables){grammar, bnf->source->markers, dfa, bnf, steps, .closings = closings_find(arena, steps)};
  tables->runtime = (gramc_tables){.actions = sparse_table(&steps->actions),
                                   .gotos = sparse_table(&steps->gotos),
                                   .forks = steps->forks.items,
                                   .lists = steps->lists.all.items,
                                   .closings = sparse_table(&tables->closings.items),
                                   .shortest_items = tables->closings.shortest,
                                   .lexicon = &lexicon_tables_build(arena, grammar, dfa)->runtime,
                                   .token_count = grammar->token_count,
                                   .name_count = grammar->user_symbol_count,
                                   .symbol_count = bnf->symbols.count,
                                   .first_eager = steps->first_eager,
                                   .first_reduction = steps->first_reduction,
                                   .error_step = steps->error_step,
                                   .most_branches = thresholds.probe_branches,
                                   .has_fallback = steps->has_fallback,
                                   .always_falls_back = use == TABLES_ALL_FORKS,
                                   .has_error_rules = bnf->symbols.items[TOKEN_ERROR].uses.count > 0};
  describe_states(arena, tables);
  describe_productions(arena, tables);
  describe_items(arena, tables);
  describe_markers(arena, tables->markers, &tables->runtime);
  describe_soft_tokens(arena, &grammar->lexicon, &tables->runtime);
  describe_characters(arena, grammar, &tables->runtime);
  describe_symbols(arena, tables);
  describe_node_names(arena, grammar, &tables->runtime);
  /* The probe cannot see what %nonassoc forbids, which an ordered grammar does not have. */
  tables->runtime.most_peeks = grammar->is_ordered ? thresholds.peeks : 0;
  return tables;
}
