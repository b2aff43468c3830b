/* Each subset gets a copy of the branches that lead on from its nodes, so a conflict can still be traced to
   one. An arc to a node or a symbol that the subset has met already goes to a dead end. */
#include "machine/subsets.h"

#include "machine/thresholds.h"

enum { START, DEAD_END, END };

typedef struct {
  uint32_t copy;    /* the node of the new net */
  Sequence parting; /* the `rest` of the branch before it */
  IdVector members; /* the nodes of the old net that come next */
} Exit;

typedef struct {
  Arena *arena;
  const Productions *productions;
  const Net *old;
  Net net;
  ArcVector arcs;
  KeyTable subsets;
  IdVector roots; /* for each subset, its node in the new net */
  bool has_twin_paths, fields_differ;

  uint32_t subset, *met_in; /* the one in hand; for each old node, the last that met it */
  KeyTable steps;
  VECTOR(Exit) exits; /* for each of its steps */
} Merger;

/* An old node that is yet to be copied. */
typedef struct {
  uint32_t parent, node;
} Visit;

static uint32_t add_node(Merger *merger, NodeKind kind, Sequence rest) {
  VECTOR_PUSH(merger->arena, merger->net.nodes, (Node){.kind = kind, .rest = rest});
  return merger->net.nodes.count - 1;
}

static void add_arc(Merger *merger, uint32_t from, uint32_t to) {
  VECTOR_PUSH(merger->arena, merger->arcs, (Arc){from, to});
  merger->net.nodes.items[to].entries++;
}

static uint32_t only_successor(const Net *net, uint32_t node) {
  return net->arcs.successors[net->arcs.first[node]];
}

static uint32_t without_marks(const Merger *merger, uint32_t node) {
  const Node *nodes = merger->old->nodes.items;
  while (nodes[node].kind == NODE_STEP &&
         sequence_head(merger->productions, nodes[node].rest).kind == STEP_MARK)
    node = only_successor(merger->old, node);
  return node;
}

static uint32_t copy_step(Merger *merger, Visit visit) {
  const Sequence rest = merger->old->nodes.items[visit.node].rest;
  const Step step = sequence_head(merger->productions, rest), key = step_with_field(step, FIELD_NONE);
  const uint32_t id = key_table_add(&merger->steps, &key, sizeof key, NULL);
  const bool is_new = id == merger->exits.count;
  if (is_new) {
    const Exit exit = {add_node(merger, NODE_STEP, rest), merger->net.nodes.items[visit.parent].rest, {0}};
    VECTOR_PUSH(merger->arena, merger->exits, exit);
  }
  merger->fields_differ |=
      step.field !=
      sequence_head(merger->productions, merger->net.nodes.items[merger->exits.items[id].copy].rest).field;
  VECTOR_PUSH(merger->arena, merger->exits.items[id].members, only_successor(merger->old, visit.node));
  return is_new ? merger->exits.items[id].copy : DEAD_END;
}

static uint32_t copy_node(Merger *merger, Visit visit) {
  const Node *node = &merger->old->nodes.items[visit.node];
  if (merger->met_in[visit.node] == merger->subset) {
    merger->has_twin_paths = true;
    return DEAD_END;
  }
  merger->met_in[visit.node] = merger->subset;
  if (node->kind == NODE_STEP)
    return copy_step(merger, visit);
  return node->kind == NODE_END ? END : add_node(merger, NODE_BRANCH, node->rest);
}

static void copy_branches(Merger *merger, uint32_t root, const uint32_t *members, uint32_t count) {
  const Graph *arcs = &merger->old->arcs;
  VECTOR(Visit) visits = {0};
  while (count)
    VECTOR_PUSH(merger->arena, visits, (Visit){root, members[--count]});
  while (visits.count) {
    Visit visit = VECTOR_POP(visits);
    visit.node = without_marks(merger, visit.node);
    const uint32_t copy = copy_node(merger, visit);
    add_arc(merger, visit.parent, copy);
    if (merger->net.nodes.items[copy].kind == NODE_BRANCH)
      for (uint32_t at = arcs->first[visit.node + 1]; at > arcs->first[visit.node]; at--)
        VECTOR_PUSH(merger->arena, visits, (Visit){copy, arcs->successors[at - 1]});
  }
}

static uint32_t root_for(Merger *merger, Exit exit) {
  ids_sort(exit.members.items, exit.members.count);
  const uint32_t id =
      key_table_add(&merger->subsets, exit.members.items, exit.members.count * sizeof(uint32_t), NULL);
  if (id == merger->roots.count) {
    const uint32_t root = add_node(merger, NODE_SUBSET, exit.parting);
    VECTOR_PUSH(merger->arena, merger->roots, root);
  }
  return merger->roots.items[id];
}

static void expand_subset(Merger *merger) {
  const Key members = merger->subsets.keys.items[merger->subset];
  merger->steps = (KeyTable){.arena = merger->arena};
  merger->exits.count = 0;
  copy_branches(merger, merger->roots.items[merger->subset], members.bytes,
                members.size / (uint32_t)sizeof(uint32_t));
  for (uint32_t i = 0; i < merger->exits.count; i++)
    add_arc(merger, merger->exits.items[i].copy, root_for(merger, merger->exits.items[i]));
}

static bool has_telling_marker(const Productions *productions, const Net *net) {
  for (const Node *node = net->nodes.items; node < net->nodes.items + net->nodes.count; node++) {
    if (node->kind == NODE_END)
      continue;
    const Step step = sequence_head(productions, node->rest);
    const Marker *marker = step.kind == STEP_MARK ? &productions->markers->all.items[step.id] : NULL;
    if (marker &&
        (node->kind == NODE_CUT || marker->has_code || marker_is_visible(productions->markers, marker)))
      return true;
  }
  return false;
}

MergeOutcome net_merge_twin_paths(Arena *arena, const Productions *productions, Net *net) {
  if (net->has_loop || has_telling_marker(productions, net))
    return MERGE_NEEDLESS;
  Merger merger = {.arena = arena,
                   .productions = productions,
                   .old = net,
                   .subsets = {.arena = arena},
                   .met_in = ids_unset(arena, net->nodes.count)};
  uint32_t start = START;
  root_for(&merger, (Exit){.members = {&start, 1, 1}});
  add_node(&merger, NODE_SUBSET, EMPTY_SEQUENCE);
  add_node(&merger, NODE_END, EMPTY_SEQUENCE);
  for (; merger.subset < merger.roots.count; merger.subset++) {
    if (merger.net.nodes.count >
        (productions->grammar->commits ? MOST_MERGED_NODES : thresholds.spare_states))
      return MERGE_TOO_LARGE;
    expand_subset(&merger);
    if (merger.fields_differ)
      return MERGE_NEEDLESS;
  }
  merger.net.arcs = graph_from_arcs(arena, merger.net.nodes.count, &merger.arcs);
  if (merger.has_twin_paths)
    *net = merger.net;
  return merger.has_twin_paths ? MERGE_DONE : MERGE_NEEDLESS;
}
