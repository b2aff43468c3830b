/* Adds numbers: ./sum '1 + 2.5' */
#include "sum.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int count, char **words) {
  sum_parser *parser = sum_new(NULL);
  if (!parser)
    return EXIT_FAILURE;
  const char *text = count > 1 ? words[1] : "";
  const sum_status status = sum_parse(parser, text, strlen(text));
  if (status == SUM_OK)
    printf("%g\n", sum_result(parser));
  for (size_t i = 0; i < sum_error_count(parser); i++)
    fprintf(stderr, "sum: %s\n", sum_error_at(parser, i)->message);
  sum_free(parser);
  return status == SUM_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
