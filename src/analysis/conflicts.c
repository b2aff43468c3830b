/* conflict(A, R) = the tokens t with table(A, t) = R, for a set R of two rules or more */
#include "analysis/conflicts.h"

#include "analysis/table.h"

/* A row of so few rules is divided with operations on whole sets, whatever the number of its tokens. */
enum { FEW_RULES = 4 };

typedef struct {
  Arena *arena;
  const Analysis *analysis;
  ConflictVector conflicts;
  SetVector lookaheads;
} Finder;

uint32_t rule_recursive_corner(const Analysis *analysis, RuleId rule) {
  const Rule *written = &analysis->grammar->rules[rule];
  for (uint32_t at = 0; at < written->length && place_can_begin(analysis, (Place){rule, at}); at++)
    if (analysis->corner_cycle[written->body[at].symbol] == analysis->corner_cycle[written->head])
      return at;
  return NO_ID;
}

static ConflictKind kind_of(const Analysis *analysis, const Conflict *conflict) {
  /* A repetition of something nullable is left-recursive only as a helper, which the user never wrote. */
  const bool is_repetition = analysis->grammar->symbols[conflict->nonterminal].kind == SYMBOL_STAR;
  const SymbolId token = bit_set_next(conflict->tokens, 0);
  ConflictKind kind = CONFLICT_FIRST_FIRST;
  BIT_SET_EACH (rule, conflict->rules) {
    const uint32_t corner = rule_recursive_corner(analysis, rule);
    if (corner != NO_ID && !(is_repetition && corner > 0))
      return CONFLICT_LEFT_RECURSION;
    if (!bit_set_has(suffix_at(analysis, (Place){rule, 0})->first, token))
      kind = CONFLICT_FIRST_FOLLOW;
  }
  return kind;
}

static void add_conflict(Finder *finder, SymbolId nonterminal, const BitSet *rules, const BitSet *tokens) {
  Conflict conflict = {.nonterminal = nonterminal, .rules = rules, .tokens = tokens};
  conflict.kind = kind_of(finder->analysis, &conflict);
  VECTOR_PUSH(finder->arena, finder->conflicts, conflict);
}

/* The tokens under which the row holds several rules. */
static const BitSet *contested_tokens(Finder *finder, IdVector rules) {
  finder->lookaheads.count = 0;
  for (uint32_t i = 0; i < rules.count; i++)
    VECTOR_PUSH(finder->arena, finder->lookaheads, rule_lookahead(finder->analysis, rules.items[i]));
  return bit_set_repeated(finder->analysis->sets, finder->lookaheads.items, rules.count);
}

static void divide_by_sets(Finder *finder, SymbolId nonterminal, const BitSet *contested) {
  SetPool *sets = finder->analysis->sets;
  const IdVector rules = finder->analysis->grammar->symbols[nonterminal].rules;
  while (contested) {
    const SymbolId token = bit_set_next(contested, 0);
    const BitSet *tokens = contested;
    RuleId held[FEW_RULES];
    size_t count = 0;
    for (uint32_t i = 0; i < rules.count; i++) {
      const BitSet *lookahead = rule_lookahead(finder->analysis, rules.items[i]);
      if (bit_set_has(lookahead, token)) {
        held[count++] = rules.items[i];
        tokens = bit_set_intersection(sets, tokens, lookahead);
      } else {
        tokens = bit_set_difference(sets, tokens, lookahead);
      }
    }
    add_conflict(finder, nonterminal, bit_set_from(sets, held, count), tokens);
    contested = bit_set_difference(sets, contested, tokens);
  }
}

static void divide_by_cells(Finder *finder, SymbolId nonterminal, const BitSet *contested) {
  SetPool *sets = finder->analysis->sets;
  Arena scratch = {0};
  const CellVector cells = table_cells(&scratch, finder->analysis, nonterminal, contested);
  KeyTable groups = {.arena = &scratch};
  ArcVector arcs = {0};
  for (uint32_t i = 0; i < cells.count; i++) {
    const IdVector rules = cells.items[i].rules;
    const uint32_t group = key_table_add(&groups, rules.items, rules.count * sizeof(RuleId), NULL);
    VECTOR_PUSH(&scratch, arcs, (Arc){group, cells.items[i].token});
  }
  const Graph tokens = graph_from_arcs(&scratch, groups.keys.count, &arcs);
  for (uint32_t group = 0; group < groups.keys.count; group++) {
    const Key rules = groups.keys.items[group];
    const uint32_t from = tokens.first[group], to = tokens.first[group + 1];
    const BitSet *held = bit_set_from(sets, rules.bytes, rules.size / sizeof(RuleId));
    add_conflict(finder, nonterminal, held, bit_set_from(sets, tokens.successors + from, to - from));
  }
  arena_free(&scratch);
}

ConflictVector conflicts_find(Arena *arena, const Analysis *analysis) {
  const Grammar *grammar = analysis->grammar;
  Finder finder = {.arena = arena, .analysis = analysis};
  for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++) {
    const IdVector rules = grammar->symbols[symbol].rules;
    const BitSet *contested = contested_tokens(&finder, rules);
    if (contested)
      (rules.count <= FEW_RULES ? divide_by_sets : divide_by_cells)(&finder, symbol, contested);
  }
  return finder.conflicts;
}

ConflictCounts conflicts_count(const ConflictVector *conflicts) {
  ConflictCounts counts = {0};
  for (uint32_t i = 0; i < conflicts->count; i++) {
    const Conflict *conflict = &conflicts->items[i];
    counts.resolved += !resolution_is_open(conflict->resolution);
    counts.committed += conflict->resolution == RESOLUTION_COMMIT;
    counts.fallbacks += conflict_is_counted(conflict);
    counts.earley += conflict->needs_earley && !conflict->is_echo;
  }
  return counts;
}

const char *conflict_kind_name(ConflictKind kind) {
  static const char *const names[] = {"left-recursion", "first-first", "first-follow"};
  return names[kind];
}

const char *resolution_name(Resolution resolution) {
  static const char *const names[] = {"rewrite",   "restriction", "precedence",
                                      "lookahead", "fallback",    "commit"};
  return names[resolution];
}
