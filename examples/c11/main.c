/* Checks the syntax of preprocessed C: cc -E file.c | ./c11 [--tree] [--stats] */
#include "c11.h"
#include "scopes.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  bool wants_tree, wants_statistics;
} Request;

static bool read_request(int count, char **words, Request *request) {
  for (int i = 1; i < count; i++)
    if (strcmp(words[i], "--tree") == 0)
      request->wants_tree = true;
    else if (strcmp(words[i], "--stats") == 0)
      request->wants_statistics = true;
    else
      return false;
  return true;
}

static bool check(c11_parser *parser, Request request) {
  const bool is_well = c11_parse_file(parser, stdin) == C11_OK;
  for (size_t i = 0; i < c11_error_count(parser); i++) {
    const c11_error *error = c11_error_at(parser, i);
    fprintf(stderr, "%zu:%zu: %s\n", error->line, error->column, error->message);
  }
  if (is_well && request.wants_tree) {
    c11_print_tree(parser, c11_root(parser), stdout);
    putchar('\n');
  }
  if (request.wants_statistics) {
    const c11_statistics statistics = c11_statistics_of(parser);
    printf("%zu tokens, %zu in Earley\n", (size_t)statistics.tokens, (size_t)statistics.fallback_tokens);
  }
  return is_well;
}

int main(int count, char **words) {
  Request request = {0};
  if (!read_request(count, words, &request)) {
    fputs("usage: cc -E file.c | c11 [--tree] [--stats]\n", stderr);
    return EXIT_FAILURE;
  }
  Scopes *scopes = scopes_new();
  /* `recover` would not do: no actions run after a repair, so later typedef names would go unnoticed. */
  c11_parser *parser = c11_new(&(c11_options){.context = scopes, .build_tree = request.wants_tree});
  const bool is_well = scopes && parser && check(parser, request);
  if (!scopes || !parser)
    fputs("out of memory\n", stderr);
  c11_free(parser);
  scopes_free(scopes);
  return is_well ? EXIT_SUCCESS : EXIT_FAILURE;
}
