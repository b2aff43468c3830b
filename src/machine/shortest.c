#include "machine/shortest.h"

static bool update_cost(void *context, uint32_t symbol) {
  const Shortest *shortest = context;
  const Bnf *bnf = shortest->bnf;
  const IdVector productions = bnf->symbols.items[symbol].productions;
  const Cost old = shortest->of_symbol[symbol];
  for (uint32_t i = 0; i < productions.count; i++) {
    const Production *production = &bnf->productions.items[productions.items[i]];
    for (uint32_t item = production_end(production); item-- > production->first_item;)
      shortest->of_item[item] =
          cost_sum(shortest->of_symbol[bnf->items.items[item].symbol], shortest->of_item[item + 1]);
    if (shortest->of_item[production->first_item] < shortest->of_symbol[symbol]) {
      shortest->of_symbol[symbol] = shortest->of_item[production->first_item];
      shortest->first_items[symbol - bnf->grammar->token_count] = production->first_item;
    }
  }
  return shortest->of_symbol[symbol] != old;
}

Shortest shortest_find(Arena *arena, const Bnf *bnf) {
  Arena scratch = {0};
  Shortest shortest = {bnf, ARENA_ARRAY(arena, Cost, bnf->symbols.count),
                       ARENA_ARRAY(arena, Cost, bnf->items.count),
                       ARENA_ARRAY(arena, uint32_t, bnf->symbols.count - bnf->grammar->token_count)};
  for (uint32_t symbol = 0; symbol < bnf->symbols.count; symbol++)
    shortest.of_symbol[symbol] = bnf_is_token(bnf, symbol) ? token_cost(bnf->grammar, symbol) : NO_SENTENCE;
  const Graph uses = bnf_uses(&scratch, bnf);
  graph_settle(&uses, update_cost, &shortest);
  arena_free(&scratch);
  return shortest;
}
