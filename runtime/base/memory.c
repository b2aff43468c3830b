#include "runtime/base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { GRAMC_FIRST_CAPACITY = 32 };

GRAMC_INTERNAL bool gramc_fail(gramc_memory *memory, gramc_status status, const char *reason) {
  if (!memory->failure) {
    memory->failure = status;
    memory->reason = reason;
  }
  return false;
}

static void *gramc_call_allocator(const gramc_memory *memory, void *block, size_t old_size, size_t new_size) {
  if (memory->reallocate)
    return memory->reallocate(memory->context, block, old_size, new_size);
  if (new_size)
    return realloc(block, new_size);
  free(block);
  return NULL;
}

GRAMC_INTERNAL void *gramc_resize(gramc_memory *memory, void *block, size_t old_size, size_t new_size) {
  if (!block && !new_size)
    return NULL;
  const size_t others = memory->used - old_size;
  if (new_size > old_size && (others > memory->limit || new_size > memory->limit - others)) {
    gramc_fail(memory, GRAMC_LIMIT, "the input needs too much memory (max_memory)");
    return NULL;
  }
  void *resized = gramc_call_allocator(memory, block, old_size, new_size);
  if (new_size && !resized) {
    gramc_fail(memory, GRAMC_OUT_OF_MEMORY, "out of memory");
    return NULL;
  }
  memory->used = others + new_size;
  if (memory->used > memory->peak)
    memory->peak = memory->used;
  return new_size ? resized : NULL;
}

GRAMC_INTERNAL void *gramc_grow(gramc_memory *memory, void *items, size_t *capacity, size_t needed,
                                size_t size) {
  size_t larger = *capacity ? *capacity * 2 : GRAMC_FIRST_CAPACITY;
  if (larger < needed)
    larger = needed;
  if (larger > SIZE_MAX / 2 / size) {
    gramc_fail(memory, GRAMC_OUT_OF_MEMORY, "out of memory");
    return items;
  }
  const size_t bytes = larger * size;
  void *grown = bytes ? gramc_resize(memory, items, *capacity * size, bytes) : NULL;
  if (!grown)
    return items;
  *capacity = larger;
  return grown;
}

GRAMC_INTERNAL bool gramc_extend_numbers(gramc_memory *memory, gramc_numbers *numbers, size_t count) {
  if (count <= numbers->count)
    return true;
  if (!GRAMC_RESERVE(memory, *numbers, count - numbers->count))
    return false;
  memset(numbers->items + numbers->count, 0, (count - numbers->count) * sizeof *numbers->items);
  numbers->count = count;
  return true;
}
