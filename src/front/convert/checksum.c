#include "front/convert/checksum.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define LEAD "; checksum "
enum { DIGIT_COUNT = 16, LEAD_LENGTH = sizeof LEAD - 1 };

/* FNV-1a. Files that exist depend on it. */
static uint64_t checksum_of(const char *text, size_t length, Location left_out) {
  uint64_t sum = UINT64_C(14695981039346656037);
  for (size_t at = 0; at < length; at++)
    if (at < left_out.begin || at >= left_out.end)
      sum = (sum ^ (unsigned char)text[at]) * UINT64_C(1099511628211);
  return sum;
}

Text checksum_add(Arena *arena, const Text *text) {
  const size_t first_line = strcspn(text_string(text), "\n");
  Text sealed = {.arena = arena};
  text_add_bytes(&sealed, text->bytes, first_line);
  text_format(&sealed, LEAD "%0*" PRIx64, DIGIT_COUNT, checksum_of(text->bytes, text->length, (Location){0}));
  text_add_bytes(&sealed, text->bytes + first_line, text->length - first_line);
  return sealed;
}

Location checksum_find(const Source *source) {
  const uint32_t end = (uint32_t)strcspn(source->text, "\n");
  const bool is_there = string_starts_with(source->text, "//") && end >= LEAD_LENGTH + DIGIT_COUNT &&
                        string_starts_with(source->text + end - DIGIT_COUNT - LEAD_LENGTH, LEAD) &&
                        strspn(source->text + end - DIGIT_COUNT, "0123456789abcdef") == DIGIT_COUNT;
  return is_there ? (Location){source, end - DIGIT_COUNT - LEAD_LENGTH, end} : (Location){source, 0, 0};
}

bool checksum_holds(const Source *source) {
  const Location found = checksum_find(source);
  return found.end && strtoull(source->text + found.begin + LEAD_LENGTH, NULL, 16) ==
                          checksum_of(source->text, source->length, found);
}
