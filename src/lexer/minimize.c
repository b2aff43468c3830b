/* A splitter is a block, taken for all bytes at once: two states stay together only if the same bytes lead
   them into it. So the work follows the edges, which are ranges, rather than the alphabet. */
#include "lexer/minimize.h"

#include "base/graph.h"

#include <stdlib.h>
#include <string.h>

enum { WORD_BITS = 64 };

/* The states at `begin` up to `end` of the partition's order. */
typedef struct {
  uint32_t begin, end;
  bool is_pending; /* it has yet to serve as a splitter */
} Block;

/* What tells a state apart from the others of its block. */
typedef struct {
  uint64_t marks[BYTE_COUNT / WORD_BITS];
  uint32_t block, state;
} Signature;

typedef struct {
  Arena *arena;
  uint32_t *order, *place, *block_of;
  VECTOR(Block) blocks;
  IdVector pending;
  VECTOR(Signature) signatures;
  uint32_t *signature_of; /* NO_ID for a state that has none */
  EdgeVector sources;     /* the edges, each with its source for a target */
  Graph incoming;         /* from each state to the sources that lead to it */
} Partition;

static void make_pending(Partition *partition, uint32_t block) {
  partition->blocks.items[block].is_pending = true;
  VECTOR_PUSH(partition->arena, partition->pending, block);
}

static void move_state(Partition *partition, uint32_t state, uint32_t place) {
  const uint32_t displaced = partition->order[place];
  partition->order[partition->place[state]] = displaced;
  partition->place[displaced] = partition->place[state];
  partition->order[place] = state;
  partition->place[state] = place;
}

static void split_off(Partition *partition, const Signature *leavers, uint32_t count) {
  const uint32_t old = leavers->block, fresh = partition->blocks.count;
  const Block block = partition->blocks.items[old];
  const uint32_t staying = block.end - block.begin - count;
  if (!staying)
    return;
  for (uint32_t i = 0; i < count; i++) {
    move_state(partition, leavers[i].state, block.end - 1 - i);
    partition->block_of[leavers[i].state] = fresh;
  }
  partition->blocks.items[old].end -= count;
  VECTOR_PUSH(partition->arena, partition->blocks, (Block){block.end - count, block.end, false});
  make_pending(partition, block.is_pending || count <= staying ? fresh : old);
}

static int compare_signatures(const void *left, const void *right) {
  const Signature *a = left, *b = right;
  if (a->block != b->block)
    return a->block < b->block ? -1 : 1;
  return memcmp(a->marks, b->marks, sizeof a->marks);
}

static void split_by_signatures(Partition *partition) {
  Signature *signatures = partition->signatures.items;
  const uint32_t count = partition->signatures.count;
  if (count > 1)
    qsort(signatures, count, sizeof *signatures, compare_signatures);
  for (uint32_t begin = 0, end = 0; begin < count; begin = end) {
    for (; end < count && compare_signatures(&signatures[begin], &signatures[end]) == 0; end++)
      partition->signature_of[signatures[end].state] = NO_ID;
    split_off(partition, &signatures[begin], end - begin);
  }
  partition->signatures.count = 0;
}

static uint64_t *marks_of(Partition *partition, uint32_t state) {
  if (partition->signature_of[state] == NO_ID) {
    partition->signature_of[state] = partition->signatures.count;
    VECTOR_PUSH(partition->arena, partition->signatures,
                (Signature){.block = partition->block_of[state], .state = state});
  }
  return partition->signatures.items[partition->signature_of[state]].marks;
}

static void mark_bytes_into(Partition *partition, Block splitter) {
  for (uint32_t place = splitter.begin; place < splitter.end; place++)
    GRAPH_EACH_SUCCESSOR (source, &partition->incoming, partition->order[place]) {
      const ByteEdge edge = partition->sources.items[source];
      uint64_t *marks = marks_of(partition, edge.target);
      for (uint32_t byte = edge.first; byte <= edge.last; byte++)
        marks[byte / WORD_BITS] |= UINT64_C(1) << byte % WORD_BITS;
    }
}

static void reverse_edges(Partition *partition, const Subsets *subsets) {
  ArcVector arcs = {0};
  for (uint32_t state = 0; state < subsets->states.count; state++)
    for (uint32_t i = 0; i < subsets->states.items[state].edge_count; i++) {
      const ByteEdge edge = subsets->states.items[state].edges[i];
      VECTOR_PUSH(partition->arena, arcs, (Arc){edge.target, partition->sources.count});
      VECTOR_PUSH(partition->arena, partition->sources, (ByteEdge){edge.first, edge.last, state});
    }
  partition->incoming = graph_from_arcs(partition->arena, subsets->states.count, &arcs);
}

static uint64_t verdict_of(const Subset *subset) {
  return (uint64_t)subset->is_deep << 32 | subset->outcome;
}

const uint32_t *equivalent_states(Arena *arena, const Subsets *subsets) {
  const uint32_t count = subsets->states.count;
  Partition partition = {.arena = arena,
                         .order = ARENA_ARRAY(arena, uint32_t, count),
                         .place = ARENA_ARRAY(arena, uint32_t, count),
                         .block_of = ARENA_ARRAY(arena, uint32_t, count),
                         .signature_of = ids_unset(arena, count)};
  reverse_edges(&partition, subsets);
  VECTOR_PUSH(arena, partition.blocks, (Block){0, count, false});
  make_pending(&partition, 0);
  for (uint32_t state = 0; state < count; state++) {
    partition.order[state] = partition.place[state] = state;
    const Subset *subset = &subsets->states.items[state];
    uint64_t *marks = marks_of(&partition, state);
    marks[0] = verdict_of(subset);
    marks[1] = subset->at_end == NO_ID ? NO_ID : verdict_of(&subsets->states.items[subset->at_end]);
  }
  split_by_signatures(&partition);
  while (partition.pending.count) {
    Block *splitter = &partition.blocks.items[VECTOR_POP(partition.pending)];
    splitter->is_pending = false;
    mark_bytes_into(&partition, *splitter);
    split_by_signatures(&partition);
  }
  return partition.block_of;
}
