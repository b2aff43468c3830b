/* Reads JSON into C structures, and prints them as an outline: ./document < sample.json */
#include "document.h"

#include <stdlib.h>

static void print_value(const Value *value, int depth) {
  static const char *const kinds[] = {"null", "false", "true", "number ", "string ", "array", "object"};
  printf("%*s", 2 * depth, "");
  if (value->name)
    printf("%s: ", value->name->text);
  fputs(kinds[value->kind], stdout);
  if (value->kind == VALUE_NUMBER)
    printf("%.15g", value->number);
  fwrite(value->text, 1, value->length, stdout);
  putchar('\n');
  for (const Value *item = value->first; item; item = item->next)
    print_value(item, depth + 1);
}

int main(void) {
  /* print_value recurses, so the depth has a limit. */
  document_parser *parser = document_new(&(document_options){.max_depth = 2000});
  if (!parser)
    return EXIT_FAILURE;
  const document_status status = document_parse_file(parser, stdin);
  if (status == DOCUMENT_OK) {
    print_value(document_result(parser), 0);
    value_free(document_result(parser));
  } else {
    const document_error *error = document_error_at(parser, 0);
    fprintf(stderr, "%zu:%zu: %s\n", error->line, error->column, error->message);
  }
  document_free(parser);
  return status == DOCUMENT_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
