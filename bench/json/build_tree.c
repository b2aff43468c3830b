/* Usage: build_tree FILE...
   Does what a parser with --main does short of printing: the same options, and one parser for all files. */
#include "examples/json/json.h"

#include <stdlib.h>

static bool builds_tree(json_parser *parser, const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file)
    return false;
  const json_status status = json_parse_file(parser, file);
  fclose(file);
  return status == JSON_OK && json_root(parser);
}

int main(int word_count, char **words) {
  const json_options options = {.recover = true, .build_tree = true};
  json_parser *parser = json_new(&options);
  int next = 1;
  while (parser && next < word_count && builds_tree(parser, words[next]))
    next++;
  json_free(parser);
  if (next >= word_count)
    return EXIT_SUCCESS;
  fprintf(stderr, "%s: no tree was built\n", words[next]);
  return EXIT_FAILURE;
}
