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
  /* The parentheses keep it from a macro of the user's with that name. */
  if (memory->reallocate)
    return (memory->reallocate)(memory->context, block, old_size, new_size);
  if (new_size)
    return realloc(block, new_size);
  free(block);
  return NULL;
}

#if GRAMC_HAS_TEXT
typedef struct gramc_padded_value {
  char padding;
  gramc_value value;
} gramc_padded_value;

/* For values that need more alignment than an allocator gives, such as vectors. The block lies inside a
   larger one, behind a note of how far. */
static void *gramc_resize_aligned(const gramc_memory *memory, void *block, size_t old_size, size_t new_size) {
  const size_t alignment = offsetof(gramc_padded_value, value), slack = alignment + sizeof(size_t);
  size_t old_shift = 0;
  if (alignment <= 2 * sizeof(size_t))
    return gramc_call_allocator(memory, block, old_size, new_size);
  if (block)
    memcpy(&old_shift, (char *)block - sizeof old_shift, sizeof old_shift);
  char *whole = gramc_call_allocator(memory, block ? (char *)block - old_shift : NULL,
                                     block ? old_size + slack : 0, new_size ? new_size + slack : 0);
  if (!whole || !new_size)
    return NULL;
  const size_t shift = slack - ((uintptr_t)whole + slack) % alignment;
  memmove(whole + shift, whole + old_shift, old_size < new_size ? old_size : new_size);
  memcpy(whole + shift - sizeof shift, &shift, sizeof shift);
  return whole + shift;
}
#else
#define gramc_resize_aligned gramc_call_allocator
#endif

GRAMC_INTERNAL void *gramc_resize(gramc_memory *memory, void *block, size_t old_size, size_t new_size) {
  if (!block && !new_size)
    return NULL;
  const size_t others = memory->used - old_size;
  if (new_size > old_size && (others > memory->limit || new_size > memory->limit - others)) {
    gramc_fail(memory, GRAMC_LIMIT, "the input needs too much memory (max_memory)");
    return NULL;
  }
  void *resized = gramc_resize_aligned(memory, block, old_size, new_size);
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
