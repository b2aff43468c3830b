/* Defines PARSER(outcome) for the generated parser whose names PARSER makes. Include it once for each. */

static Outcome PARSER(outcome)(const char *text, size_t length, Manner manner) {
  const PARSER(options) options = {.recover = manner.recovers,
                                   .build_tree = manner.builds_tree,
                                   .keep_skipped = manner.keeps_skipped,
                                   .max_errors = 3};
  PARSER(parser) *parser = PARSER(new)(&options);
  for (size_t at = 0; manner.chunk && at < length; at += manner.chunk) {
    const size_t size = length - at < manner.chunk ? length - at : manner.chunk;
    char *block = memcpy(malloc(size), text + at, size);
    PARSER(feed)(parser, block, size);
    free(block);
  }
  Outcome outcome = {.status =
                         (int)(manner.chunk ? PARSER(finish)(parser) : PARSER(parse)(parser, text, length))};
  FILE *tree = open_memstream(&outcome.tree.bytes, &outcome.tree.length);
  PARSER(print_tree)(parser, PARSER(root)(parser), tree);
  fclose(tree);
  FILE *errors = open_memstream(&outcome.errors.bytes, &outcome.errors.length);
  for (size_t i = 0; i < PARSER(error_count)(parser); i++) {
    const PARSER(error) *error = PARSER(error_at)(parser, i);
    fprintf(errors, "%zu %zu:%zu %d:", (size_t)error->offset, error->line, error->column, error->found);
    for (size_t j = 0; j < error->expected_count; j++)
      fprintf(errors, " %d", error->expected[j]);
    fprintf(errors, "\n%s\n%s\n%s\n", error->message, error->repair, error->excerpt);
  }
  fclose(errors);
  PARSER(free)(parser);
  return outcome;
}

#undef PARSER
