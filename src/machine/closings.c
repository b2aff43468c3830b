/* Ending a rule that began with the top symbol only puts another nonterminal in its place. So over each
   state, Dijkstra's algorithm finds the cheapest way from each of those to a rule that began lower down. */
#include "machine/closings.h"

#include "base/heap.h"
#include "machine/shortest.h"

typedef struct {
  Arena scratch;
  const Steps *steps;
  const Automaton *automaton;
  const Bnf *bnf;
  const Cost *of_item;
  Cost *to_leave;      /* for each nonterminal, over the state in hand */
  uint32_t *way_out;   /* the item by which it does */
  SparseEntries *rows; /* by number of state */
} Finder;

/* Tells whether the item is the best way so far to leave a symbol. */
static bool improves(const Finder *finder, uint32_t symbol, uint32_t item, Cost beyond) {
  const Cost cost = cost_sum(finder->of_item[item], beyond);
  if (cost >= finder->to_leave[symbol])
    return false;
  finder->to_leave[symbol] = cost;
  finder->way_out[symbol] = item;
  return true;
}

static void find_ways_out(const Finder *finder, const State *below) {
  const Bnf *bnf = finder->bnf;
  Arena scratch = {0};
  Heap heap = {.arena = &scratch};
  for (const Transition *at = below->transitions; at < below->transitions + below->transition_count; at++) {
    finder->to_leave[at->symbol] = NO_SENTENCE;
    finder->way_out[at->symbol] = finder->automaton->states.items[at->target].kernel[0];
  }
  for (uint32_t i = 0; i < below->kernel_count; i++) {
    const uint32_t symbol = bnf->items.items[below->kernel[i]].symbol;
    if (symbol != NO_ID && improves(finder, symbol, below->kernel[i] + 1, 0))
      heap_add(&heap, finder->to_leave[symbol], symbol);
  }
  for (uint32_t head; (head = heap_take(&heap)) != NO_ID;) {
    const IdVector productions = bnf->symbols.items[head].productions;
    for (uint32_t i = 0; i < productions.count; i++) {
      const uint32_t item = bnf->productions.items[productions.items[i]].first_item,
                     symbol = bnf->items.items[item].symbol;
      if (symbol != NO_ID && improves(finder, symbol, item + 1, finder->to_leave[head]) &&
          !bnf_is_token(bnf, symbol))
        heap_add(&heap, finder->to_leave[symbol], symbol);
    }
  }
  arena_free(&scratch);
}

static void add_entries_over(Finder *finder, uint32_t number) {
  const State *below = &finder->automaton->states.items[finder->steps->states.items[number]];
  find_ways_out(finder, below);
  for (const Transition *at = below->transitions; at < below->transitions + below->transition_count; at++)
    if (finder->automaton->states.items[at->target].kernel_count > 1)
      VECTOR_PUSH(&finder->scratch, finder->rows[finder->steps->number_of[at->target]],
                  (SparseEntry){number, finder->way_out[at->symbol] + 1});
}

Closings closings_find(Arena *arena, const Steps *steps) {
  const Automaton *automaton = steps->machine->automaton;
  const Bnf *bnf = automaton->bnf;
  const Shortest shortest = shortest_find(arena, bnf);
  Finder finder = {.steps = steps, .automaton = automaton, .bnf = bnf, .of_item = shortest.of_item};
  finder.to_leave = ARENA_ARRAY(&finder.scratch, Cost, bnf->symbols.count);
  finder.way_out = ARENA_ARRAY(&finder.scratch, uint32_t, bnf->symbols.count);
  finder.rows = ARENA_ARRAY(&finder.scratch, SparseEntries, steps->states.count);
  for (uint32_t number = 1; number < steps->states.count; number++)
    add_entries_over(&finder, number);
  Closings closings = {sparse_new(arena), shortest.first_items};
  for (uint32_t number = 0; number < steps->states.count; number++) {
    const SparseEntries *row = &finder.rows[number];
    const uint32_t only = number ? automaton->states.items[steps->states.items[number]].kernel[0] + 1 : 0;
    sparse_add_row(&closings.items, row, row->count ? sparse_commonest(row) : only);
  }
  arena_free(&finder.scratch);
  return closings;
}
