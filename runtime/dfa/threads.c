/* The lists of an automaton, and its threads. */
#include "runtime/dfa/construction.h"

#include <string.h>

enum { GRAMC_FEW_BUCKETS = 256 };

static uint32_t *gramc_list_bucket(const gramc_dfa *dfa, const uint32_t *items, size_t count) {
  uint64_t hash = count;
  for (size_t i = 0; i < count; i++)
    hash = (hash + items[i]) * UINT64_C(0x9E3779B97F4A7C15);
  return &dfa->buckets.items[(size_t)(hash >> 32) & (dfa->buckets.count - 1)];
}

static void gramc_file_list(const gramc_dfa *dfa, uint32_t list) {
  uint32_t *bucket = gramc_list_bucket(dfa, &dfa->cells.items[list], gramc_length_of_list(dfa, list));
  dfa->cells.items[list - GRAMC_LIST_HEADER] = *bucket;
  *bucket = list;
}

static bool gramc_double_buckets(gramc_dfa *dfa) {
  gramc_numbers old = dfa->buckets, doubled = {NULL, 0, 0};
  if (!gramc_extend_numbers(dfa->memory, &doubled, old.count ? 2 * old.count : (size_t)GRAMC_FEW_BUCKETS))
    return false;
  dfa->buckets = doubled;
  for (size_t i = 0; i < old.count; i++)
    for (uint32_t list = old.items[i], next = 0; list; list = next) {
      next = dfa->cells.items[list - GRAMC_LIST_HEADER];
      gramc_file_list(dfa, list);
    }
  GRAMC_RELEASE(dfa->memory, old);
  return true;
}

static uint32_t gramc_add_list(gramc_dfa *dfa, gramc_list_kind kind, const uint32_t *items, size_t count) {
  gramc_numbers *cells = &dfa->cells;
  const size_t notes = kind == GRAMC_LIST_STATE   ? GRAMC_STATE_EDGES + dfa->program->token_count
                       : kind == GRAMC_LIST_PLAIN ? 0U
                                                  : (uint32_t)GRAMC_THREAD_NOTES;
  const size_t size = notes + GRAMC_LIST_HEADER + count;
  if (!GRAMC_RESERVE(dfa->memory, *cells, size))
    return 0;
  const size_t list = cells->count + size - count;
  memset(&cells->items[cells->count], 0, notes * sizeof *items);
  memcpy(&cells->items[list], items, count * sizeof *items);
  cells->items[list - 1] = (uint32_t)count * GRAMC_LIST_KINDS + kind;
  cells->count += size;
  dfa->work += size;
  dfa->list_count++;
  gramc_file_list(dfa, (uint32_t)list);
  return (uint32_t)list;
}

GRAMC_INTERNAL uint32_t gramc_intern(gramc_dfa *dfa, gramc_list_kind kind, const uint32_t *items,
                                     size_t count) {
  if (!gramc_can_build(dfa) || (dfa->list_count == dfa->buckets.count && !gramc_double_buckets(dfa)))
    return 0;
  const uint32_t *cells = dfa->cells.items;
  for (uint32_t list = *gramc_list_bucket(dfa, items, count); list; list = cells[list - GRAMC_LIST_HEADER])
    if (cells[list - 1] == count * GRAMC_LIST_KINDS + kind &&
        memcmp(&cells[list], items, count * sizeof *items) == 0)
      return list;
  return gramc_add_list(dfa, kind, items, count);
}

/* Shell's sort, since qsort may allocate. */
GRAMC_INTERNAL void gramc_sort_entries(gramc_numbers *numbers, size_t first, size_t size) {
  uint32_t *items = numbers->items;
  for (size_t gap = (numbers->count - first) / size; gap > 1;) {
    gap = gap / 3 + 1;
    const size_t stride = gap * size;
    for (size_t next = first + stride; next < numbers->count; next += size)
      for (size_t at = next; at >= first + stride && items[at - stride] > items[at]; at -= stride)
        for (size_t i = at; i < at + size; i++) {
          const uint32_t moved = items[i];
          items[i] = items[i - stride];
          items[i - stride] = moved;
        }
  }
}

GRAMC_INTERNAL void gramc_dfa_release(gramc_dfa *dfa) {
  gramc_numbers *const arrays[] = {&dfa->cells, &dfa->buckets, &dfa->threads, &dfa->edge,  &dfa->scratch,
                                   &dfa->cuts,  &dfa->returns, &dfa->trails,  &dfa->ranked};
  for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++)
    GRAMC_RELEASE(dfa->memory, *arrays[i]);
  GRAMC_RELEASE(dfa->memory, dfa->ready);
  GRAMC_RELEASE(dfa->memory, dfa->waiting);
  dfa->work = dfa->list_count = dfa->visit = dfa->history = 0;
}

static uint32_t gramc_prepend(gramc_dfa *dfa, uint32_t instruction, uint32_t tail) {
  const uint32_t items[] = {instruction, tail}, thread = gramc_intern(dfa, GRAMC_LIST_THREAD, items, 2);
  dfa->work++;
  if (!thread)
    return 0;
  *gramc_note_of(dfa, thread, GRAMC_THREAD_TRAITS) =
      gramc_thread_note(dfa, tail, GRAMC_THREAD_TRAITS) | gramc_traits_of(dfa->program->traits, instruction);
  *gramc_note_of(dfa, thread, GRAMC_THREAD_FENCES) =
      gramc_thread_note(dfa, tail, GRAMC_THREAD_FENCES) + (instruction == GRAMC_OP_FENCE);
  return thread;
}

GRAMC_INTERNAL uint32_t gramc_prepend_all(gramc_dfa *dfa, const uint32_t *instructions, size_t count,
                                          uint32_t tail) {
  while (count)
    tail = gramc_prepend(dfa, instructions[--count], tail);
  return tail;
}

GRAMC_INTERNAL gramc_cut gramc_cut_thread(gramc_dfa *dfa, uint32_t thread) {
  const uint32_t *cells = dfa->cells.items;
  gramc_numbers *front = &dfa->scratch;
  for (front->count = 0; gramc_thread_note(dfa, cells[thread + 1], GRAMC_THREAD_FENCES);
       thread = cells[thread + 1])
    gramc_add_number(dfa, front, cells[thread]);
  const uint32_t lower = cells[thread + 1];
  return (gramc_cut){gramc_prepend_all(dfa, front->items, front->count, GRAMC_EMPTY_THREAD), lower};
}

GRAMC_INTERNAL uint32_t gramc_join_thread(gramc_dfa *dfa, gramc_cut cut) {
  gramc_numbers *front = &dfa->scratch;
  front->count = 0;
  for (uint32_t rest = cut.upper; rest; rest = dfa->cells.items[rest + 1])
    gramc_add_number(dfa, front, dfa->cells.items[rest]);
  gramc_add_number(dfa, front, GRAMC_OP_FENCE);
  return gramc_prepend_all(dfa, front->items, front->count, cut.lower);
}
