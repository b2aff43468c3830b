#include "base/template.h"

#include <string.h>

const char *template_next_hole(Text *text, const char **rest) {
  while (**rest) {
    const char *line = *rest;
    const size_t length = strcspn(line, "\n");
    *rest += length + (line[length] == '\n');
    if (length > 2 && line[0] == '@' && line[length - 1] == '@')
      return arena_string(text->arena, line + 1, length - 2);
    text_add_bytes(text, line, (size_t)(*rest - line));
  }
  return NULL;
}
