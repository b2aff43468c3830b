/* The facts about a grammar as written. Each array has an entry for every symbol, tokens included. */
#ifndef ANALYSIS_ANALYSIS_H
#define ANALYSIS_ANALYSIS_H

#include "analysis/lattice.h"
#include "base/graph.h"
#include "grammar/grammar.h"

/* The facts about a rule's body from one place to its end. */
typedef struct {
  const BitSet *first;   /* empty in an unproductive rule */
  Cost cost;             /* of its shortest sentence */
  bool follows_nullable; /* all that comes before it in the body is nullable */
} Suffix;

typedef struct Passage Passage;

typedef struct {
  const Grammar *grammar;
  SetPool *sets;
  const bool *productive, *nullable, *reachable, *useful, *finite, *left_recursive, *cyclic;
  const BitSet *const *first;
  const BitSet *const *follow;

  const Cost *shortest;           /* a sum of token_cost */
  const RuleId *shortest_rule;    /* the rule that gives it, or NO_ID; following these rules always ends */
  IdVector shortest_order;        /* the productive nonterminals, each after those in its shortest rule */
  const uint32_t *corner_cycle;   /* symbols with the same number are left corners of each other */
  const uint32_t *corner_heights; /* for each such cycle: how deep options and stars nest at its start */
  const uint32_t *unit_cycle;     /* symbols with the same number derive each other */

  const uint32_t *first_place; /* for each rule, and one more: see place_index */
  const Suffix *suffixes;

  const Passage *passages; /* see prospects.h; NULL unless the grammar matches the end */
  bool end_is_empty;       /* $end in a rule counts as no token */
} Analysis;

/* No input holds the `error` token, so a short sentence has it only where nothing else will do. */
enum { ERROR_TOKEN_COST = 10000 };

/* Nor does it have $end where it can do without, since no token could follow it then. */
static inline Cost token_cost(const Grammar *grammar, SymbolId token) {
  return token == TOKEN_ERROR || (token == TOKEN_END && grammar->matches_end) ? ERROR_TOKEN_COST : 1;
}

/* To a parser's lookahead, $end in a rule is a token, */
const Analysis *analysis_run(Arena *arena, const Grammar *grammar);
/* but it adds nothing to a sentence. */
const Analysis *analysis_of_sentences(Arena *arena, const Grammar *grammar);

static inline bool token_is_empty(const Analysis *analysis, SymbolId token) {
  return token == TOKEN_END && analysis->end_is_empty;
}

static inline SymbolId symbol_at(const Grammar *grammar, Place place) {
  return grammar->rules[place.rule].body[place.position].symbol;
}

/* NO_ID at the end of the rule. */
static inline SymbolId symbol_at_or_none(const Grammar *grammar, Place place) {
  return place.position < grammar->rules[place.rule].length ? symbol_at(grammar, place) : NO_ID;
}

static inline Place place_after(Place place) {
  return (Place){place.rule, place.position + 1};
}

/* Numbers the places of all rules, the end of each included, from 0 up to place_count. */
static inline uint32_t place_index(const Analysis *analysis, Place place) {
  return analysis->first_place[place.rule] + place.position;
}

static inline uint32_t place_count(const Analysis *analysis) {
  return analysis->first_place[analysis->grammar->rule_count];
}

static inline const Suffix *suffix_at(const Analysis *analysis, Place place) {
  return &analysis->suffixes[place_index(analysis, place)];
}

static inline bool suffix_is_nullable(const Analysis *analysis, Place place) {
  return suffix_at(analysis, place)->cost == 0;
}

typedef bool RuleTest(const Analysis *analysis, RuleId rule);
typedef bool PlaceTest(const Analysis *analysis, Place place);

/* Whether all of the rule's body is productive. */
bool rule_is_productive(const Analysis *analysis, RuleId rule);
/* Whether the rule is in the reduced grammar: its head is useful, and all of its body productive. */
bool rule_is_useful(const Analysis *analysis, RuleId rule);
/* Whether the symbol at a place can begin, can end, or can be all of what a productive rule derives. */
bool place_can_begin(const Analysis *analysis, Place place);
bool place_can_end(const Analysis *analysis, Place place);
bool place_can_fill(const Analysis *analysis, Place place);

/* The cycles of the graph that leads from a rule's head to the symbols at the places that pass the test. */
Components symbol_cycles(Arena *arena, const Analysis *analysis, PlaceTest *test);

#endif
