#include "base/arena.h"

#include "base/status.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Many arenas are scratch space for a few small things, so blocks start small. */
enum { FIRST_BLOCK_SIZE = 2048, BLOCK_SIZE = 64 * 1024, ALIGNMENT = alignof(max_align_t) };

/* AddressSanitizer sees an overrun only between separate blocks. */
#ifdef __SANITIZE_ADDRESS__
enum { LARGEST_SHARED = 0 };
#else
enum { LARGEST_SHARED = BLOCK_SIZE / 8 };
#endif

struct ArenaBlock {
  ArenaBlock *previous;
  max_align_t room[];
};

_Noreturn void out_of_memory(void) {
  fputs("gramc: error: out of memory\n", stderr);
  exit(STATUS_LIMIT);
}

static void *add_block(Arena *arena, size_t size) {
  ArenaBlock *block = calloc(1, sizeof(ArenaBlock) + size);
  if (!block)
    out_of_memory();
  block->previous = arena->blocks;
  arena->blocks = block;
  return block->room;
}

void *arena_allocate(Arena *arena, size_t count, size_t size) {
  if (size && count > SIZE_MAX / 2 / size)
    out_of_memory();
  size_t bytes = count * size;
  if (bytes + 1 > LARGEST_SHARED)
    return add_block(arena, bytes);
  bytes = bytes ? (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT : ALIGNMENT;
  if (bytes > arena->left) {
    const size_t wanted = arena->shared + bytes + FIRST_BLOCK_SIZE;
    arena->left = wanted < BLOCK_SIZE ? wanted : BLOCK_SIZE;
    arena->next = add_block(arena, arena->left);
    arena->shared += arena->left;
  }
  char *room = arena->next;
  arena->next += bytes;
  arena->left -= bytes;
  return room;
}

void *arena_copy(Arena *arena, const void *objects, size_t count, size_t size) {
  void *copy = arena_allocate(arena, count, size);
  return count ? memcpy(copy, objects, count * size) : copy;
}

char *arena_string(Arena *arena, const char *bytes, size_t length) {
  char *copy = arena_allocate(arena, length + 1, 1);
  return length ? memcpy(copy, bytes, length) : copy;
}

Arena *arena_new_child(Arena *parent) {
  Arena *child = ARENA_NEW(parent, Arena);
  child->sibling = parent->last_child;
  return parent->last_child = child;
}

void arena_free(Arena *arena) {
  for (Arena *child = arena->last_child; child; child = child->sibling)
    arena_free(child);
  while (arena->blocks) {
    ArenaBlock *block = arena->blocks;
    arena->blocks = block->previous;
    free(block);
  }
  *arena = (Arena){.sibling = arena->sibling};
}
