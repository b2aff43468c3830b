/* The chart derives a nonterminal over some tokens once for each state that it can follow. This gathers those
   derivations that lead to the root into one span each. */
#include "runtime/earley/forest.h"

typedef struct gramc_visit {
  uint32_t derivation, span;
} gramc_visit;

typedef struct gramc_gatherer {
  gramc_chart chart;
  gramc_spans *spans;
  gramc_numbers first_links; /* of each Earley set, and one more */
  gramc_numbers span_of_link;
  gramc_numbers slots; /* a hash table of the spans */
  GRAMC_ARRAY(gramc_visit) visits;
} gramc_gatherer;

/* Returns the derivation of the start symbol. */
static uint32_t gramc_read_forest(gramc_gatherer *gatherer, const struct gramc_forest *forest) {
  gramc_chart *chart = &gatherer->chart;
  gramc_trial trial;
  if (!gramc_chart_start(chart, true, &trial))
    return 0;
  for (size_t set = 0; set <= forest->tokens.count; set++) {
    const gramc_symbol kind = set < forest->tokens.count ? forest->tokens.items[set].kind : GRAMC_END_SYMBOL;
    if (!GRAMC_APPEND(chart->memory, gatherer->first_links, (uint32_t)chart->links.count) ||
        !gramc_chart_advance(chart, &trial, (uint32_t)kind))
      return gramc_fail(chart->memory, GRAMC_SYNTAX_ERROR,
                        "the repaired input is no sentence of the grammar");
  }
  const uint32_t before_end = gramc_vertex_below(chart, chart->tops.items[trial.first]);
  return GRAMC_APPEND(chart->memory, gatherer->first_links, (uint32_t)chart->links.count)
             ? chart->edges.items[chart->vertices.items[before_end].edges].derivation
             : 0;
}

/* Where a derivation ends. What a shortcut has been spelt out to ends where its whole does. */
static uint32_t gramc_end_of_derivation(const gramc_gatherer *gatherer, uint32_t derivation,
                                        gramc_span whole) {
  const uint32_t *firsts = gatherer->first_links.items;
  uint32_t low = whole.start, high = whole.end;
  while (low < high) {
    const uint32_t middle = low + (high - low) / 2;
    if (derivation < firsts[middle + 1])
      high = middle;
    else
      low = middle + 1;
  }
  return low;
}

static uint32_t *gramc_slot_of_span(const gramc_gatherer *gatherer, gramc_span span) {
  const uint64_t hash =
      (((uint64_t)span.start << 32 | span.end) * UINT64_C(0x9E3779B97F4A7C15) + span.symbol) *
      UINT64_C(0xC2B2AE3D27D4EB4F);
  for (size_t at = (size_t)(hash >> 32);; at++) {
    uint32_t *slot = &gatherer->slots.items[at & (gatherer->slots.count - 1)];
    const gramc_span *held = &gatherer->spans->all.items[*slot];
    if (!*slot || (held->symbol == span.symbol && held->start == span.start && held->end == span.end))
      return slot;
  }
}

static bool gramc_grow_span_slots(gramc_gatherer *gatherer) {
  const size_t count = gatherer->slots.count ? 2 * gatherer->slots.count : 64;
  gatherer->slots.count = 0;
  if (!gramc_extend_numbers(gatherer->chart.memory, &gatherer->slots, count))
    return false;
  for (uint32_t id = 1; id < gatherer->spans->all.count; id++)
    *gramc_slot_of_span(gatherer, gatherer->spans->all.items[id]) = id;
  return true;
}

/* The span of a derivation, which is then due for a visit; 0 after a failure. */
static uint32_t gramc_span_of_derivation(gramc_gatherer *gatherer, uint32_t derivation, gramc_span span) {
  gramc_memory *memory = gatherer->chart.memory;
  gramc_spans *spans = gatherer->spans;
  if (!gramc_extend_numbers(memory, &gatherer->span_of_link, gatherer->chart.links.count))
    return 0;
  uint32_t *known = &gatherer->span_of_link.items[derivation];
  if (*known || (2 * spans->all.count >= gatherer->slots.count && !gramc_grow_span_slots(gatherer)))
    return *known;
  uint32_t *slot = gramc_slot_of_span(gatherer, span);
  if (!*slot && GRAMC_APPEND(memory, spans->all, span))
    *slot = (uint32_t)spans->all.count - 1;
  const gramc_visit visit = {derivation, *slot};
  return GRAMC_APPEND(memory, gatherer->visits, visit) ? *known = *slot : 0;
}

/* Goes from left to right over the one or two symbols of a link's production. */
static bool gramc_add_split(gramc_gatherer *gatherer, uint32_t span, gramc_link link) {
  const gramc_chart *chart = &gatherer->chart;
  const gramc_tables *tables = chart->tables;
  const gramc_span whole = gatherer->spans->all.items[span];
  gramc_split split = {0, 0, 0, whole.splits};
  for (uint32_t start = whole.start;; link = chart->links.items[link.after]) {
    const uint32_t item = gramc_item_of_via(link.via);
    const uint32_t symbol = link.before ? tables->item_symbols[item - 1] : GRAMC_END_SYMBOL;
    if (symbol >= tables->token_count) {
      const gramc_span part = {
          symbol, start, link.after ? gramc_end_of_derivation(gatherer, link.before, whole) : whole.end, 0};
      *(symbol < tables->name_count ? &split.child : &split.before) =
          gramc_span_of_derivation(gatherer, link.before, part);
      start = part.end;
    }
    split.production = tables->item_symbols[item] - tables->symbol_count;
    if (!link.after)
      break;
  }
  gatherer->spans->all.items[span].splits = (uint32_t)gatherer->spans->splits.count;
  return GRAMC_APPEND(chart->memory, gatherer->spans->splits, split) && !chart->memory->failure;
}

static bool gramc_visit_derivations(gramc_gatherer *gatherer) {
  gramc_chart *chart = &gatherer->chart;
  while (gatherer->visits.count) {
    const gramc_visit visit = gatherer->visits.items[--gatherer->visits.count];
    if (!gramc_unfold_shortcuts(chart, visit.derivation))
      return false;
    for (uint32_t link = visit.derivation; link; link = chart->links.items[link].other)
      if (!gramc_add_split(gatherer, visit.span, chart->links.items[link]))
        return false;
  }
  return true;
}

/* Two splits of a span are the same where their productions and their beginnings are. A beginning goes on by
   just one production to the symbol of a span, so it is enough to note where each was last used. */
static bool gramc_drop_repeated_splits(gramc_gatherer *gatherer) {
  gramc_spans *spans = gatherer->spans;
  const size_t production_count =
      gatherer->chart.tables->error_step - gatherer->chart.tables->first_reduction;
  gramc_numbers *last_uses = &gatherer->slots;
  last_uses->count = 0;
  if (!gramc_extend_numbers(gatherer->chart.memory, last_uses, spans->all.count + production_count))
    return false;
  for (uint32_t span = 1; span < spans->all.count; span++) {
    uint32_t kept = 0; /* in the order in which they were added */
    for (uint32_t id = spans->all.items[span].splits, next; id; id = next) {
      gramc_split *split = &spans->splits.items[id];
      uint32_t *use = &last_uses->items[split->before ? split->before : spans->all.count + split->production];
      next = split->other;
      split->other = kept;
      kept = *use == span ? kept : id;
      *use = span;
    }
    spans->all.items[span].splits = kept;
  }
  return true;
}

GRAMC_INTERNAL bool gramc_find_spans(struct gramc_forest *forest, gramc_start start, uint64_t max_work,
                                     gramc_spans *spans) {
  static const gramc_split no_split = {0, 0, 0, 0};
  gramc_memory *memory = &forest->memory;
  gramc_stack stack = {.tables = forest->tables, .memory = memory, .state = start.state};
  gramc_gatherer gatherer = {
      .chart = {.stack = &stack, .tables = forest->tables, .memory = memory, .max_work = max_work},
      .spans = spans};
  const gramc_span whole = {start.symbol, 0, (uint32_t)forest->tokens.count, 0};
  const uint32_t root = gramc_read_forest(&gatherer, forest);
  const bool is_well = root && GRAMC_APPEND(memory, spans->all, whole) &&
                       GRAMC_APPEND(memory, spans->splits, no_split) &&
                       gramc_span_of_derivation(&gatherer, root, whole) &&
                       gramc_visit_derivations(&gatherer) && gramc_drop_repeated_splits(&gatherer);
  gramc_chart_release(&gatherer.chart);
  GRAMC_RELEASE(memory, gatherer.first_links);
  GRAMC_RELEASE(memory, gatherer.span_of_link);
  GRAMC_RELEASE(memory, gatherer.slots);
  GRAMC_RELEASE(memory, gatherer.visits);
  return is_well;
}
