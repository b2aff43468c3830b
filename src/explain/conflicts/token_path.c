/* Why a symbol can start an alternative or follow a nonterminal: Dijkstra's search for the path through the
   rules that makes the shortest sentence. It looks only at rules near the conflict. */
#include "base/heap.h"
#include "explain/conflicts/searches.h"

typedef enum { GOING_UP, GOING_DOWN } Direction;

/* One way to reach a symbol. Turning from up to down takes both an occurrence and a corner, in one rule. */
typedef struct {
  Direction direction;
  SymbolId symbol;
  Cost cost;
  uint32_t previous;
  Place occurrence, corner; /* a rule of NO_ID for none */
} Step;

typedef struct {
  Search *search;
  const Analysis *analysis;
  SymbolId goal; /* a token, or a left-recursive nonterminal */
  Arena scratch;
  VECTOR(Step) steps;
  Heap waiting;
  KeyTable settled;
} Walk;

static const Place no_place = {NO_ID, 0};

static void add_step(Walk *walk, Step step) {
  const Cost still = step.direction == GOING_UP ? walk->search->contexts->costs[step.symbol].cost : 0;
  heap_add(&walk->waiting, cost_sum(step.cost, still), walk->steps.count);
  VECTOR_PUSH(&walk->scratch, walk->steps, step);
}

static bool leads_to_goal(const Walk *walk, SymbolId symbol) {
  const Analysis *analysis = walk->analysis;
  return symbol_is_token(analysis->grammar, walk->goal)
             ? bit_set_has(analysis->first[symbol], walk->goal)
             : analysis->corner_cycle[symbol] == analysis->corner_cycle[walk->goal];
}

/* Steps down to each symbol that can start the suffix at `place`. */
static void add_corners(Walk *walk, Place place, Step step) {
  const Grammar *grammar = walk->analysis->grammar;
  const Cost so_far = step.cost;
  step.direction = GOING_DOWN;
  for (; budget_spend(&walk->search->budget, 1) && place.position < grammar->rules[place.rule].length;
       place.position++) {
    step.symbol = symbol_at(grammar, place);
    step.corner = place;
    step.cost = cost_sum(so_far, suffix_at(walk->analysis, place_after(place))->cost);
    if (leads_to_goal(walk, step.symbol))
      add_step(walk, step);
    if (!walk->analysis->nullable[step.symbol])
      break;
  }
}

static void go_down(Walk *walk, uint32_t from) {
  const Step step = walk->steps.items[from];
  const IdVector rules = walk->analysis->grammar->symbols[step.symbol].rules;
  for (uint32_t i = 0; i < rules.count && budget_spend(&walk->search->budget, 1); i++)
    if (rule_is_productive(walk->analysis, rules.items[i]))
      add_corners(walk, (Place){rules.items[i], 0},
                  (Step){.cost = step.cost, .previous = from, .occurrence = no_place});
}

static void go_up(Walk *walk, uint32_t from) {
  const Analysis *analysis = walk->analysis;
  const Contexts *contexts = walk->search->contexts;
  const Step step = walk->steps.items[from];
  const PlaceVector places = contexts->occurrences[step.symbol];
  for (uint32_t i = 0; i < places.count && budget_spend(&walk->search->budget, 1); i++) {
    const Place place = places.items[i];
    const SymbolId head = analysis->grammar->rules[place.rule].head;
    Step next = {GOING_UP, head, cost_sum(step.cost, cost_before(analysis, place)), from, place, no_place};
    if (place_can_end(analysis, place) && bit_set_has(analysis->follow[head], walk->goal))
      add_step(walk, next);
    next.cost = cost_sum(next.cost, contexts->costs[head].cost);
    if (bit_set_has(suffix_at(analysis, place_after(place))->first, walk->goal))
      add_corners(walk, place_after(place), next);
  }
}

static bool is_at_goal(const Walk *walk, Step step) {
  return step.direction == GOING_DOWN ? step.symbol == walk->goal
                                      : walk->goal == TOKEN_END && symbol_is_start(walk->search, step.symbol);
}

static void trace_back(Walk *walk, uint32_t last, TokenPath *path) {
  IdVector taken = {0};
  for (uint32_t at = last; at != NO_ID; at = walk->steps.items[at].previous)
    VECTOR_PUSH(&walk->scratch, taken, at);
  while (taken.count) {
    const Step step = walk->steps.items[VECTOR_POP(taken)];
    if (step.occurrence.rule != NO_ID)
      VECTOR_PUSH(walk->search->arena, path->up, step.occurrence);
    if (step.corner.rule != NO_ID)
      VECTOR_PUSH(walk->search->arena, path->down, step.corner);
  }
}

static void walk_begin(Walk *walk, Search *search, SymbolId goal) {
  *walk = (Walk){.search = search, .analysis = search->analysis, .goal = goal};
  walk->waiting.arena = walk->settled.arena = &walk->scratch;
}

static bool walk_finish(Walk *walk, TokenPath *path) {
  enum { STEP_WORK = 4 };
  bool has_arrived = false;
  while (!has_arrived && walk->waiting.entries.count && budget_spend(&walk->search->budget, STEP_WORK)) {
    const uint32_t at = heap_take(&walk->waiting);
    const Step step = walk->steps.items[at];
    const uint32_t key[] = {step.direction, step.symbol};
    bool is_new = false;
    key_table_add(&walk->settled, key, sizeof key, &is_new);
    has_arrived = is_at_goal(walk, step);
    if (has_arrived)
      trace_back(walk, at, path);
    else if (is_new)
      (step.direction == GOING_UP ? go_up : go_down)(walk, at);
  }
  arena_free(&walk->scratch);
  return has_arrived;
}

bool path_to_first(Search *search, RuleId rule, SymbolId token, TokenPath *path) {
  if (!search->budget.left)
    return false;
  Walk walk;
  walk_begin(&walk, search, token);
  add_corners(&walk, (Place){rule, 0}, (Step){.previous = NO_ID, .occurrence = no_place});
  return walk_finish(&walk, path);
}

bool path_to_follow(Search *search, SymbolId nonterminal, SymbolId token, TokenPath *path) {
  if (!search->budget.left)
    return false;
  Walk walk;
  walk_begin(&walk, search, token);
  add_step(&walk, (Step){GOING_UP, nonterminal, 0, NO_ID, no_place, no_place});
  return walk_finish(&walk, path);
}

bool path_to_head(Search *search, RuleId left_recursive, PlaceVector *cycle) {
  TokenPath path = {0};
  const SymbolId head = search->analysis->grammar->rules[left_recursive].head;
  const bool is_found = path_to_first(search, left_recursive, head, &path);
  *cycle = path.down;
  return is_found;
}
