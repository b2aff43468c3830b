/* Longest match in linear time, after Reps. Where the automaton reads far past its last match in vain, the
   next token could read the same stretch again, and so on. So the way is remembered, and a scan that joins it
   stops. */
#include "runtime/scanner/parts.h"

#include <string.h>

enum { GRAMC_FEWEST_DEAD_END_SLOTS = 64 };

/* The slot that holds the place, or the empty one where it belongs. */
static gramc_dead_end *gramc_dead_end_slot(gramc_dead_end *slots, size_t capacity, gramc_dead_end place) {
  const uint64_t hash = (place.offset ^ (uint64_t)place.state << 40) * UINT64_C(0x9E3779B97F4A7C15);
  size_t at = (size_t)(hash ^ hash >> 40) & (capacity - 1);
  while (slots[at].state && (slots[at].offset != place.offset || slots[at].state != place.state))
    at = (at + 1) & (capacity - 1);
  return &slots[at];
}

GRAMC_INTERNAL const gramc_dead_end *gramc_find_dead_end(const gramc_scanner *scanner, uint64_t offset,
                                                         gramc_scanner_state state) {
  if (offset > scanner->horizon || offset % GRAMC_DEAD_END_SPACING || !scanner->dead_ends.capacity)
    return NULL;
  const gramc_dead_end *slot = gramc_dead_end_slot(scanner->dead_ends.items, scanner->dead_ends.capacity,
                                                   (gramc_dead_end){offset, state, 0});
  return slot->state ? slot : NULL;
}

/* Moves the dead ends that still lie ahead to a table with room to spare. */
static bool gramc_rehash_dead_ends(gramc_scanner *scanner) {
  const gramc_dead_end *old = scanner->dead_ends.items;
  size_t count = 0, capacity = GRAMC_FEWEST_DEAD_END_SLOTS;
  for (size_t i = 0; i < scanner->dead_ends.capacity; i++)
    count += old[i].offset > scanner->position;
  while (capacity / 3 < count)
    capacity *= 2;
  if (capacity > SIZE_MAX / sizeof *old)
    return false;
  gramc_dead_end *slots = (gramc_dead_end *)gramc_resize(scanner->memory, NULL, 0, capacity * sizeof *old);
  if (!slots)
    return false;
  memset(slots, 0, capacity * sizeof *slots);
  for (size_t i = 0; i < scanner->dead_ends.capacity; i++)
    if (old[i].offset > scanner->position)
      *gramc_dead_end_slot(slots, capacity, old[i]) = old[i];
  GRAMC_RELEASE(scanner->memory, scanner->dead_ends);
  scanner->dead_ends.items = slots;
  scanner->dead_ends.count = count;
  scanner->dead_ends.capacity = capacity;
  return true;
}

static bool gramc_add_dead_end(gramc_scanner *scanner, gramc_dead_end place) {
  if (scanner->dead_ends.count >= scanner->dead_ends.capacity / 2 && !gramc_rehash_dead_ends(scanner))
    return false;
  gramc_dead_end *slot = gramc_dead_end_slot(scanner->dead_ends.items, scanner->dead_ends.capacity, place);
  scanner->dead_ends.count += !slot->state;
  *slot = place;
  if (scanner->horizon < place.offset)
    scanner->horizon = place.offset;
  return true;
}

GRAMC_INTERNAL bool gramc_remember_way(gramc_scanner *scanner, const gramc_progress *progress,
                                       gramc_rest rest, gramc_scanner_state goal) {
  if (progress->length - progress->match_length <= GRAMC_DEAD_END_SPACING)
    return true;
  gramc_dead_end place = {scanner->position + progress->match_length, progress->match_state, goal};
  for (size_t at = progress->match_length; at < progress->length; at++) {
    place.state = gramc_next_state(scanner->lexicon, place.state, rest.bytes[at]);
    if (++place.offset % GRAMC_DEAD_END_SPACING == 0 && !gramc_add_dead_end(scanner, place))
      return false;
  }
  return true;
}
