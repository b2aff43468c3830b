/* Memory that is freed all at once. Allocation never fails: without memory, the program says so and exits. */
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include <stddef.h>

typedef struct ArenaBlock ArenaBlock;

/* A zeroed Arena is an empty one. */
typedef struct Arena {
  ArenaBlock *blocks;
  char *next;
  size_t left;
  size_t shared; /* the size of the blocks that small things share */
  struct Arena *last_child, *sibling;
} Arena;

/* Returns zeroed room for `count` objects; never NULL, even for none. */
void *arena_allocate(Arena *arena, size_t count, size_t size);
void *arena_copy(Arena *arena, const void *objects, size_t count, size_t size);
/* Copies `length` bytes and adds a NUL. */
char *arena_string(Arena *arena, const char *bytes, size_t length);
/* An arena that can be freed early, and else is freed with its parent. */
Arena *arena_new_child(Arena *parent);
void arena_free(Arena *arena);

_Noreturn void out_of_memory(void);

#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_allocate((arena), (count), sizeof(Type)))
#define ARENA_NEW(arena, Type) ARENA_ARRAY(arena, Type, 1)

#endif
