#include "runtime/machine/values.h"

#include <string.h>

GRAMC_INTERNAL void gramc_discard(gramc_values *values, gramc_slot *slot) {
#if GRAMC_HAS_LISTS
  if (slot->tag & GRAMC_TAG_LIST)
    gramc_list_discard(values, slot);
#endif
  if (slot->tag >= GRAMC_TAG_DESTRUCTOR)
    values->tables->code->destroy(values->parser, slot);
  slot->tag = GRAMC_TAG_PLAIN;
}

GRAMC_INTERNAL void gramc_discard_slots(gramc_values *values, size_t count) {
#if GRAMC_HAS_DEFERRED_MARKS
  while (values->deferred.count)
    gramc_discard(values, &values->deferred.items[--values->deferred.count].slot);
#endif
  while (values->slots.count > count)
    gramc_discard(values, &values->slots.items[--values->slots.count]);
}

GRAMC_INTERNAL bool gramc_make_string(gramc_values *values, const gramc_input *input,
                                      const gramc_token *token) {
  if (!GRAMC_RESERVE(values->memory, values->string, token->length + 1))
    return false;
  memcpy(values->string.items, gramc_bytes_at(input, token->offset), token->length);
  values->string.items[token->length] = '\0';
  return true;
}

#if GRAMC_HAS_LOCATIONS
static gramc_location gramc_end_of(gramc_location location) {
  const gramc_location end = {location.offset + location.length,
                              0,
                              location.last_line,
                              location.last_column,
                              location.last_line,
                              location.last_column};
  return end;
}

GRAMC_INTERNAL gramc_location gramc_span_of(const gramc_values *values, const gramc_slot *slots,
                                            size_t count) {
  static const gramc_location start = {0, 0, 1, 1, 1, 1};
  gramc_location span = slots > values->slots.items ? gramc_end_of(slots[-1].location) : start;
  for (size_t i = 0; i < count; i++)
    gramc_extend_span(&span, &slots[i].location);
  return span;
}
#endif

GRAMC_INTERNAL bool gramc_run_marker(gramc_values *values, uint32_t number) {
  const gramc_marker *marker = &values->tables->markers[number];
  if (!marker->has_code)
    return true;
  if (!GRAMC_RESERVE(values->memory, values->slots, 1))
    return false;
  /* As in yacc, the operands are the action's even where it fails. */
  values->slots.count -= marker->slots;
  if (!values->tables->code->reduce(values->parser, number, &values->slots.items[values->slots.count]))
    return false;
  values->slots.count += marker->has_slot;
  return true;
}

#if GRAMC_HAS_DEFERRED_MARKS
/* Which way the input took through some EBNF is known only behind it, where its productions are reduced from
   right to left. Each moves its values aside, with the markers between them. */
static bool gramc_defer(gramc_values *values, const gramc_production *production) {
  const gramc_tables *tables = values->tables;
  uint32_t item = (uint32_t)production->first_item + production->length;
  for (uint32_t mark = tables->item_marks[item + 1] - (production->marker ? 1U : 0U);; item--) {
    for (; mark > tables->item_marks[item]; mark--) {
      const gramc_deferred marker = {.marker = tables->marks[mark - 1] + 1U};
      if (!GRAMC_APPEND(values->memory, values->deferred, marker))
        return false;
    }
    if (item == production->first_item)
      return true;
    for (uint32_t left = tables->symbol_slots[tables->item_symbols[item - 1]]; left; left--) {
      const gramc_deferred value = {values->slots.items[values->slots.count - 1], 0};
      if (!GRAMC_APPEND(values->memory, values->deferred, value))
        return false;
      values->slots.count--;
    }
  }
}

/* The last production brings them back from left to right. */
static bool gramc_resume_deferred(gramc_values *values) {
  while (values->deferred.count) {
    if (!GRAMC_RESERVE(values->memory, values->slots, 1))
      return false;
    const gramc_deferred *next = &values->deferred.items[--values->deferred.count];
    if (!next->marker)
      values->slots.items[values->slots.count++] = next->slot;
    else if (!gramc_run_marker(values, next->marker - 1))
      return false;
  }
  return true;
}
#endif

GRAMC_INTERNAL bool gramc_reduce_values(gramc_values *values, const gramc_production *production) {
#if GRAMC_HAS_DEFERRED_MARKS
  if ((production->flags && !gramc_defer(values, production)) ||
      (production->flags & GRAMC_RESUMES && !gramc_resume_deferred(values)))
    return false;
#endif
  return !production->marker || gramc_run_marker(values, production->marker - 1U);
}
