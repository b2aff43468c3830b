#include "front/abnf/file.h"

AbnfElement *abnf_element(AbnfFile *file, AbnfKind kind, Location location) {
  AbnfElement *element = ARENA_NEW(file->arena, AbnfElement);
  *element = (AbnfElement){.kind = kind, .location = location};
  return element;
}

AbnfElement *abnf_extend(AbnfFile *file, AbnfElement *whole, AbnfElement *part) {
  const bool repeats = whole->kind == ABNF_REPETITION || whole->kind == ABNF_LIST;
  if (repeats && !whole->count.most)
    whole->is_nothing = true;
  else if (whole->kind != ABNF_LIST)
    whole->is_nothing = part->is_nothing && (whole->is_nothing || !whole->parts.count);
  if (whole->location.end < part->location.end)
    whole->location.end = part->location.end;
  file->has_lists |= whole->kind == ABNF_LIST;
  VECTOR_PUSH(file->arena, whole->parts, part);
  return whole;
}

/* The one part that an element comes to, or NULL. */
static const AbnfElement *sole_part(const AbnfElement *element) {
  const AbnfElement *sole = NULL;
  if (element->kind == ABNF_ALTERNATION)
    return element->parts.count == 1 ? element->parts.items[0] : NULL;
  if (element->kind == ABNF_REPETITION)
    return element->count.least == 1 && element->count.most == 1 ? element->parts.items[0] : NULL;
  for (uint32_t i = 0; element->kind == ABNF_CONCATENATION && i < element->parts.count; i++) {
    if (element->parts.items[i]->is_nothing)
      continue;
    if (sole)
      return NULL;
    sole = element->parts.items[i];
  }
  return sole;
}

const AbnfElement *abnf_essence(const AbnfElement *element) {
  while (sole_part(element))
    element = sole_part(element);
  return element;
}
