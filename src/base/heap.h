/* A priority queue of ids. Start one as `Heap heap = {.arena = arena}`. */
#ifndef BASE_HEAP_H
#define BASE_HEAP_H

#include "base/vector.h"

typedef struct {
  Arena *arena;
  VECTOR(uint64_t) entries;
} Heap;

void heap_add(Heap *heap, uint32_t rank, uint32_t id);
/* Removes the id of the least rank, and among those the least id. NO_ID where the heap is empty. */
uint32_t heap_take(Heap *heap);

#endif
