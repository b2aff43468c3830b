/* Numbers distinct byte strings from 0, in order of arrival; a vector beside it makes it a map.
   Start one as `KeyTable table = {.arena = arena}`. A struct used as a key must have no padding. */
#ifndef BASE_KEY_TABLE_H
#define BASE_KEY_TABLE_H

#include "base/vector.h"

#include <stdbool.h>

typedef struct {
  const void *bytes; /* the table's own copy, which never moves */
  uint32_t size, hash;
} Key;

typedef struct {
  Arena *arena;
  VECTOR(Key) keys;
  uint32_t *slots;
  size_t slot_count;
} KeyTable;

/* Returns the key's number. `*is_new`, unless NULL, tells whether this call added it. */
uint32_t key_table_add(KeyTable *table, const void *bytes, size_t size, bool *is_new);
/* Returns the key's number, or NO_ID. */
uint32_t key_table_find(const KeyTable *table, const void *bytes, size_t size);

#endif
