#include "base/graph.h"

Graph graph_from_arcs(Arena *arena, uint32_t node_count, const ArcVector *arcs) {
  uint32_t *first = ARENA_ARRAY(arena, uint32_t, (size_t)node_count + 2);
  uint32_t *successors = ARENA_ARRAY(arena, uint32_t, arcs->count);
  for (uint32_t i = 0; i < arcs->count; i++)
    first[arcs->items[i].from + 2]++;
  for (uint32_t node = 0; node < node_count; node++)
    first[node + 2] += first[node + 1];
  for (uint32_t i = 0; i < arcs->count; i++)
    successors[first[arcs->items[i].from + 1]++] = arcs->items[i].to;
  return (Graph){node_count, first, successors};
}

Graph graph_reversed(Arena *arena, const Graph *graph) {
  Arena scratch = {0};
  ArcVector arcs = {0};
  for (uint32_t node = 0; node < graph->node_count; node++)
    GRAPH_EACH_SUCCESSOR (successor, graph, node)
      VECTOR_PUSH(&scratch, arcs, (Arc){successor, node});
  const Graph reversed = graph_from_arcs(arena, graph->node_count, &arcs);
  arena_free(&scratch);
  return reversed;
}

/* Tarjan's search, with its call stack in `path`. */
typedef struct {
  Arena scratch;
  const Graph *graph;
  uint32_t *order, *low, *next_arc, *component;
  bool *on_cycle;
  IdVector path, open;
  ArcVector members;
  uint32_t visited, count;
} Search;

static void enter(Search *search, uint32_t node) {
  search->order[node] = search->low[node] = search->visited++;
  search->next_arc[node] = search->graph->first[node];
  VECTOR_PUSH(&search->scratch, search->path, node);
  VECTOR_PUSH(&search->scratch, search->open, node);
}

static void lower_to(uint32_t *low, uint32_t value) {
  if (value < *low)
    *low = value;
}

static void leave(Search *search) {
  const uint32_t node = VECTOR_POP(search->path);
  if (search->low[node] < search->order[node]) {
    lower_to(&search->low[VECTOR_LAST(search->path)], search->low[node]);
    return;
  }
  const bool has_several = VECTOR_LAST(search->open) != node;
  while (search->component[node] == NO_ID) {
    const uint32_t member = VECTOR_POP(search->open);
    search->component[member] = search->count;
    search->on_cycle[member] |= has_several;
    VECTOR_PUSH(&search->scratch, search->members, (Arc){search->count, member});
  }
  search->count++;
}

static void advance(Search *search) {
  const uint32_t node = VECTOR_LAST(search->path);
  if (search->next_arc[node] == search->graph->first[node + 1]) {
    leave(search);
    return;
  }
  const uint32_t successor = search->graph->successors[search->next_arc[node]++];
  search->on_cycle[node] |= successor == node;
  if (search->order[successor] == NO_ID)
    enter(search, successor);
  else if (search->component[successor] == NO_ID)
    lower_to(&search->low[node], search->order[successor]);
}

Components graph_components(Arena *arena, const Graph *graph) {
  const uint32_t count = graph->node_count;
  Search search = {.graph = graph, .component = ids_unset(arena, count)};
  search.on_cycle = ARENA_ARRAY(arena, bool, count);
  search.order = ids_unset(&search.scratch, count);
  search.low = ARENA_ARRAY(&search.scratch, uint32_t, count);
  search.next_arc = ARENA_ARRAY(&search.scratch, uint32_t, count);
  for (uint32_t root = 0; root < count; root++) {
    if (search.order[root] == NO_ID)
      enter(&search, root);
    while (search.path.count)
      advance(&search);
  }
  const Graph members = graph_from_arcs(arena, search.count, &search.members);
  arena_free(&search.scratch);
  return (Components){search.count, search.component, search.on_cycle, members};
}

/* A ring of the nodes that wait for an update, each at most once. */
typedef struct {
  uint32_t *nodes;
  bool *is_waiting;
  size_t capacity, first, count;
} WorkList;

static size_t work_place(const WorkList *work, size_t distance) {
  const size_t at = work->first + distance;
  return at < work->capacity ? at : at - work->capacity;
}

static void work_add(WorkList *work, uint32_t node) {
  if (!work->is_waiting[node])
    work->nodes[work_place(work, work->count++)] = node;
  work->is_waiting[node] = true;
}

static uint32_t work_take(WorkList *work) {
  const uint32_t node = work->nodes[work->first];
  work->first = work_place(work, 1);
  work->count--;
  work->is_waiting[node] = false;
  return node;
}

void graph_settle(const Graph *graph, NodeUpdate *update, void *context) {
  Arena scratch = {0};
  const Components components = graph_components(&scratch, graph);
  const Graph users = graph_reversed(&scratch, graph);
  WorkList work = {.nodes = ARENA_ARRAY(&scratch, uint32_t, graph->node_count),
                   .is_waiting = ARENA_ARRAY(&scratch, bool, graph->node_count),
                   .capacity = graph->node_count};
  for (uint32_t component = 0; component < components.count; component++) {
    GRAPH_EACH_SUCCESSOR (member, &components.members, component)
      work_add(&work, member);
    while (work.count) {
      const uint32_t node = work_take(&work);
      if (!update(context, node))
        continue;
      GRAPH_EACH_SUCCESSOR (user, &users, node)
        if (components.of_node[user] == component)
          work_add(&work, user);
    }
  }
  arena_free(&scratch);
}
