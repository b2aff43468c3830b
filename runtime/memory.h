/* All of a parser's memory comes through here, where it is counted and held to a limit. */
#ifndef GRAMC_MEMORY_H
#define GRAMC_MEMORY_H

#include "profile.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct gramc_memory {
  void *(*reallocate)(void *context, void *block, size_t old_size, size_t new_size); /* NULL: libc's */
  void *context;
  size_t used, peak, limit;
  bool reached_limit; /* why the last request failed: the limit, or else the allocator */
} gramc_memory;

/* Like realloc, and like free for a new size of 0. After a failure, the old block stands. */
GRAMC_INTERNAL void *gramc_resize(gramc_memory *memory, void *block, size_t old_size, size_t new_size);

/* Returns the array with room for `needed` items or more, and updates `*capacity`. Where that fails, both
   stay as they were. */
GRAMC_INTERNAL void *gramc_grow(gramc_memory *memory, void *items, size_t *capacity, size_t needed,
                                size_t size);

/* A growable array. A zeroed one is empty. */
#define GRAMC_ARRAY(type)                                                                                    \
  struct {                                                                                                   \
    type *items;                                                                                             \
    size_t count, capacity;                                                                                  \
  }

/* Makes room for `extra` more items; false without memory. */
#define GRAMC_RESERVE(memory, array, extra)                                                                  \
  ((array).capacity - (array).count >= (extra) ||                                                            \
   ((array).items = gramc_grow((memory), (array).items, &(array).capacity, (array).count + (extra),          \
                               sizeof *(array).items),                                                       \
    (array).capacity - (array).count >= (extra)))

/* Appends an item; false without memory. */
#define GRAMC_APPEND(memory, array, item)                                                                    \
  (GRAMC_RESERVE(memory, array, 1) && ((array).items[(array).count++] = (item), true))

#define GRAMC_RELEASE(memory, array)                                                                         \
  ((array).items = gramc_resize((memory), (array).items, (array).capacity * sizeof *(array).items, 0),       \
   (void)((array).count = (array).capacity = 0))

#endif
