/* A search goes from the item of the step out to a start: back over the symbols before the dot, and up from
   the beginning of a rule to an item that predicts it. Behind a reduction, one of those must supply the
   token. Every other symbol then gets its shortest sentence. */
#include "explain/committed/witnesses.h"

#include "base/heap.h"

/* A node may be passed this often, which gives later witnesses other contexts. */
enum { PASSES_FOR_NODE = 4 };

typedef struct {
  uint32_t state, item;
  uint32_t inner; /* the link that it was reached from, or NO_ID */
  uint32_t lead;  /* the item further on whose symbol is to start with the token, or NO_ID */
  Cost cost;
  bool is_up, needs_token;
} Link;

struct WitnessSearch {
  Arena *arena;
  const Atlas *atlas;
  const Automaton *automaton;
  const Bnf *bnf;
  Budget *budget;
  SymbolId token;
  Cost *lead_costs; /* for each symbol, of its shortest sentence that starts with the token */
  uint32_t *leads;  /* the item at which that has it */
  VECTOR(Link) links;
  Heap open;
  KeyTable passed;
  IdVector passes;
};

Atlas atlas_new(Arena *arena, const Machine *machine) {
  const Automaton *automaton = machine->automaton;
  Cost *to_reach = ids_unset(arena, automaton->states.count);
  const Atlas atlas = {machine, shortest_find(arena, automaton->bnf), to_reach};
  Heap open = {.arena = arena};
  for (uint32_t start = 0; start < automaton->bnf->roots.count; start++)
    heap_add(&open, to_reach[start] = 0, start);
  for (uint32_t id; (id = heap_take(&open)) != NO_ID;) {
    const State *state = &automaton->states.items[id];
    for (const Transition *at = state->transitions; at < state->transitions + state->transition_count; at++) {
      const Cost cost = cost_sum(to_reach[id], atlas.shortest.of_symbol[at->symbol]);
      if (cost < to_reach[at->target] && machine->numbers[at->target] != NO_ID)
        heap_add(&open, to_reach[at->target] = cost, at->target);
    }
  }
  return atlas;
}

static void find_leads(WitnessSearch *search) {
  const Bnf *bnf = search->bnf;
  const Cost *of_item = search->atlas->shortest.of_item;
  Heap open = {.arena = search->arena};
  search->lead_costs = ids_unset(search->arena, bnf->symbols.count);
  search->leads = ids_unset(search->arena, bnf->symbols.count);
  heap_add(&open, search->lead_costs[search->token] = 1, search->token);
  for (uint32_t symbol; (symbol = heap_take(&open)) != NO_ID;) {
    const IdVector uses = bnf->symbols.items[symbol].uses;
    budget_spend(search->budget, uses.count);
    for (uint32_t i = 0; i < uses.count; i++) {
      const Production *production = production_of_item(bnf, uses.items[i]);
      const Cost cost = cost_sum(search->lead_costs[symbol], of_item[uses.items[i] + 1]);
      if (of_item[production->first_item] == of_item[uses.items[i]] &&
          cost < search->lead_costs[production->head]) {
        search->leads[production->head] = uses.items[i];
        heap_add(&open, search->lead_costs[production->head] = cost, production->head);
      }
    }
  }
}

static uint32_t node_of_link(const WitnessSearch *search, const Link *link) {
  return node_of_item(search->automaton, &search->automaton->states.items[link->state], link->item);
}

static void add_link(WitnessSearch *search, Link link) {
  const Cost estimate = cost_sum(link.cost, search->atlas->to_reach[link.state]);
  budget_spend(search->budget, 1);
  if (estimate == NO_SENTENCE ||
      (link.needs_token &&
       !bit_set_has(search->atlas->machine->lookaheads.tokens[node_of_link(search, &link)], search->token)))
    return;
  heap_add(&search->open, estimate, search->links.count);
  VECTOR_PUSH(search->arena, search->links, link);
}

/* Adds the ways to finish the rule of an outer item: with the token first, or with nothing. */
static void add_outer(WitnessSearch *search, Link link) {
  const Shortest *shortest = &search->atlas->shortest;
  uint32_t at = link.item + 1;
  for (uint32_t symbol; link.needs_token && (symbol = search->bnf->items.items[at].symbol) != NO_ID; at++) {
    const Cost rest = cost_sum(search->lead_costs[symbol], shortest->of_item[at + 1]);
    add_link(search, (Link){link.state, link.item, link.inner, at, cost_sum(link.cost, rest), true, false});
    if (shortest->of_symbol[symbol])
      return;
  }
  link.cost = cost_sum(link.cost, shortest->of_item[at]);
  add_link(search, link);
}

/* The items of a state that have a symbol behind the dot, each one less than these. */
static const State *items_before(const WitnessSearch *search, uint32_t state, uint32_t symbol) {
  const State *states = search->automaton->states.items;
  return &states[state_after(&states[state], symbol)];
}

static void expand_link(WitnessSearch *search, uint32_t id) {
  const Link link = search->links.items[id];
  const Bnf *bnf = search->bnf;
  if (item_dot(bnf, link.item)) {
    const Cost cost =
        cost_sum(link.cost, search->atlas->shortest.of_symbol[bnf->items.items[link.item - 1].symbol]);
    GRAPH_EACH_SUCCESSOR (before, &search->automaton->predecessors, link.state)
      add_link(search, (Link){before, link.item - 1, id, NO_ID, cost, false, link.needs_token});
    return;
  }
  const State *outer = items_before(search, link.state, production_of_item(bnf, link.item)->head);
  for (uint32_t i = 0; i < outer->kernel_count; i++)
    add_outer(search, (Link){link.state, outer->kernel[i] - 1, id, NO_ID, link.cost, true, link.needs_token});
}

WitnessSearch *witness_search_new(Arena *arena, const Atlas *atlas, const Choice *choice, uint32_t step,
                                  Budget *budget) {
  const Automaton *automaton = atlas->machine->automaton;
  WitnessSearch *search = ARENA_NEW(arena, WitnessSearch);
  *search = (WitnessSearch){arena,
                            atlas,
                            automaton,
                            automaton->bnf,
                            budget,
                            choice->token,
                            .open = {.arena = arena},
                            .passed = {.arena = arena}};
  if (step != STEP_SHIFT) {
    find_leads(search);
    const uint32_t item = production_end(&automaton->bnf->productions.items[step]);
    add_link(search, (Link){choice->state, item, NO_ID, NO_ID, 0, false, true});
    return search;
  }
  const State *shifted = items_before(search, choice->state, choice->token);
  for (uint32_t i = 0; i < shifted->kernel_count; i++) {
    const uint32_t item = shifted->kernel[i] - 1;
    add_link(search, (Link){choice->state, item, NO_ID, NO_ID, atlas->shortest.of_item[item], false, false});
  }
  return search;
}

/* ---- From the links to moves ---- */

/* A rule that is being derived: from `item` on, with the token first at `lead`. */
typedef struct {
  uint32_t item, lead;
} Derivation;

static Derivation derivation_of(const WitnessSearch *search, uint32_t symbol, bool leads) {
  const Bnf *bnf = search->bnf;
  return leads
             ? (Derivation){production_of_item(bnf, search->leads[symbol])->first_item, search->leads[symbol]}
             : (Derivation){search->atlas->shortest.first_items[symbol - bnf->grammar->token_count], NO_ID};
}

/* Adds the moves for the rest of a rule, and its reduction. */
static void derive_rest(const WitnessSearch *search, Moves *moves, Derivation first) {
  VECTOR(Derivation) open = {0};
  VECTOR_PUSH(search->arena, open, first);
  while (open.count && budget_spend(search->budget, 1)) {
    const Derivation at = VECTOR_LAST(open);
    const Item *item = &search->bnf->items.items[VECTOR_LAST(open).item++];
    if (item->symbol == NO_ID)
      open.count--;
    if (item->symbol == NO_ID || bnf_is_token(search->bnf, item->symbol))
      VECTOR_PUSH(search->arena, *moves,
                  item->symbol == NO_ID ? (Move){false, item->production} : (Move){true, item->symbol});
    else
      VECTOR_PUSH(search->arena, open, derivation_of(search, item->symbol, at.item == at.lead));
  }
}

static void derive_symbol_of(const WitnessSearch *search, Moves *moves, uint32_t item) {
  const uint32_t symbol = search->bnf->items.items[item].symbol;
  if (bnf_is_token(search->bnf, symbol))
    VECTOR_PUSH(search->arena, *moves, (Move){true, symbol});
  else
    derive_rest(search, moves, derivation_of(search, symbol, false));
}

static Witness witness_of(const WitnessSearch *search, const Link *link) {
  Witness witness = {.start = link->state};
  VECTOR(Derivation) outer = {0};
  for (; link->inner != NO_ID; link = &search->links.items[link->inner])
    if (link->is_up)
      VECTOR_PUSH(search->arena, outer, (Derivation){link->item + 1, link->lead});
    else
      derive_symbol_of(search, &witness.moves, link->item);
  witness.step = witness.moves.count;
  derive_rest(search, &witness.moves, (Derivation){link->item, NO_ID});
  while (outer.count)
    derive_rest(search, &witness.moves, VECTOR_POP(outer));
  witness.moves.count -= witness.moves.count > 0; /* no parser reduces the root */
  return witness;
}

static bool may_pass(WitnessSearch *search, const Link *link) {
  const uint32_t key[] = {node_of_link(search, link), link->needs_token};
  const uint32_t id = key_table_add(&search->passed, key, sizeof key, NULL);
  if (id == search->passes.count)
    VECTOR_PUSH(search->arena, search->passes, 0);
  return search->passes.items[id]++ < PASSES_FOR_NODE;
}

bool witness_next(WitnessSearch *search, Witness *witness) {
  for (uint32_t id; search->budget->left && (id = heap_take(&search->open)) != NO_ID;) {
    const Link *link = &search->links.items[id];
    const State *state = &search->automaton->states.items[link->state];
    if (state->symbol == NO_ID && link->item == state->kernel[0]) {
      *witness = witness_of(search, link);
      return search->budget->left > 0;
    }
    if (may_pass(search, link))
      expand_link(search, id);
  }
  return false;
}
