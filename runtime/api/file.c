/* Reading a FILE. A terminal or a pipe may wait for an answer, so it is read a line at a time. */
#include "runtime/api/parser.h"

#include <string.h>

enum { GRAMC_FILE_CHUNK = 16384 };

/* fgets does not say how much it read, and a line may hold NULs. So the chunk is first filled with line
   feeds: then the first of them is either the line's own, with a NUL after it, or has a NUL before it. */
static size_t gramc_read_line(gramc_parser *parser, FILE *file) {
  char *chunk = memset(parser->chunk.items, '\n', parser->chunk.count);
  if (!fgets(chunk, GRAMC_FILE_CHUNK - 1, file))
    return 0;
  const char *feed = memchr(chunk, '\n', GRAMC_FILE_CHUNK);
  const size_t at = (size_t)(feed - chunk), length = at + 1 < GRAMC_FILE_CHUNK && !feed[1] ? at + 1 : at - 1;
  parser->chunk.count = length + 1;
  return length;
}

GRAMC_INTERNAL bool gramc_feed_from(gramc_parser *parser, FILE *file) {
  if (!gramc_open(parser))
    return false;
  if (!parser->chunk.count) {
    if (!GRAMC_RESERVE(&parser->memory, parser->chunk, GRAMC_FILE_CHUNK))
      return gramc_goes_on(parser);
    parser->chunk.count = GRAMC_FILE_CHUNK;
    parser->comes_in_lines = ftell(file) < 0;
  }
  const size_t length = parser->comes_in_lines ? gramc_read_line(parser, file)
                                               : fread(parser->chunk.items, 1, GRAMC_FILE_CHUNK, file);
  if (ferror(file))
    return gramc_stop(parser, GRAMC_READ_ERROR, "the input cannot be read");
  return gramc_feed(parser, parser->chunk.items, length) == GRAMC_OK && length && !feof(file);
}

gramc_status gramc_parse_file(gramc_parser *parser, FILE *file) {
  parser->phase = GRAMC_INPUT_NONE;
  while (gramc_feed_from(parser, file))
    continue;
  return gramc_finish(parser);
}
