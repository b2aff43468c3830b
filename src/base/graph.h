/* Directed graphs, their strongly connected components, and the work list under every fixpoint.
   Nothing here recurses, so a chain of any length is safe. */
#ifndef BASE_GRAPH_H
#define BASE_GRAPH_H

#include "base/vector.h"

#include <stdbool.h>

typedef struct {
  uint32_t from, to;
} Arc;

typedef VECTOR(Arc) ArcVector;

typedef struct {
  uint32_t node_count;
  const uint32_t *first; /* node n's successors are successors[first[n]] up to successors[first[n + 1]] */
  const uint32_t *successors;
} Graph;

/* Components are numbered so that every arc leads to the same component or an earlier one. */
typedef struct {
  uint32_t count;
  const uint32_t *of_node;
  const bool *on_cycle; /* for each node: a path of one arc or more leads back to it */
  Graph members;        /* from each component to its nodes */
} Components;

/* Successors keep the order of their arcs. They need not be nodes: a graph also serves to group ids. */
Graph graph_from_arcs(Arena *arena, uint32_t node_count, const ArcVector *arcs);
Graph graph_reversed(Arena *arena, const Graph *graph);
Components graph_components(Arena *arena, const Graph *graph);

/* Recomputes one node from its successors, and tells whether its value changed. */
typedef bool NodeUpdate(void *context, uint32_t node);

/* Updates nodes until none changes, successors first. An arc says that `from` is computed from `to`. */
void graph_settle(const Graph *graph, NodeUpdate *update, void *context);

#define GRAPH_EACH_SUCCESSOR(id, graph, node)                                                                \
  for (uint32_t id##_at = (graph)->first[node], (id) = 0;                                                    \
       id##_at < (graph)->first[(node) + 1] && ((id) = (graph)->successors[id##_at], true); id##_at++)

#endif
