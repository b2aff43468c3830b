#include "machine/sentential.h"

#include "base/budget.h"
#include "machine/thresholds.h"

/* A configuration is the item whose symbol is next to read, then a stack of states. */
typedef struct {
  Arena scratch;
  const Automaton *automaton;
  KeyTable configurations;
  IdVector draft;
  Budget budget;
} Search;

/* Adds the configuration with the first `depth` states of a stack, and then the one behind a symbol. */
static void add_after(Search *search, uint32_t item, const uint32_t *stack, uint32_t depth, uint32_t symbol) {
  const uint32_t next = state_after(&search->automaton->states.items[stack[depth - 1]], symbol);
  if (next == NO_ID)
    return;
  search->draft.count = 0;
  VECTOR_PUSH(&search->scratch, search->draft, item);
  for (uint32_t i = 0; i <= depth; i++)
    VECTOR_PUSH(&search->scratch, search->draft, i < depth ? stack[i] : next);
  key_table_add(&search->configurations, search->draft.items, search->draft.count * sizeof(uint32_t), NULL);
  budget_spend(&search->budget, depth);
}

static void expand(Search *search, uint32_t item, const uint32_t *stack, uint32_t depth, bool may_reduce) {
  const Bnf *bnf = search->automaton->bnf;
  const IdVector reductions = search->automaton->states.items[stack[depth - 1]].reductions;
  const uint32_t next = bnf->items.items[item].symbol;
  const BitSet *kept = next == NO_ID ? production_of_item(bnf, item)->forbidden : NULL;
  if (next != NO_ID)
    add_after(search, item + 1, stack, depth, next);
  for (uint32_t i = 0; may_reduce && i < reductions.count; i++) {
    const Production *production = &bnf->productions.items[reductions.items[i]];
    if (production->length < depth && (!production->forbidden || production->forbidden == kept))
      add_after(search, item, stack, depth - production->length, production->head);
  }
}

bool form_reduces_to(const Automaton *automaton, Reader front, uint32_t rest, uint32_t head) {
  const Item *items = automaton->bnf->items.items;
  const Graph *predecessors = &automaton->predecessors;
  Search search = {.automaton = automaton, .budget = {thresholds.proof_work}};
  search.configurations.arena = &search.scratch;
  const uint32_t dot = item_dot(automaton->bnf, front.item);
  uint32_t *first = ARENA_ARRAY(&search.scratch, uint32_t, dot + 2);
  first[0] = rest;
  first[dot + 1] = front.state;
  for (uint32_t at = dot; at; at--)
    first[at] = predecessors->successors[predecessors->first[first[at + 1]]];
  key_table_add(&search.configurations, first, (dot + 2) * sizeof *first, NULL);
  const uint32_t goal = state_after(&automaton->states.items[first[1]], head);
  bool is_found = false;
  for (uint32_t at = 0; !is_found && at < search.configurations.keys.count && search.budget.left; at++) {
    const Key key = search.configurations.keys.items[at];
    const uint32_t *words = key.bytes, depth = key.size / (uint32_t)sizeof *words - 1;
    const bool is_read = items[words[0]].symbol == NO_ID;
    is_found = is_read && depth == 2 && words[2] == goal;
    expand(&search, words[0], words + 1, depth, at > 0 || is_read);
  }
  arena_free(&search.scratch);
  return is_found;
}
