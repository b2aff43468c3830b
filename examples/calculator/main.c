/* Answers each line as it is typed: r = 2, then 3.14 * r ^ 2. */
#include "calculator.h"

#include <stdlib.h>

static void answer(calculator_parser *parser) {
  const calculator_status status = calculator_finish(parser);
  const calculator_error *error = calculator_error_at(parser, 0);
  if (status == CALCULATOR_OK)
    printf("%.15g\n", calculator_result(parser));
  else if (status == CALCULATOR_ABORTED)
    printf("error: %s\n", error->message);
  else
    printf("error at column %zu: %s\n", error->column, error->message);
  fflush(stdout);
}

int main(void) {
  double variables['z' - 'a' + 1] = {0};
  calculator_parser *parser = calculator_new(&(calculator_options){.context = variables});
  if (!parser)
    return EXIT_FAILURE;
  for (int next = 0; next != EOF;) {
    bool is_empty = true;
    while ((next = getchar()) != EOF && next != '\n' && next != '\r') {
      const char byte = (char)next;
      calculator_feed(parser, &byte, 1);
      is_empty = false;
    }
    if (!is_empty)
      answer(parser);
  }
  calculator_free(parser);
  return EXIT_SUCCESS;
}
