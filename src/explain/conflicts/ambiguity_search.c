/* Looks for one sentence with two trees. Two derivations start from two alternatives of a conflict, and go on
   from left to right, matching what they derive, until the same symbols are left in both. When one has
   nothing left, both rise into a rule around them. */
#include "base/compiler.h"
#include "base/heap.h"
#include "explain/conflicts/searches.h"

enum { MOST_SYMBOLS = 48, MOST_ALTERNATIVES = 12, UNMATCHED_WEIGHT = 2 };

/* The symbols that a derivation has yet to derive. */
typedef struct {
  const SymbolId *symbols;
  uint32_t count;
} Rest;

typedef enum { MOVE_START, MOVE_MATCH, MOVE_EXPAND, MOVE_RISE } MoveKind;

typedef struct {
  MoveKind kind;
  RuleId rules[2]; /* for START and EXPAND, what each side takes, or NO_ID */
  Place place;     /* for RISE */
} Move;

typedef struct {
  SymbolId root; /* what both derive */
  Rest rests[2];
  uint32_t previous, depth;
  Move move;
} Pair;

typedef struct {
  Search *search;
  const Analysis *analysis;
  Arena scratch;
  VECTOR(Pair) pairs;
  KeyTable seen;
  Heap waiting;
} Race;

/* A pair being put together, in the form of its key: the root, the first count, then both rests. */
typedef struct {
  uint32_t ids[2 + 2 * MOST_SYMBOLS];
  uint32_t count;
  bool is_too_long;
} Draft;

static void draft_add(Draft *draft, uint32_t id) {
  draft->is_too_long |= draft->count == COUNT_OF(draft->ids);
  if (!draft->is_too_long)
    draft->ids[draft->count++] = id;
}

static void draft_add_suffix(Draft *draft, const Grammar *grammar, Place place) {
  for (; place.position < grammar->rules[place.rule].length && !draft->is_too_long; place.position++)
    draft_add(draft, symbol_at(grammar, place));
}

static Draft draft_after(const Grammar *grammar, const Pair *pair, Move move) {
  Draft draft = {.count = 2};
  draft.ids[0] = move.kind == MOVE_RISE ? grammar->rules[move.place.rule].head : pair->root;
  for (int side = 0; side < 2; side++) {
    const bool takes_rule = move.rules[side] != NO_ID;
    const bool loses_first = move.kind == MOVE_MATCH || (move.kind == MOVE_EXPAND && takes_rule);
    if (takes_rule)
      draft_add_suffix(&draft, grammar, (Place){move.rules[side], 0});
    for (uint32_t i = loses_first; i < pair->rests[side].count; i++)
      draft_add(&draft, pair->rests[side].symbols[i]);
    if (move.kind == MOVE_RISE)
      draft_add_suffix(&draft, grammar, place_after(move.place));
    if (side == 0)
      draft.ids[1] = draft.count - 2;
  }
  return draft;
}

static Pair pair_from_key(const uint32_t *ids, uint32_t count) {
  return (Pair){.root = ids[0], .rests = {{ids + 2, ids[1]}, {ids + 2 + ids[1], count - 2 - ids[1]}}};
}

/* The tokens that can come next if the first `skipped` symbols derive nothing. */
static const BitSet *tokens_at(const Analysis *analysis, SymbolId root, Rest rest, uint32_t skipped) {
  return skipped < rest.count ? analysis->first[rest.symbols[skipped]] : analysis->follow[root];
}

static uint32_t nullable_lead(const Analysis *analysis, Rest rest) {
  uint32_t count = 0;
  while (count < rest.count && analysis->nullable[rest.symbols[count]])
    count++;
  return count;
}

static bool can_agree(const Analysis *analysis, const Pair *pair) {
  const uint32_t left = nullable_lead(analysis, pair->rests[0]),
                 right = nullable_lead(analysis, pair->rests[1]);
  for (uint32_t i = 0; i <= left; i++)
    for (uint32_t j = 0; j <= right; j++)
      if (bit_set_overlaps(tokens_at(analysis, pair->root, pair->rests[0], i),
                           tokens_at(analysis, pair->root, pair->rests[1], j)))
        return true;
  return false;
}

/* The symbols of both rests, apart from those with which both start or end. */
static uint32_t unmatched_count(const Pair *pair) {
  Rest a = pair->rests[0], b = pair->rests[1];
  while (a.count && b.count && a.symbols[a.count - 1] == b.symbols[b.count - 1])
    a.count--, b.count--;
  uint32_t same = 0;
  while (same < a.count && same < b.count && a.symbols[same] == b.symbols[same])
    same++;
  return a.count + b.count - 2 * same;
}

static void try_move(Race *race, const Pair *from, uint32_t previous, Move move) {
  budget_spend(&race->search->budget, 1);
  const Draft draft = draft_after(race->analysis->grammar, from, move);
  if (draft.is_too_long)
    return;
  Pair pair = pair_from_key(draft.ids, draft.count);
  if (!can_agree(race->analysis, &pair))
    return;
  bool is_new = false;
  const uint32_t key = key_table_add(&race->seen, draft.ids, draft.count * sizeof(uint32_t), &is_new);
  const uint32_t unmatched = unmatched_count(&pair);
  if (!is_new && unmatched) /* a restriction may forbid one way to an agreement, and not another */
    return;
  pair = pair_from_key(race->seen.keys.items[key].bytes, draft.count);
  pair.previous = previous;
  pair.depth = from->depth + (move.kind != MOVE_MATCH);
  pair.move = move;
  heap_add(&race->waiting, pair.depth + UNMATCHED_WEIGHT * unmatched, race->pairs.count);
  VECTOR_PUSH(&race->scratch, race->pairs, pair);
}

static void try_expansions(Race *race, const Pair *pair, uint32_t at, int side) {
  const IdVector rules = race->analysis->grammar->symbols[pair->rests[side].symbols[0]].rules;
  Move move = {.kind = MOVE_EXPAND, .rules = {NO_ID, NO_ID}};
  for (uint32_t i = 0; i < rules.count && budget_spend(&race->search->budget, 1); i++) {
    move.rules[side] = rules.items[i];
    if (rule_is_productive(race->analysis, rules.items[i]))
      try_move(race, pair, at, move);
  }
}

static void try_moves(Race *race, uint32_t at) {
  const Pair pair = race->pairs.items[at];
  if (!pair.rests[0].count || !pair.rests[1].count) {
    const PlaceVector places = race->search->contexts->occurrences[pair.root];
    for (uint32_t i = 0; i < places.count && race->search->budget.left; i++)
      try_move(race, &pair, at, (Move){MOVE_RISE, {NO_ID, NO_ID}, places.items[i]});
  } else if (pair.rests[0].symbols[0] == pair.rests[1].symbols[0]) {
    try_move(race, &pair, at, (Move){.kind = MOVE_MATCH, .rules = {NO_ID, NO_ID}});
  }
  for (int side = 0; side < 2; side++)
    if (pair.rests[side].count)
      try_expansions(race, &pair, at, side);
}

/* `history` leads from the last pair back to the first. */
static Tree replay(Race *race, const IdVector *history, const Pair *last, int side) {
  Search *search = race->search;
  const Pair *pairs = race->pairs.items;
  PlaceVector spine = {0};
  for (uint32_t i = history->count; i--;)
    if (pairs[history->items[i]].move.kind == MOVE_RISE)
      VECTOR_PUSH(search->arena, spine, pairs[history->items[i]].move.place);
  const uint32_t risen = spine.count;
  spine_complete(search, &spine, last->root);
  Tree tree = {0};
  derive_before_spine(search, &tree, &spine);
  for (uint32_t i = history->count; i--;) {
    const Pair *pair = &pairs[history->items[i]];
    const RuleId rule = pair->move.rules[side];
    if (pair->move.kind == MOVE_MATCH)
      derive_symbol(search, &tree, pairs[pair->previous].rests[side].symbols[0]);
    else if (rule != NO_ID)
      VECTOR_PUSH(search->arena, tree,
                  (TreeNode){.symbol = race->analysis->grammar->rules[rule].head, .rule = rule});
  }
  for (uint32_t i = 0; i < last->rests[side].count; i++)
    derive_symbol(search, &tree, last->rests[side].symbols[i]);
  derive_after_spine(search, &tree, &spine, risen);
  return tree;
}

static const Ambiguity *ambiguity_at(Race *race, const Conflict *conflict, uint32_t last) {
  IdVector history = {0};
  for (uint32_t at = last; at != NO_ID; at = race->pairs.items[at].previous)
    VECTOR_PUSH(&race->scratch, history, at);
  const Pair *end = &race->pairs.items[last];
  Tree trees[] = {replay(race, &history, end, 0), replay(race, &history, end, 1)};
  return race->search->budget.left ? ambiguity_from_trees(race->search, conflict, trees) : NULL;
}

const Ambiguity *find_ambiguity(Search *search, const Conflict *conflict) {
  Race race = {.search = search, .analysis = search->analysis};
  race.seen.arena = race.waiting.arena = &race.scratch;
  RuleId rules[MOST_ALTERNATIVES];
  uint32_t count = 0;
  for (RuleId rule = bit_set_next(conflict->rules, 0); rule != NO_ID && count < MOST_ALTERNATIVES;
       rule = bit_set_next(conflict->rules, rule + 1))
    rules[count++] = rule;
  for (uint32_t j = 1; j < count && search->budget.left; j++) {
    /* Later alternatives join in later, so that the first get far enough. */
    const Pair nothing = {.root = conflict->nonterminal, .depth = j};
    for (uint32_t i = 0; i < j; i++)
      try_move(&race, &nothing, NO_ID, (Move){.kind = MOVE_START, .rules = {rules[i], rules[j]}});
  }
  const Ambiguity *ambiguity = NULL;
  while (!ambiguity && race.waiting.entries.count && budget_spend(&search->budget, 1)) {
    const uint32_t at = heap_take(&race.waiting);
    if (unmatched_count(&race.pairs.items[at]))
      try_moves(&race, at);
    else
      ambiguity = ambiguity_at(&race, conflict, at);
  }
  arena_free(&race.scratch);
  return ambiguity;
}
