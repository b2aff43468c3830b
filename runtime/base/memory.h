/* All of a parser's memory comes through here, where it is counted and held to a limit. As every
   part has this in hand, it also holds the failure that stops them all. */
#ifndef GRAMC_MEMORY_H
#define GRAMC_MEMORY_H

#include "runtime/base/profile.h"

#define GRAMC_DEFAULT_MEMORY ((size_t)(sizeof(size_t) > 4 ? 4 : 1) << 30)

typedef struct gramc_memory {
  void *(*reallocate)(void *context, void *block, size_t old_size, size_t new_size); /* NULL: libc's */
  void *context;
  size_t used, peak, limit;
  gramc_status failure; /* the first, other than a syntax error */
  const char *reason;
} gramc_memory;

/* Notes a failure, unless there has been one. Returns false. */
GRAMC_INTERNAL bool gramc_fail(gramc_memory *memory, gramc_status status, const char *reason);

/* Like realloc, and like free for a new size of 0. A failure is noted, and the old block stands. */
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

typedef GRAMC_ARRAY(uint32_t) gramc_numbers;

/* Grows an array to `count` numbers or more; the new ones are 0. False without memory. */
GRAMC_INTERNAL bool gramc_extend_numbers(gramc_memory *memory, gramc_numbers *numbers, size_t count);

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
