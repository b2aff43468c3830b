#include "base/heap.h"

enum { ID_BITS = 32 };

void heap_add(Heap *heap, uint32_t rank, uint32_t id) {
  const uint64_t entry = (uint64_t)rank << ID_BITS | id;
  VECTOR_PUSH(heap->arena, heap->entries, entry);
  uint64_t *entries = heap->entries.items;
  size_t at = heap->entries.count - 1;
  for (; at && entries[(at - 1) / 2] > entry; at = (at - 1) / 2)
    entries[at] = entries[(at - 1) / 2];
  entries[at] = entry;
}

uint32_t heap_take(Heap *heap) {
  if (!heap->entries.count)
    return NO_ID;
  uint64_t *entries = heap->entries.items;
  const uint64_t least = entries[0], last = VECTOR_POP(heap->entries);
  size_t at = 0;
  for (size_t child = 1; child < heap->entries.count; at = child, child = 2 * at + 1) {
    child += child + 1 < heap->entries.count && entries[child + 1] < entries[child];
    if (last <= entries[child])
      break;
    entries[at] = entries[child];
  }
  entries[at] = last;
  return (uint32_t)least;
}
