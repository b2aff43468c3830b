#include "tests/unit/failing_allocator.h"

#include <stdlib.h>

void *failing_reallocate(void *context, void *block, size_t old_size, size_t new_size) {
  FailingAllocator *allocator = context;
  if (new_size && ++allocator->calls == allocator->failing_call)
    return NULL;
  allocator->bytes += new_size - old_size;
  if (new_size)
    return realloc(block, new_size);
  free(block);
  return NULL;
}
