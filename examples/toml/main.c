/* Lists each value of a TOML file under its whole key, or else the file's mistakes: ./toml < sample.toml */
#include "toml.h"

#include <stdlib.h>

static void print_text(const toml_parser *parser, toml_node node) {
  const toml_text text = toml_text_of(parser, node);
  printf("%.*s", (int)text.length, text.text);
}

static void print_key(const toml_parser *parser, toml_node key) {
  TOML_FOR_EACH (part, parser, toml_get_Key_part(parser, key)) {
    print_text(parser, part);
    if (toml_next_in_field(parser, part))
      putchar('.');
  }
}

/* Those of a table, or of the document before its first table. */
static void print_pairs(const toml_parser *parser, toml_node owner) {
  const toml_node heading = toml_get_Table_key(parser, owner);
  TOML_FOR_EACH (pair, parser, toml_child_by_field(parser, owner, TOML_FIELD_pair)) {
    const toml_node value = toml_get_Pair_value(parser, pair);
    if (heading) {
      print_key(parser, heading);
      fputs(toml_get_Table_array(parser, owner) ? "[]." : ".", stdout);
    }
    print_key(parser, toml_get_Pair_key(parser, pair));
    printf(": %s ", toml_label_name(parser, toml_label_of(parser, value)));
    print_text(parser, value);
    putchar('\n');
  }
}

int main(void) {
  toml_parser *parser = toml_new(&(toml_options){.recover = true, .build_tree = true});
  if (!parser)
    return EXIT_FAILURE;
  const toml_status status = toml_parse_file(parser, stdin);
  for (size_t i = 0; i < toml_error_count(parser); i++) {
    const toml_error *error = toml_error_at(parser, i);
    fprintf(stderr, "%zu:%zu: %s\n", error->line, error->column, error->message);
  }
  if (status == TOML_OK) {
    print_pairs(parser, toml_root(parser));
    TOML_FOR_EACH (table, parser, toml_get_Document_table(parser, toml_root(parser)))
      print_pairs(parser, table);
  }
  toml_free(parser);
  return status == TOML_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
