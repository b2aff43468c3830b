/* The solvers against the definitions, which are applied here in the slow and obvious way. */
#include "analysis/conflicts.h"
#include "analysis/problems.h"
#include "analysis/table.h"
#include "tests/unit/harness.h"
#include "tests/unit/random_grammar.h"

enum { GRAMMARS = 600, MOST_SYMBOLS = 128 };

#define CHECK_FACT(grammar, condition)                                                                       \
  do {                                                                                                       \
    if (!(condition))                                                                                        \
      ck_abort_msg("%s fails in\n%s", #condition, (grammar)->source->text);                                  \
  } while (0)

typedef bool Relation[MOST_SYMBOLS][MOST_SYMBOLS];

typedef struct {
  const Grammar *grammar;
  Cost shortest[MOST_SYMBOLS];
  /* A derives, in one step or more, a form with X: anywhere; anywhere, by productive rules; first; last;
     alone; and beside a token. */
  Relation names, holds, begins, ends, fills, grows;
} Oracle;

static Cost cost_of(const Oracle *oracle, const Rule *rule, uint32_t from, uint32_t to) {
  Cost cost = 0;
  for (; from < to; from++)
    cost = cost_sum(cost, oracle->shortest[rule->body[from].symbol]);
  return cost;
}

static bool is_live(const Oracle *oracle, const Rule *rule) {
  return cost_of(oracle, rule, 0, rule->length) != NO_SENTENCE;
}

static void close_relation(Relation relation, uint32_t count) {
  for (uint32_t via = 0; via < count; via++)
    for (uint32_t from = 0; from < count; from++)
      for (uint32_t to = 0; relation[from][via] && to < count; to++)
        relation[from][to] |= relation[via][to];
}

static bool can_start(const Oracle *oracle, SymbolId symbol, SymbolId token) {
  return symbol == token || oracle->begins[symbol][token];
}

static bool has_token(const Oracle *oracle, SymbolId symbol) {
  bool has = false;
  for (SymbolId token = 0; token < oracle->grammar->token_count; token++)
    has |= can_start(oracle, symbol, token);
  return has;
}

static void add_steps(Oracle *oracle, const Rule *rule) {
  for (uint32_t at = 0; at < rule->length; at++) {
    const SymbolId symbol = rule->body[at].symbol;
    const bool begins = !cost_of(oracle, rule, 0, at), ends = !cost_of(oracle, rule, at + 1, rule->length);
    oracle->names[rule->head][symbol] = true;
    if (!is_live(oracle, rule))
      continue;
    oracle->holds[rule->head][symbol] = true;
    oracle->begins[rule->head][symbol] |= begins;
    oracle->ends[rule->head][symbol] |= ends;
    oracle->fills[rule->head][symbol] |= begins && ends;
  }
}

static const Oracle *oracle_new(Arena *arena, const Grammar *grammar) {
  Oracle *oracle = ARENA_NEW(arena, Oracle);
  oracle->grammar = grammar;
  const Rule *end = grammar->rules + grammar->rule_count;
  ck_assert_uint_le(grammar->symbol_count, MOST_SYMBOLS);
  for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
    oracle->shortest[symbol] = symbol_is_token(grammar, symbol) ? 1 : NO_SENTENCE;
  for (uint32_t round = 0; round < grammar->symbol_count; round++)
    for (const Rule *rule = grammar->rules; rule < end; rule++)
      oracle->shortest[rule->head] =
          cost_least(oracle->shortest[rule->head], cost_of(oracle, rule, 0, rule->length));
  for (const Rule *rule = grammar->rules; rule < end; rule++)
    add_steps(oracle, rule);
  Relation *relations[] = {&oracle->names, &oracle->holds, &oracle->begins, &oracle->ends, &oracle->fills};
  for (size_t i = 0; i < sizeof relations / sizeof *relations; i++)
    close_relation(*relations[i], grammar->symbol_count);
  for (const Rule *rule = grammar->rules; rule < end; rule++)
    for (uint32_t at = 0; at < rule->length && is_live(oracle, rule); at++)
      for (uint32_t other = 0; other < rule->length; other++)
        oracle->grows[rule->head][rule->body[at].symbol] |=
            other != at && has_token(oracle, rule->body[other].symbol);
  return oracle;
}

static bool is_useful(const Oracle *oracle, SymbolId symbol) {
  const SymbolId start = oracle->grammar->start;
  return oracle->shortest[start] != NO_SENTENCE && (symbol == start || oracle->holds[start][symbol]);
}

static bool is_finite(const Oracle *oracle, SymbolId symbol) {
  for (SymbolId a = 0; a < oracle->grammar->symbol_count; a++)
    for (SymbolId b = 0; b < oracle->grammar->symbol_count; b++)
      if (oracle->holds[symbol][a] && oracle->grows[a][b] && oracle->holds[b][a])
        return false;
  return true;
}

static bool suffix_starts(const Oracle *oracle, const Rule *rule, uint32_t from, SymbolId token) {
  bool starts = false;
  for (uint32_t at = from; at < rule->length; at++)
    starts |= !cost_of(oracle, rule, from, at) && can_start(oracle, rule->body[at].symbol, token);
  return starts;
}

static bool can_follow(const Oracle *oracle, SymbolId symbol, SymbolId token) {
  const Grammar *grammar = oracle->grammar;
  if (token == TOKEN_END)
    return is_useful(oracle, symbol) && (symbol == grammar->start || oracle->ends[grammar->start][symbol]);
  for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
    for (uint32_t at = 0; at < rule->length && is_useful(oracle, rule->head) && is_live(oracle, rule); at++)
      if ((rule->body[at].symbol == symbol || oracle->ends[rule->body[at].symbol][symbol]) &&
          suffix_starts(oracle, rule, at + 1, token))
        return true;
  return false;
}

static void check_symbol(const Oracle *oracle, const Analysis *analysis, SymbolId symbol) {
  const Grammar *grammar = oracle->grammar;
  CHECK_FACT(grammar, analysis->shortest[symbol] == oracle->shortest[symbol]);
  CHECK_FACT(grammar, analysis->productive[symbol] == (oracle->shortest[symbol] != NO_SENTENCE));
  CHECK_FACT(grammar, analysis->nullable[symbol] == (oracle->shortest[symbol] == 0));
  CHECK_FACT(grammar, analysis->reachable[symbol] ==
                          (symbol == grammar->start || oracle->names[grammar->start][symbol]));
  CHECK_FACT(grammar, analysis->useful[symbol] == is_useful(oracle, symbol));
  CHECK_FACT(grammar, analysis->finite[symbol] == is_finite(oracle, symbol));
  CHECK_FACT(grammar, analysis->left_recursive[symbol] == oracle->begins[symbol][symbol]);
  CHECK_FACT(grammar, analysis->cyclic[symbol] == oracle->fills[symbol][symbol]);
  for (SymbolId token = 0; token < grammar->token_count; token++) {
    CHECK_FACT(grammar, bit_set_has(analysis->first[symbol], token) == can_start(oracle, symbol, token));
    CHECK_FACT(grammar, bit_set_has(analysis->follow[symbol], token) == can_follow(oracle, symbol, token));
  }
}

static const BitSet *rules_in_cell(const Oracle *oracle, SetPool *sets, SymbolId symbol, SymbolId token) {
  const BitSet *rules = NULL;
  for (RuleId id = 0; id < oracle->grammar->rule_count; id++) {
    const Rule *rule = &oracle->grammar->rules[id];
    if (rule->head == symbol && is_useful(oracle, symbol) && is_live(oracle, rule) &&
        (suffix_starts(oracle, rule, 0, token) ||
         (!cost_of(oracle, rule, 0, rule->length) && can_follow(oracle, symbol, token))))
      rules = bit_set_union(sets, rules, bit_set_of(sets, id));
  }
  return rules;
}

static void check_row(const Oracle *oracle, const Analysis *analysis, ConflictVector conflicts,
                      SymbolId symbol) {
  const Grammar *grammar = oracle->grammar;
  const CellVector row = table_row(test_arena(), analysis, symbol);
  for (SymbolId token = 0; token < grammar->token_count; token++) {
    const BitSet *rules = rules_in_cell(oracle, analysis->sets, symbol, token), *in_row = NULL;
    for (uint32_t i = 0; i < row.count; i++)
      if (row.items[i].token == token)
        in_row = bit_set_from(analysis->sets, row.items[i].rules.items, row.items[i].rules.count);
    CHECK_FACT(grammar, in_row == rules);
    for (uint32_t i = 0; i < conflicts.count; i++) {
      const Conflict conflict = conflicts.items[i];
      CHECK_FACT(grammar, conflict.nonterminal != symbol ||
                              bit_set_has(conflict.tokens, token) == (conflict.rules == rules));
    }
    uint32_t holding = 0;
    for (uint32_t i = 0; i < conflicts.count; i++)
      holding += conflicts.items[i].rules == rules;
    CHECK_FACT(grammar, holding == (bit_set_count(rules) > 1));
  }
}

TEST(every_fact_meets_its_definition) {
  for (uint32_t seed = 0; seed < GRAMMARS; seed++) {
    const Grammar *grammar = random_grammar(test_arena(), seed);
    const Analysis *analysis = analysis_run(test_arena(), grammar);
    const Oracle *oracle = oracle_new(test_arena(), grammar);
    const ConflictVector conflicts = conflicts_find(test_arena(), analysis);
    for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++) {
      check_symbol(oracle, analysis, symbol);
      check_row(oracle, analysis, conflicts, symbol);
    }
  }
}

/* The quick schedules are short cuts to what the work list and Kleene's iteration find. */
static void check_schedules(const Grammar *grammar, Equations quick, Equations listed, Equations iterated) {
  listed.schedule = SCHEDULE_WORK_LIST;
  const Lattice *lattice = quick.lattice;
  const Value *expected = equations_solve(test_arena(), quick).values;
  const Value *by_list = equations_solve(test_arena(), listed).values;
  const IterateVector iterates = equations_iterate(test_arena(), iterated);
  for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++) {
    Value last = lattice->bottom;
    for (uint32_t i = 0; i < iterates.count; i++)
      last = iterates.items[i].symbol == symbol ? iterates.items[i].value : last;
    CHECK_FACT(grammar, lattice->equal(by_list[symbol], expected[symbol]));
    CHECK_FACT(grammar, lattice->equal(last, expected[symbol]));
  }
}

TEST(every_schedule_gives_the_same_fixpoint) {
  for (uint32_t seed = 0; seed < GRAMMARS; seed++) {
    const Grammar *grammar = random_grammar(test_arena(), seed);
    const Flow flow = {.analysis = analysis_run(test_arena(), grammar)};
    const BottomUp *up = seed / FAMILY_COUNT % 2 ? &first_problem : &shortest_problem;
    check_schedules(grammar, bottom_up(up, &flow), bottom_up(up, &flow), bottom_up(up, &flow));
    const TopDown *down = &follow_problem;
    check_schedules(grammar, top_down(down, &flow), top_down(down, &flow), top_down(down, &flow));
  }
}
