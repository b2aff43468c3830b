#include "tests/unit/printed.h"

#include "tests/unit/harness.h"

#include <stdlib.h>

const char *printed(Diagnostics *diagnostics) {
  char *bytes = NULL;
  size_t length = 0;
  FILE *stream = open_memstream(&bytes, &length);
  diagnostics_print(diagnostics, stream);
  fclose(stream);
  const char *text = arena_string(test_arena(), bytes, length);
  free(bytes);
  return text;
}
