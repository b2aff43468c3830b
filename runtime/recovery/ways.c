#include "runtime/recovery/ways.h"

/* For each rule to end: a grammar can make the steps exponential in its size. */
enum { GRAMC_CLOSING_STEPS = 4096, GRAMC_SETTLING_STEPS = 8 };

GRAMC_INTERNAL bool gramc_trial_at(const gramc_recovery *recovery, size_t index, gramc_trial *trial) {
  bool is_well = gramc_trial_start(recovery->lookahead, trial);
  for (size_t i = 0; is_well && i < index; i++)
    is_well =
        gramc_trial_advance(recovery->lookahead, trial, gramc_queued_at(recovery->machine, i)->token.kind);
  return is_well;
}

GRAMC_INTERNAL size_t gramc_trial_work(const gramc_recovery *recovery) {
#if GRAMC_HAS_FALLBACK
  enum { ITEMS_FOR_ONE = 16 };
  /* Each item of a set can go down as many edges. */
  const size_t units =
      recovery->tables->has_fallback ? recovery->lookahead->chart.items.count / ITEMS_FOR_ONE : 0;
  return 1 + units + units * units / ITEMS_FOR_ONE;
#else
  (void)recovery;
  return 1;
#endif
}

#if GRAMC_HAS_FALLBACK
/* In the chart, `top` is the vertex below the state. */
static gramc_way gramc_way_of_vertex(const gramc_chart *chart, uint32_t vertex) {
  const gramc_vertex *at = &chart->vertices.items[vertex];
  if (at->is_frame)
    return (gramc_way){at->state, 0, at->position};
  const uint32_t below = gramc_vertex_below(chart, vertex);
  const gramc_vertex *under = &chart->vertices.items[below];
  return under->is_frame && under->position < chart->stack->frames.count
             ? (gramc_way){at->state, 0, under->position + 1}
             : (gramc_way){at->state, below, 0};
}
#endif

static gramc_way gramc_way_at(const gramc_recovery *recovery, size_t index) {
  const gramc_lookahead *lookahead = recovery->lookahead;
#if GRAMC_HAS_FALLBACK
  if (recovery->tables->has_fallback)
    return gramc_way_of_vertex(&lookahead->chart, lookahead->chart.tops.items[index]);
#endif
  const gramc_probe_way *way = &lookahead->probe.ways.items[index];
  return (gramc_way){way->state, way->top, way->depth};
}

/* Pops a state. The lowest stays. */
static gramc_way gramc_way_below(const gramc_recovery *recovery, gramc_way way) {
  const gramc_lookahead *lookahead = recovery->lookahead;
  if (!way.top)
    return way.depth ? (gramc_way){lookahead->stack->frames.items[way.depth - 1].state, 0, way.depth - 1}
                     : way;
#if GRAMC_HAS_FALLBACK
  if (recovery->tables->has_fallback)
    return gramc_way_of_vertex(&lookahead->chart, way.top);
#endif
  const gramc_probe_entry *frame = &lookahead->probe.entries.items[way.top - 1];
  return (gramc_way){frame->value, frame->previous, way.depth};
}

/* Puts a nonterminal in place of the last `length` symbols, which are one or more. */
static gramc_way gramc_way_reduced(const gramc_recovery *recovery, gramc_way way, uint32_t length,
                                   uint32_t head) {
  for (; length > 1; length--)
    way = gramc_way_below(recovery, way);
  way.state = gramc_state_after(recovery->tables, gramc_way_below(recovery, way).state, head);
  return way;
}

static uint64_t gramc_mix(uint64_t hash, uint64_t number) {
  hash = (hash ^ number) * UINT64_C(0x9E3779B97F4A7C15);
  return hash ^ hash >> 29;
}

/* Takes the steps that need no token, so that two ways which differ only in a pending reduction are alike. */
static gramc_way gramc_way_settled(const gramc_recovery *recovery, gramc_way way) {
  const gramc_tables *tables = recovery->tables;
  for (int steps = 0; steps < GRAMC_SETTLING_STEPS && way.state >= tables->first_eager; steps++) {
    const gramc_production *production =
        &tables->productions[tables->actions.rows[way.state].otherwise - tables->first_reduction];
    if (production->length)
      way = gramc_way_reduced(recovery, way, production->length, production->head);
  }
  return way;
}

GRAMC_INTERNAL uint64_t gramc_trial_hash(const gramc_recovery *recovery, const gramc_trial *trial,
                                         uint64_t seed) {
  uint64_t hash = gramc_mix(1, seed);
  for (size_t i = trial->first; i < trial->end; i++) {
    gramc_way way = gramc_way_settled(recovery, gramc_way_at(recovery, i));
    for (; way.top; way = gramc_way_below(recovery, way))
      hash = gramc_mix(hash, way.state);
    hash = gramc_mix(hash, (uint64_t)way.depth << 32 | way.state);
  }
  return hash;
}

static void gramc_close_next_rule(gramc_recovery *recovery, gramc_closing *closing) {
  const uint32_t below = gramc_way_below(recovery, closing->way).state;
  closing->item = gramc_entry_at(&recovery->tables->closings, closing->way.state, below) - 1;
  closing->steps_left = GRAMC_CLOSING_STEPS;
  recovery->repairs.items.count = 0;
  (void)GRAMC_APPEND(recovery->memory, recovery->repairs.items, closing->item);
}

GRAMC_INTERNAL gramc_closing gramc_closing_start(gramc_recovery *recovery, const gramc_trial *trial) {
  gramc_closing closing = {gramc_way_at(recovery, trial->first), 0, 0};
  gramc_close_next_rule(recovery, &closing);
  return closing;
}

GRAMC_INTERNAL uint32_t gramc_closing_next(gramc_recovery *recovery, gramc_closing *closing) {
  const gramc_tables *tables = recovery->tables;
  gramc_numbers *items = &recovery->repairs.items;
  while (closing->steps_left && !recovery->memory->failure) {
    const uint32_t symbol = tables->item_symbols[items->items[items->count - 1]++];
    closing->steps_left--;
    if (symbol <= GRAMC_ERROR_SYMBOL)
      break;
    if (symbol < tables->token_count)
      return symbol;
    if (symbol < tables->symbol_count) {
      (void)GRAMC_APPEND(recovery->memory, *items, tables->shortest_items[symbol - tables->token_count]);
    } else if (!--items->count) {
      const gramc_production *production = &tables->productions[symbol - tables->symbol_count];
      closing->way =
          gramc_way_reduced(recovery, closing->way, closing->item - production->first_item, production->head);
      gramc_close_next_rule(recovery, closing);
    }
  }
  closing->steps_left = 0;
  return GRAMC_END_SYMBOL;
}
