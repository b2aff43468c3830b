#include "machine/sequels.h"

/* An item began in one of the Earley sets, or else on the stack: its origin is then a base, from here on. */
enum { FIRST_BASE = MOST_PEEKED_TOKENS, PRODUCTIONS_FOR_ONE = 16 };

typedef struct {
  uint32_t item, origin;
} Entry;

/* A place on the stack is the index of a known state, or their number and any state. */
typedef struct {
  uint32_t place, depth; /* the rule began that many frames further down */
} Base;

typedef struct {
  Base base;
  uint32_t head;
} Ending;

struct Branch {
  VECTOR(Entry) entries; /* with which its set starts */
  uint32_t position;
  bool shifts_at_once;
  const KeyTable *sets[MOST_PEEKED_TOKENS]; /* those before it */
};

/* One Earley set in the making. */
typedef struct {
  Terrain *terrain;
  const Bnf *bnf;
  const Branch *branch;
  SymbolId token; /* or NO_ID for any */
  KeyTable *entries;
  KeyTable predicted, endings;
  uint32_t endings_done;
  Branch *next;
} Closure;

static uint32_t state_in(const Terrain *terrain, uint32_t place) {
  return place < terrain->known->count ? terrain->known->items[place] : place - terrain->known->count;
}

/* `tokens` can follow the rule there. */
static uint32_t origin_of(Terrain *terrain, Base base, const BitSet *tokens) {
  const uint32_t key[] = {base.place, base.depth, bit_set_number(tokens)};
  const uint32_t id = key_table_add(&terrain->bases, key, sizeof key, NULL);
  if (id == terrain->base_tokens.count)
    VECTOR_PUSH(terrain->arena, terrain->base_tokens, tokens);
  return FIRST_BASE + id;
}

static void add_kernel_item(Terrain *terrain, Branch *branch, uint32_t place, uint32_t item) {
  const Automaton *automaton = terrain->lookaheads->automaton;
  const uint32_t node = node_of_item(automaton, &automaton->states.items[state_in(terrain, place)], item);
  const uint32_t origin =
      origin_of(terrain, (Base){place, item_dot(automaton->bnf, item)}, terrain->lookaheads->tokens[node]);
  VECTOR_PUSH(terrain->arena, branch->entries, (Entry){item, origin});
}

const Branch *branch_of_step(Terrain *terrain, uint32_t step) {
  const Automaton *automaton = terrain->lookaheads->automaton;
  const State *state = &automaton->states.items[state_in(terrain, 0)];
  Branch *branch = ARENA_NEW(terrain->arena, Branch);
  branch->shifts_at_once = step == STEP_SHIFT;
  if (step != STEP_SHIFT)
    add_kernel_item(terrain, branch, 0, production_end(&automaton->bnf->productions.items[step]));
  for (uint32_t i = 0; step == STEP_SHIFT && i < state->kernel_count; i++)
    add_kernel_item(terrain, branch, 0, state->kernel[i]);
  return branch;
}

const Branch *branch_of_readers(Terrain *terrain, const Readers *readers) {
  Branch *branch = ARENA_NEW(terrain->arena, Branch);
  branch->shifts_at_once = true;
  for (uint32_t i = 0; i < readers->count; i++)
    add_kernel_item(terrain, branch, terrain->known->count + readers->items[i].state, readers->items[i].item);
  return branch;
}

/* Only an entry that can take the token, or let it pass, is kept. */
static void add_entry(Closure *closure, Entry entry) {
  const Beginning onwards = closure->bnf->items.items[entry.item].onwards;
  const bool may_pass =
      entry.origin != closure->branch->position && bit_set_has(onwards.pass, closure->token);
  if (closure->token == NO_ID || may_pass || bit_set_has(onwards.first, closure->token))
    key_table_add(closure->entries, &entry, sizeof entry, NULL);
}

static void add_ending(Closure *closure, uint32_t place, uint32_t depth, uint32_t head) {
  const Ending ending = {{place, depth}, head};
  budget_spend(closure->terrain->budget, 1);
  key_table_add(&closure->endings, &ending, sizeof ending, NULL);
}

static void go_to(Closure *closure, uint32_t place, uint32_t head) {
  Terrain *terrain = closure->terrain;
  const Automaton *automaton = terrain->lookaheads->automaton;
  const State *state =
      &automaton->states.items[state_after(&automaton->states.items[state_in(terrain, place)], head)];
  budget_spend(terrain->budget, state->kernel_count / PRODUCTIONS_FOR_ONE);
  for (uint32_t i = 0; i < state->kernel_count; i++) {
    const uint32_t item = state->kernel[i];
    const Beginning onwards = closure->bnf->items.items[item].onwards;
    const BitSet *tokens = terrain->lookaheads->tokens[state->first_node + i];
    if (bit_set_has(onwards.first, closure->token) || (onwards.pass && bit_set_has(tokens, closure->token)))
      add_entry(closure,
                (Entry){item, origin_of(terrain, (Base){place, item_dot(closure->bnf, item) - 1}, tokens)});
  }
}

static void pop_ending(Closure *closure, Ending ending) {
  Terrain *terrain = closure->terrain;
  const Base base = ending.base;
  if (!base.depth) {
    go_to(closure, base.place, ending.head);
  } else if (base.place + 1 < terrain->known->count) {
    add_ending(closure, base.place + 1, base.depth - 1, ending.head);
  } else {
    terrain->has_guessed = true;
    GRAPH_EACH_SUCCESSOR (state, &terrain->lookaheads->automaton->predecessors, state_in(terrain, base.place))
      add_ending(closure, terrain->known->count + state, base.depth - 1, ending.head);
  }
}

static void complete(Closure *closure, Entry entry) {
  const uint32_t head = production_of_item(closure->bnf, entry.item)->head;
  if (entry.origin >= FIRST_BASE) {
    const Base *base = closure->terrain->bases.keys.items[entry.origin - FIRST_BASE].bytes;
    add_ending(closure, base->place, base->depth, head);
    return;
  }
  const KeyTable *set = closure->branch->sets[entry.origin];
  budget_spend(closure->terrain->budget, set->keys.count / PRODUCTIONS_FOR_ONE);
  for (uint32_t i = 0; i < set->keys.count; i++) {
    const Entry *waiting = set->keys.items[i].bytes;
    if (closure->bnf->items.items[waiting->item].symbol == head)
      add_entry(closure, (Entry){waiting->item + 1, waiting->origin});
  }
}

static void predict(Closure *closure, uint32_t symbol) {
  const IdVector productions = closure->bnf->symbols.items[symbol].productions;
  bool is_new = false;
  key_table_add(&closure->predicted, &symbol, sizeof symbol, &is_new);
  budget_spend(closure->terrain->budget, is_new ? productions.count / PRODUCTIONS_FOR_ONE : 0);
  for (uint32_t i = 0; is_new && i < productions.count; i++)
    add_entry(closure, (Entry){closure->bnf->productions.items[productions.items[i]].first_item,
                               closure->branch->position});
}

/* What can be empty is passed over at once, as Aycock and Horspool do it. */
static void process(Closure *closure, Entry entry) {
  const uint32_t symbol = closure->bnf->items.items[entry.item].symbol;
  const bool may_reduce = !closure->branch->shifts_at_once;
  if (symbol == NO_ID) {
    if (may_reduce)
      complete(closure, entry);
  } else if (symbol == closure->token) {
    VECTOR_PUSH(closure->terrain->arena, closure->next->entries, (Entry){entry.item + 1, entry.origin});
  } else {
    const Beginning beginning = closure->bnf->symbols.items[symbol].beginning;
    if (bit_set_has(beginning.first, closure->token))
      predict(closure, symbol);
    if (may_reduce && bit_set_has(beginning.pass, closure->token))
      add_entry(closure, (Entry){entry.item + 1, entry.origin});
  }
}

static Closure closure_start(Terrain *terrain, const Branch *branch, SymbolId token) {
  Closure closure = {
      .terrain = terrain, .bnf = terrain->lookaheads->automaton->bnf, .branch = branch, .token = token};
  closure.entries = ARENA_NEW(terrain->arena, KeyTable);
  closure.entries->arena = closure.predicted.arena = closure.endings.arena = terrain->arena;
  for (uint32_t i = 0; i < branch->entries.count; i++)
    add_entry(&closure, branch->entries.items[i]);
  budget_spend(terrain->budget, 1 + branch->entries.count / PRODUCTIONS_FOR_ONE);
  return closure;
}

const Branch *branch_after(Terrain *terrain, const Branch *branch, SymbolId token) {
  Closure closure = closure_start(terrain, branch, token);
  closure.next = ARENA_NEW(terrain->arena, Branch);
  closure.next->position = branch->position + 1;
  for (uint32_t i = 0; i <= branch->position; i++)
    closure.next->sets[i] = i < branch->position ? branch->sets[i] : closure.entries;
  const bool is_last = closure.next->position == MOST_PEEKED_TOKENS;
  for (uint32_t done = 0; !(is_last && closure.next->entries.count) && budget_spend(terrain->budget, 1);) {
    if (done < closure.entries->keys.count)
      process(&closure, *(const Entry *)closure.entries->keys.items[done++].bytes);
    else if (closure.endings_done < closure.endings.keys.count)
      pop_ending(&closure, *(const Ending *)closure.endings.keys.items[closure.endings_done++].bytes);
    else
      break;
  }
  return closure.next->entries.count ? closure.next : NULL;
}

const BitSet *branch_tokens(Terrain *terrain, const Branch *branch) {
  SetPool *sets = terrain->lookaheads->automaton->sets;
  Closure closure = closure_start(terrain, branch, NO_ID);
  const BitSet *tokens = NULL;
  for (uint32_t done = 0; done < closure.entries->keys.count && budget_spend(terrain->budget, 1); done++) {
    const Entry entry = *(const Entry *)closure.entries->keys.items[done].bytes;
    const Beginning onwards = closure.bnf->items.items[entry.item].onwards;
    tokens = bit_set_union(sets, tokens, onwards.first);
    if (onwards.pass && entry.origin >= FIRST_BASE)
      tokens = bit_set_union(sets, tokens, terrain->base_tokens.items[entry.origin - FIRST_BASE]);
    else if (onwards.pass)
      complete(&closure, entry);
  }
  return tokens;
}
