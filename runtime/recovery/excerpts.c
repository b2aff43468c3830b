/* The line around an error. It is filled up as the input comes, so that chunks do not cut it short. */
#include "runtime/recovery/errors.h"

#include <string.h>

static bool gramc_ends_line(char byte) {
  return byte == '\n' || byte == '\r' || byte == '\0';
}

static bool gramc_continues_character(char byte) {
  return ((unsigned char)byte & 0xC0) == 0x80;
}

static void gramc_extend_excerpt(gramc_recorded_error *recorded, const char *text, size_t length) {
  for (size_t i = 0; i < length && recorded->excerpt_end; i++) {
    const size_t shown =
        (size_t)(recorded->excerpt_end - recorded->error.excerpt) - recorded->error.excerpt_offset;
    const size_t most = GRAMC_EXCERPT_REACH + (gramc_continues_character(text[i]) ? GRAMC_LONGEST_TAIL : 0);
    if (gramc_ends_line(text[i]) || shown >= most)
      recorded->excerpt_end = NULL;
    else
      *recorded->excerpt_end++ = text[i];
  }
}

GRAMC_INTERNAL void gramc_start_excerpt(const gramc_input *input, gramc_recorded_error *recorded,
                                        char *excerpt) {
  const gramc_window *window = &input->window;
  recorded->error.excerpt = memset(excerpt, 0, GRAMC_EXCERPT_SIZE);
  if (recorded->error.offset < window->offset || recorded->error.offset - window->offset > window->length)
    return;
  const char *text = (const char *)window->bytes;
  const size_t at = (size_t)(recorded->error.offset - window->offset);
  const size_t first = at >= GRAMC_MARK_LENGTH && gramc_starts_with_mark(input) ? GRAMC_MARK_LENGTH : 0;
  size_t begin = at;
  while (begin > first && at - begin < GRAMC_EXCERPT_REACH && !gramc_ends_line(text[begin - 1]))
    begin--;
  while (begin < at && gramc_continues_character(text[begin]))
    begin++;
  memcpy(excerpt, text + begin, at - begin);
  recorded->error.excerpt_offset = at - begin;
  recorded->excerpt_end = excerpt + (at - begin);
  gramc_extend_excerpt(recorded, text + at, window->length - at);
}

GRAMC_INTERNAL void gramc_extend_excerpts(gramc_recovery *recovery, const char *text, size_t length) {
  while (recovery->whole_excerpts < recovery->errors.count &&
         !recovery->errors.items[recovery->whole_excerpts].excerpt_end)
    recovery->whole_excerpts++;
  for (size_t i = recovery->whole_excerpts; i < recovery->errors.count; i++)
    gramc_extend_excerpt(&recovery->errors.items[i], text, length);
}
