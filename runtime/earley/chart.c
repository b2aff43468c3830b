#include "runtime/earley/chart.h"

enum {
  GRAMC_FRAME_LINK = 1,
  GRAMC_FREE_WORK = 256,   /* for each token whatever the grammar, which does not count against the limit */
  GRAMC_EDGE_WORK = 16,    /* what an edge of a large chart takes in misses of the cache */
  GRAMC_LINK_WORK = 3,     /* and a link */
  GRAMC_LONGEST_CHAIN = 16 /* of completions that are made one by one, so that short chains pay nothing */
};

/* Indexes are 32 bits wide, and one of those bits is borrowed. */
#define GRAMC_MOST_ENTRIES 0x7FFF0000U

static bool gramc_fail_work(const gramc_chart *chart) {
  return gramc_fail(chart->memory, GRAMC_LIMIT,
                    "the input is too ambiguous to parse in the work allowed (max_work)");
}

GRAMC_INTERNAL uint32_t gramc_add_link(gramc_chart *chart, gramc_link link) {
  if (chart->links.count >= GRAMC_MOST_ENTRIES)
    return gramc_fail_work(chart);
  return GRAMC_APPEND(chart->memory, chart->links, link) ? (uint32_t)chart->links.count - 1 : 0;
}

GRAMC_INTERNAL uint32_t gramc_add_way(gramc_chart *chart, uint32_t derivation, gramc_link link) {
  link.other = chart->links.items[derivation].other;
  const uint32_t added = gramc_add_link(chart, link);
  if (!added || !derivation)
    return added;
  chart->links.items[derivation].other = added;
  return derivation;
}

static inline uint32_t gramc_add_vertex(gramc_chart *chart, uint32_t state, uint32_t position,
                                        bool is_frame) {
  const gramc_vertex vertex = {state, 0, GRAMC_NO_ITEM, 0, position, is_frame, is_frame};
  return GRAMC_APPEND(chart->memory, chart->vertices, vertex) ? (uint32_t)chart->vertices.count - 1 : 0;
}

static inline uint32_t gramc_add_edge(gramc_chart *chart, uint32_t vertex, uint32_t below,
                                      uint32_t derivation) {
  const gramc_edge edge = {below, derivation, chart->vertices.items[vertex].edges};
  if (!vertex || !below || !GRAMC_APPEND(chart->memory, chart->edges, edge))
    return 0;
  return chart->vertices.items[vertex].edges = (uint32_t)chart->edges.count - 1;
}

GRAMC_INTERNAL uint32_t gramc_frame_vertex(gramc_chart *chart, size_t depth) {
  const gramc_stack *stack = chart->stack;
  if (!gramc_extend_numbers(chart->memory, &chart->vertex_of_frame, depth + 1))
    return 0;
  uint32_t *known = &chart->vertex_of_frame.items[depth];
  if (*known >= chart->vertices.count || !chart->vertices.items[*known].is_frame ||
      chart->vertices.items[*known].position != depth)
    *known =
        gramc_add_vertex(chart, depth < stack->frames.count ? stack->frames.items[depth].state : stack->state,
                         (uint32_t)depth, true);
  return *known;
}

GRAMC_INTERNAL uint32_t gramc_last_edge(gramc_chart *chart, uint32_t vertex) {
  const gramc_vertex *at = &chart->vertices.items[vertex];
  return at->edges
             ? at->edges
             : gramc_add_edge(chart, vertex, gramc_frame_vertex(chart, at->position - 1), GRAMC_FRAME_LINK);
}

GRAMC_INTERNAL bool gramc_chart_start(gramc_chart *chart, bool records, gramc_trial *trial) {
  static const gramc_vertex no_vertex = {.item = GRAMC_NO_ITEM};
  static const gramc_edge no_edge = {0, 0, 0};
  static const gramc_shortcut no_shortcut = {{0, 0}, {0, 0}, 0, 0};
  /* The links for a shift, and for one that is a decision, have the same numbers as their `via`. */
  static const gramc_link first_links[] = {
      {0, 0, 0, 0}, {0, GRAMC_VIA_FRAME, 0, 0}, {0, GRAMC_VIA_SHIFT, 0, 0}, {0, GRAMC_VIA_SHIFT + 1, 0, 0}};
  gramc_memory *memory = chart->memory;
  chart->records = records;
  chart->vertices.count = chart->edges.count = chart->links.count = chart->shortcuts.count = 0;
  chart->tops.count = chart->unfolded.count = 0;
  for (size_t i = 0; records && i < sizeof first_links / sizeof *first_links; i++)
    gramc_add_link(chart, first_links[i]);
  if (!GRAMC_APPEND(memory, chart->vertices, no_vertex) || !GRAMC_APPEND(memory, chart->edges, no_edge) ||
      !GRAMC_APPEND(memory, chart->shortcuts, no_shortcut) ||
      !gramc_extend_numbers(memory, &chart->vertex_of_state, chart->tables->first_reduction))
    return false;
  const uint32_t top = gramc_frame_vertex(chart, chart->stack->frames.count);
  *trial = (gramc_trial){0, 1, 0};
  return GRAMC_APPEND(memory, chart->tops, top) && !memory->failure;
}

GRAMC_INTERNAL void gramc_chart_release(gramc_chart *chart) {
  GRAMC_RELEASE(chart->memory, chart->vertices);
  GRAMC_RELEASE(chart->memory, chart->edges);
  GRAMC_RELEASE(chart->memory, chart->links);
  GRAMC_RELEASE(chart->memory, chart->shortcuts);
  GRAMC_RELEASE(chart->memory, chart->tops);
  GRAMC_RELEASE(chart->memory, chart->vertex_of_state);
  GRAMC_RELEASE(chart->memory, chart->vertex_of_frame);
  GRAMC_RELEASE(chart->memory, chart->items);
  GRAMC_RELEASE(chart->memory, chart->unfolded);
  GRAMC_RELEASE(chart->memory, chart->pending);
  GRAMC_RELEASE(chart->memory, chart->junction_of_link);
  GRAMC_RELEASE(chart->memory, chart->ties);
}

/* The last item of a vertex in this set. Clearing a set leaves the vertices alone, so theirs may be stale. */
static inline uint32_t gramc_last_item(const gramc_chart *chart, uint32_t vertex) {
  const uint32_t item = chart->vertices.items[vertex].item;
  return item < chart->items.count && chart->items.items[item].vertex == vertex ? item : GRAMC_NO_ITEM;
}

static inline bool gramc_add_new_item(gramc_chart *chart, gramc_item item) {
  item.sibling = gramc_last_item(chart, item.vertex);
  chart->vertices.items[item.vertex].item = (uint32_t)chart->items.count;
  return GRAMC_APPEND(chart->memory, chart->items, item);
}

/* A step that leaves a link takes twice the time. */
static inline uint64_t gramc_step_work(const gramc_chart *chart) {
  return 1U + chart->records;
}

static inline bool gramc_add_item(gramc_chart *chart, gramc_item item, gramc_link link) {
  uint32_t found = gramc_last_item(chart, item.vertex);
  while (found != GRAMC_NO_ITEM && chart->items.items[found].number != item.number)
    found = chart->items.items[found].sibling;
  chart->work += gramc_step_work(chart);
  if (found != GRAMC_NO_ITEM)
    return !chart->records || gramc_add_way(chart, chart->items.items[found].derivation, link);
  return (!chart->records || (item.derivation = gramc_add_link(chart, link)) != 0) &&
         gramc_add_new_item(chart, item);
}

/* Moves the dot of an item back over one edge. */
static inline bool gramc_pop_edge(gramc_chart *chart, gramc_item item, uint32_t edge) {
  const gramc_production *production = &chart->tables->productions[item.production];
  const gramc_link link = {chart->edges.items[edge].derivation, gramc_via_item(item.number, item.is_decision),
                           item.derivation, 0};
  if (--item.number == production->first_item && !gramc_links_first_item(chart->tables, production))
    item.number = GRAMC_COMPLETED | production->head;
  item.vertex = chart->edges.items[edge].below;
  item.is_decision = false;
  return gramc_add_item(chart, item, link);
}

static inline bool gramc_pop_item(gramc_chart *chart, gramc_item item) {
  const gramc_production *production = &chart->tables->productions[item.production];
  if (item.number == production->first_item) {
    const gramc_link link = {0, gramc_via_item(item.number, item.is_decision), item.derivation, 0};
    item.number = GRAMC_COMPLETED | production->head;
    return gramc_add_item(chart, item, link);
  }
  for (uint32_t edge = gramc_last_edge(chart, item.vertex); edge; edge = chart->edges.items[edge].next)
    if (!gramc_pop_edge(chart, item, edge))
      return false;
  return !chart->memory->failure;
}

/* The vertex of a state in this set or the next, or 0. No state is reached by both a token and a rule. */
static inline uint32_t gramc_known_vertex(const gramc_chart *chart, uint32_t state) {
  const uint32_t vertex = chart->vertex_of_state.items[state];
  const bool agrees = vertex >= chart->first_new_vertex && vertex < chart->vertices.count &&
                      chart->vertices.items[vertex].state == state && !chart->vertices.items[vertex].is_frame;
  return agrees ? vertex : 0;
}

static inline bool gramc_scan_vertex(gramc_chart *chart, uint32_t vertex, uint32_t state, bool is_decision) {
  uint32_t top = gramc_known_vertex(chart, state);
  if (!top) {
    top = chart->vertex_of_state.items[state] = gramc_add_vertex(chart, state, chart->position + 1, false);
    if (!GRAMC_APPEND(chart->memory, chart->tops, top))
      return false;
  }
  return gramc_add_edge(chart, top, vertex, GRAMC_VIA_SHIFT + (uint32_t)is_decision) != 0;
}

/* Starts each step that the table has for a vertex. */
static inline bool gramc_start_steps(gramc_chart *chart, uint32_t vertex, uint8_t chain) {
  const gramc_tables *tables = chart->tables;
  const uint32_t cell = gramc_step_at(tables, chart->vertices.items[vertex].state, chart->kind);
  const gramc_fork *fork = gramc_fork_of(tables, cell);
  const bool is_decision = gramc_needs_decision(tables, fork);
  bool is_well = true;
  for (uint32_t i = 0; is_well && i < (fork ? fork->step_count : 1U); i++) {
    const uint32_t step = fork ? tables->lists[fork->steps + i] : cell;
    const gramc_production *production = gramc_production_of(tables, step);
    if (production)
      is_well = gramc_add_new_item(chart,
                                   (gramc_item){(uint32_t)production->first_item + production->length, vertex,
                                                0, 0, step - tables->first_reduction, chain, is_decision});
    else if (step < tables->first_reduction)
      is_well = gramc_scan_vertex(chart, vertex, step, is_decision);
  }
  return is_well;
}

/* An edge may come after some items of its vertex have been popped, which then take it too. */
static bool gramc_pop_late_edge(gramc_chart *chart, uint32_t vertex, uint32_t edge, uint32_t current,
                                uint8_t chain) {
  for (uint32_t at = gramc_last_item(chart, vertex); at != GRAMC_NO_ITEM;
       at = chart->items.items[at].sibling) {
    gramc_item item = chart->items.items[at];
    item.chain = chain;
    if (at < current && !(item.number & GRAMC_COMPLETED) &&
        item.number != chart->tables->productions[item.production].first_item &&
        !gramc_pop_edge(chart, item, edge))
      return false;
  }
  return true;
}

static bool gramc_take_shortcut(gramc_chart *chart, const gramc_item *item, gramc_ending last) {
  const gramc_shortcut shortcut = {{item->vertex, item->number - GRAMC_COMPLETED}, last, chart->kind, 0};
  const gramc_link link = {(uint32_t)chart->shortcuts.count, GRAMC_VIA_SHORTCUT, item->derivation, 0};
  return last.vertex && (!chart->records || GRAMC_APPEND(chart->memory, chart->shortcuts, shortcut)) &&
         gramc_add_item(chart, (gramc_item){.number = GRAMC_COMPLETED | last.symbol, .vertex = last.vertex},
                        link);
}

static inline bool gramc_complete_item(gramc_chart *chart, const gramc_item *item, uint32_t current) {
  const gramc_ending ending = {item->vertex, item->number - GRAMC_COMPLETED};
  if (item->chain >= GRAMC_LONGEST_CHAIN) {
    const gramc_ending last = gramc_last_ending(chart, ending);
    if (last.vertex != ending.vertex || last.symbol != ending.symbol)
      return gramc_take_shortcut(chart, item, last);
  }
  const uint32_t state =
      gramc_state_after(chart->tables, chart->vertices.items[ending.vertex].state, ending.symbol);
  const uint32_t known = gramc_known_vertex(chart, state);
  const uint32_t vertex = known ? known : gramc_add_vertex(chart, state, chart->position, false);
  const uint32_t edge = gramc_add_edge(chart, vertex, ending.vertex, item->derivation);
  chart->vertex_of_state.items[state] = vertex;
  const uint8_t chain = (uint8_t)(item->chain % GRAMC_LONGEST_CHAIN + 1);
  return edge && (known ? gramc_pop_late_edge(chart, vertex, edge, current, chain)
                        : gramc_start_steps(chart, vertex, chain));
}

/* The first edge of a vertex leads to an earlier one, so one pass in order will do. */
static void gramc_find_lone_vertices(gramc_chart *chart) {
  for (size_t i = chart->first_new_vertex; i < chart->vertices.count; i++) {
    gramc_vertex *vertex = &chart->vertices.items[i];
    const gramc_edge *edge = &chart->edges.items[vertex->edges];
    vertex->is_alone = vertex->is_frame || (!edge->next && chart->vertices.items[edge->below].is_alone);
  }
}

static uint64_t gramc_excess(uint64_t amount, uint64_t free_amount) {
  return amount > free_amount ? amount - free_amount : 0;
}

/* Steps add up over the input. Edges and links count while the chart has them, so short stretches pay nothing
   for them. */
static bool gramc_is_overworked(const gramc_chart *chart) {
  const uint64_t free_entries = ((uint64_t)chart->position + 1) * GRAMC_FREE_WORK;
  const uint64_t work = gramc_excess(chart->work, chart->allowance) +
                        GRAMC_EDGE_WORK * gramc_excess(chart->edges.count, free_entries) +
                        GRAMC_LINK_WORK * gramc_excess(chart->links.count, free_entries);
  return work > chart->max_work || chart->edges.count >= GRAMC_MOST_ENTRIES;
}

GRAMC_INTERNAL bool gramc_chart_advance(gramc_chart *chart, gramc_trial *trial, uint32_t kind) {
  const gramc_vertex *first = &chart->vertices.items[chart->tops.items[trial->first]];
  chart->position = first->is_frame ? 0 : first->position;
  chart->kind = kind;
  chart->items.count = 0;
  chart->tops.count = trial->end;
  chart->first_new_vertex = chart->vertices.count;
  chart->allowance += GRAMC_FREE_WORK * gramc_step_work(chart);
  for (size_t i = trial->first; i < trial->end; i++)
    if (!gramc_start_steps(chart, chart->tops.items[i], 0))
      return false;
  for (uint32_t current = 0; current < chart->items.count; current++) {
    const gramc_item item = chart->items.items[current];
    if (!(item.number & GRAMC_COMPLETED ? gramc_complete_item(chart, &item, current)
                                        : gramc_pop_item(chart, item)))
      return false;
  }
  if (gramc_is_overworked(chart))
    return gramc_fail_work(chart);
  if (chart->tops.count == trial->end)
    return false;
  gramc_find_lone_vertices(chart);
  *trial = (gramc_trial){trial->end, chart->tops.count, 0};
  return true;
}
