/* However a file was saved, it decodes to text with line feeds alone, or is refused with a cause. */
#include "base/source.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
  Arena arena = {0};
  const char *problem = NULL;
  const Source *source = source_from_bytes(&arena, "fuzz.gram", (const char *)bytes, length, &problem);
  if (source ? strlen(source->text) != source->length || strchr(source->text, '\r') : !problem)
    abort();
  if (source &&
      location_position((Location){source, source->length, source->length}).line > source->line_count)
    abort();
  arena_free(&arena);
  return 0;
}
