/* Lists of ids, laid end to end in one array. A list that comes twice is stored once. */
#ifndef BASE_LIST_POOL_H
#define BASE_LIST_POOL_H

#include "base/key_table.h"

typedef struct {
  IdVector all;
  KeyTable known;
  IdVector offsets;
} ListPool;

ListPool list_pool_new(Arena *arena);
/* Returns where in `all` the list starts. */
uint32_t list_pool_add(ListPool *pool, const IdVector *list);

#endif
