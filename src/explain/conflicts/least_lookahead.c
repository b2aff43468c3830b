/* The least k at which first_k(α) follow_k(A) tells a conflict's alternatives apart. Those sets are too large
   to compute for a real grammar, so this runs Earley's recogniser for each alternative, in every context at
   once, on just the words that two of them can both read. */
#include "explain/conflicts/searches.h"

enum { OUTSIDE = MOST_LOOKAHEAD }; /* the origin of an item that began before the decision */

typedef struct {
  uint32_t alternative, origin;
  Place place;
} Item;

typedef VECTOR(Item) ItemVector;

typedef struct {
  Search *search;
  const Analysis *analysis;
  uint32_t alternative_count;
  /* For each token read so far, the items before a symbol that it starts. */
  ItemVector waiting[MOST_LOOKAHEAD];
} Reader;

/* Start one as `ItemSet set = {.arena = arena}`. */
typedef KeyTable ItemSet;

static Item item_in(const ItemSet *set, uint32_t index) {
  return *(const Item *)set->keys.items[index].bytes;
}

static void add_item(Reader *reader, ItemSet *set, Item item) {
  if (budget_spend(&reader->search->budget, 1))
    key_table_add(set, &item, sizeof item, NULL);
}

static Item advanced(Item item) {
  item.place.position++;
  return item;
}

static SymbolId next_symbol(const Reader *reader, Item item) {
  return symbol_at_or_none(reader->analysis->grammar, item.place);
}

static SymbolId head_of(const Reader *reader, Item item) {
  return reader->analysis->grammar->rules[item.place.rule].head;
}

static void complete(Reader *reader, ItemSet *set, Item item) {
  Budget *budget = &reader->search->budget;
  if (item.origin == OUTSIDE) {
    const PlaceVector places = reader->search->contexts->occurrences[head_of(reader, item)];
    for (uint32_t i = 0; i < places.count && budget->left; i++)
      add_item(reader, set, (Item){item.alternative, OUTSIDE, place_after(places.items[i])});
    return;
  }
  const ItemVector waiting = reader->waiting[item.origin];
  for (uint32_t i = 0; i < waiting.count && budget_spend(budget, 1); i++)
    if (waiting.items[i].alternative == item.alternative &&
        next_symbol(reader, waiting.items[i]) == head_of(reader, item))
      add_item(reader, set, advanced(waiting.items[i]));
}

/* Closes the set under completion, and returns the tokens that two alternatives or more can read next. */
static const BitSet *close_set(Reader *reader, ItemSet *set) {
  const Analysis *analysis = reader->analysis;
  const BitSet **next = ARENA_ARRAY(set->arena, const BitSet *, reader->alternative_count);
  for (uint32_t i = 0; i < set->keys.count && reader->search->budget.left; i++) {
    const Item item = item_in(set, i);
    const SymbolId symbol = next_symbol(reader, item);
    const BitSet *tokens = symbol == NO_ID ? NULL : analysis->first[symbol];
    if (symbol == NO_ID && item.origin == OUTSIDE && symbol_is_start(reader->search, head_of(reader, item)))
      tokens = analysis->first[TOKEN_END];
    next[item.alternative] = bit_set_union(analysis->sets, next[item.alternative], tokens);
    if (symbol == NO_ID)
      complete(reader, set, item);
    else if (analysis->nullable[symbol])
      add_item(reader, set, advanced(item));
  }
  const BitSet *seen = NULL, *shared = NULL;
  for (uint32_t i = 0; i < reader->alternative_count && budget_spend(&reader->search->budget, 1); i++) {
    shared = bit_set_union(analysis->sets, shared, bit_set_intersection(analysis->sets, seen, next[i]));
    seen = bit_set_union(analysis->sets, seen, next[i]);
  }
  return shared;
}

static void wait_if_started(Reader *reader, Arena *arena, ItemVector *waiting, Item item, SymbolId token) {
  const SymbolId symbol = next_symbol(reader, item);
  if (budget_spend(&reader->search->budget, 1) && symbol != NO_ID &&
      bit_set_has(reader->analysis->first[symbol], token))
    VECTOR_PUSH(arena, *waiting, item);
}

static void predict(Reader *reader, Arena *arena, uint32_t depth, Item parent, SymbolId token) {
  const Grammar *grammar = reader->analysis->grammar;
  const IdVector rules = grammar->symbols[next_symbol(reader, parent)].rules;
  for (uint32_t i = 0; i < rules.count && budget_spend(&reader->search->budget, 1); i++)
    for (Place place = {rules.items[i], 0};
         place.position < grammar->rules[place.rule].length && place_can_begin(reader->analysis, place);
         place.position++)
      wait_if_started(reader, arena, &reader->waiting[depth], (Item){parent.alternative, depth, place},
                      token);
}

static ItemSet read_token(Reader *reader, Arena *arena, const ItemSet *set, uint32_t depth, SymbolId token) {
  ItemVector *waiting = &reader->waiting[depth];
  *waiting = (ItemVector){0};
  for (uint32_t i = 0; i < set->keys.count; i++)
    wait_if_started(reader, arena, waiting, item_in(set, i), token);
  ItemSet after = {.arena = arena};
  KeyTable predicted = {.arena = arena};
  for (uint32_t i = 0; i < waiting->count; i++) {
    const Item item = waiting->items[i];
    const uint32_t key[] = {item.alternative, next_symbol(reader, item)};
    bool is_new = false;
    key_table_add(&predicted, key, sizeof key, &is_new);
    if (key[1] == token)
      add_item(reader, &after, advanced(item));
    else if (is_new)
      predict(reader, arena, depth, item, token);
  }
  return after;
}

/* The lookahead needed after the `depth` tokens that led to this set, counting those. Recurses at most
   MOST_LOOKAHEAD deep. */
// NOLINTNEXTLINE(misc-no-recursion)
static uint32_t lookahead_from(Reader *reader, ItemSet *set, uint32_t depth, const BitSet *first_tokens) {
  const BitSet *shared = close_set(reader, set);
  if (depth == 0)
    shared = first_tokens;
  if (bit_set_has(shared, TOKEN_END) || (shared && depth + 1 == MOST_LOOKAHEAD))
    return LOOKAHEAD_BEYOND;
  uint32_t needed = depth + 1;
  for (SymbolId token = bit_set_next(shared, 0);
       token != NO_ID && needed != LOOKAHEAD_BEYOND && reader->search->budget.left;
       token = bit_set_next(shared, token + 1)) {
    ItemSet after = read_token(reader, set->arena, set, depth, token);
    const uint32_t here = lookahead_from(reader, &after, depth + 1, NULL);
    needed = here > needed ? here : needed;
  }
  return needed;
}

uint32_t find_least_lookahead(Search *search, const Conflict *conflict) {
  Arena scratch = {0};
  Reader reader = {.search = search, .analysis = search->analysis};
  ItemSet set = {.arena = &scratch};
  BIT_SET_EACH (rule, conflict->rules)
    add_item(&reader, &set, (Item){reader.alternative_count++, OUTSIDE, {rule, 0}});
  const uint32_t needed = search->budget.left ? lookahead_from(&reader, &set, 0, conflict->tokens) : 0;
  arena_free(&scratch);
  /* A word that two alternatives share is a proof, even from a search that was cut short. */
  return needed == LOOKAHEAD_BEYOND || search->budget.left ? needed : LOOKAHEAD_UNKNOWN;
}
