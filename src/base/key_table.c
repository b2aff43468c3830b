#include "base/key_table.h"

#include <string.h>

enum { FIRST_SLOT_COUNT = 16 };

static uint64_t mix(uint64_t hash, uint64_t word) {
  hash = (hash ^ word) * UINT64_C(0x9E3779B97F4A7C15);
  return hash ^ (hash >> 32);
}

static uint32_t hash_bytes(const unsigned char *bytes, size_t size) {
  uint64_t hash = size, word = 0;
  for (; size >= sizeof word; bytes += sizeof word, size -= sizeof word) {
    memcpy(&word, bytes, sizeof word);
    hash = mix(hash, word);
  }
  for (word = 0; size; size--)
    word = word << 8 | bytes[size - 1];
  return (uint32_t)mix(mix(hash, word), 0);
}

static bool keys_equal(Key a, Key b) {
  return a.hash == b.hash && a.size == b.size && (!a.size || memcmp(a.bytes, b.bytes, a.size) == 0);
}

/* The slot that holds the key, or the empty one where it belongs. */
static uint32_t *slot_of(const KeyTable *table, Key key) {
  const size_t mask = table->slot_count - 1;
  size_t at = key.hash & mask;
  while (table->slots[at] != NO_ID && !keys_equal(table->keys.items[table->slots[at]], key))
    at = (at + 1) & mask;
  return &table->slots[at];
}

static void grow(KeyTable *table) {
  table->slot_count = table->slot_count ? table->slot_count * 2 : FIRST_SLOT_COUNT;
  table->slots = ids_unset(table->arena, table->slot_count);
  for (uint32_t id = 0; id < table->keys.count; id++)
    *slot_of(table, table->keys.items[id]) = id;
}

uint32_t key_table_add(KeyTable *table, const void *bytes, size_t size, bool *is_new) {
  if (table->keys.count >= table->slot_count / 2)
    grow(table);
  Key key = {bytes, (uint32_t)size, hash_bytes(bytes, size)};
  uint32_t *slot = slot_of(table, key);
  if (is_new)
    *is_new = *slot == NO_ID;
  if (*slot == NO_ID) {
    *slot = table->keys.count;
    key.bytes = arena_copy(table->arena, bytes, size, 1);
    VECTOR_PUSH(table->arena, table->keys, key);
  }
  return *slot;
}

uint32_t key_table_find(const KeyTable *table, const void *bytes, size_t size) {
  return table->slot_count ? *slot_of(table, (Key){bytes, (uint32_t)size, hash_bytes(bytes, size)}) : NO_ID;
}
