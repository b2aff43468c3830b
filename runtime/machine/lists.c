/* The values of repetitions. Recursion follows lists in lists, as deep as the grammar nests them. */
#include "runtime/machine/values.h"

#include <string.h>

/* Stores for up to this many items are kept, so that short lists cost no allocation. */
enum { GRAMC_LARGEST_SPARE = 64 };

static gramc_store *gramc_new_store(gramc_values *values) {
  gramc_store *store = values->spare_lists;
  if (store)
    values->spare_lists = store->next_spare;
  else if ((store = gramc_resize(values->memory, NULL, 0, sizeof *store)) != NULL)
    *store = (gramc_store){.next_spare = NULL};
  else
    return NULL;
  store->bytes.count = store->notes.count = 0;
  return store;
}

static void gramc_free_store(gramc_memory *memory, gramc_store *store) {
  GRAMC_RELEASE(memory, store->bytes);
  GRAMC_RELEASE(memory, store->notes);
  gramc_resize(memory, store, sizeof *store, 0);
}

GRAMC_INTERNAL bool gramc_list_append(gramc_values *values, gramc_slot *list, gramc_slot *item,
                                      const void *member, size_t size) {
  gramc_list *shown = &list->value.list;
  if (!shown->store && (shown->store = gramc_new_store(values)) != NULL)
    list->tag = GRAMC_TAG_LIST;
  gramc_store *store = shown->store;
  if (!store || !GRAMC_RESERVE(values->memory, store->bytes, size) ||
      !GRAMC_RESERVE(values->memory, store->notes, 1)) {
    gramc_discard(values, item);
    gramc_discard(values, list);
    return false;
  }
  gramc_item_note *note = &store->notes.items[store->notes.count++];
  note->tag = item->tag;
#if GRAMC_HAS_LOCATIONS
  note->location = item->location;
#endif
  store->item_offset = (size_t)((const char *)member - (const char *)&item->value);
  store->item_size = size;
  memcpy(store->bytes.items + store->bytes.count, member, size);
  store->bytes.count += size;
  shown->items = store->bytes.items;
  shown->count++;
  return true;
}

#if GRAMC_HAS_COUNTED_LISTS
GRAMC_INTERNAL void gramc_list_prepend(gramc_values *values, gramc_slot *list, gramc_slot *item,
                                       const void *member, size_t size) {
  if (values->memory->failure) {
    gramc_discard(values, item);
  } else if (gramc_list_append(values, list, item, member, size)) {
    const gramc_store *store = list->value.list.store;
    const size_t others = store->notes.count - 1;
    const gramc_item_note note = store->notes.items[others];
    memmove(store->notes.items + 1, store->notes.items, others * sizeof note);
    memmove(store->bytes.items + size, store->bytes.items, others * size);
    store->notes.items[0] = note;
    memcpy(store->bytes.items, member, size);
  }
}
#endif

GRAMC_INTERNAL gramc_slot gramc_list_item(const gramc_store *store, size_t index) {
  gramc_slot item = {.tag = store->notes.items[index].tag};
#if GRAMC_HAS_LOCATIONS
  item.location = store->notes.items[index].location;
#endif
  memcpy((char *)&item.value + store->item_offset, store->bytes.items + index * store->item_size,
         store->item_size);
  return item;
}

GRAMC_INTERNAL void gramc_list_discard(gramc_values *values, const gramc_slot *list) {
  gramc_store *store = list->value.list.store;
  const bool is_taken = list->tag & GRAMC_TAG_VACANT;
  for (size_t i = store->notes.count; i--;) {
    const uint32_t tag = store->notes.items[i].tag;
    if (is_taken ? !(tag & GRAMC_TAG_LIST) : tag < GRAMC_TAG_LIST)
      continue;
    gramc_slot item = gramc_list_item(store, i);
    if (is_taken)
      gramc_release_value(&item);
    gramc_discard(values, &item);
  }
  if (store->notes.capacity > GRAMC_LARGEST_SPARE) {
    gramc_free_store(values->memory, store);
    return;
  }
  store->next_spare = values->spare_lists;
  values->spare_lists = store;
}

GRAMC_INTERNAL void gramc_release_spare_lists(gramc_values *values) {
  while (values->spare_lists) {
    gramc_store *store = values->spare_lists;
    values->spare_lists = store->next_spare;
    gramc_free_store(values->memory, store);
  }
}
