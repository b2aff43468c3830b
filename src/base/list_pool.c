#include "base/list_pool.h"

ListPool list_pool_new(Arena *arena) {
  return (ListPool){.known = {.arena = arena}};
}

uint32_t list_pool_add(ListPool *pool, const IdVector *list) {
  const uint32_t index = key_table_add(&pool->known, list->items, list->count * sizeof *list->items, NULL);
  if (index == pool->offsets.count) {
    VECTOR_PUSH(pool->known.arena, pool->offsets, pool->all.count);
    for (uint32_t i = 0; i < list->count; i++)
      VECTOR_PUSH(pool->known.arena, pool->all, list->items[i]);
  }
  return pool->offsets.items[index];
}
