/* An allocator for the runtime that counts what is held, and fails one call. */
#ifndef TESTS_UNIT_FAILING_ALLOCATOR_H
#define TESTS_UNIT_FAILING_ALLOCATOR_H

#include <stddef.h>

typedef struct {
  size_t calls, failing_call; /* those that ask for memory, counted from 1 */
  size_t bytes;
} FailingAllocator;

/* Its context is a FailingAllocator. */
void *failing_reallocate(void *context, void *block, size_t old_size, size_t new_size);

#endif
