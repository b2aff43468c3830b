/* Lists the settings of a file, or all of its mistakes: ./config good.conf, ./config bad.conf */
#include "config.h"

#include <stdlib.h>

static void print_text(const config_parser *parser, config_node node, const char *after) {
  const config_text text = config_text_of(parser, node);
  printf("%.*s%s", (int)text.length, text.text, after);
}

static void print_path(const config_parser *parser, config_node section) {
  if (config_symbol_of(parser, section) != CONFIG_RULE_section)
    return;
  print_path(parser, config_parent(parser, section));
  print_text(parser, config_get_section_name(parser, section), ".");
}

static void print_settings(const config_parser *parser) {
  for (config_walk_step walk = config_walk_from(config_root(parser)); walk.node;
       config_walk_on(parser, &walk))
    if (!walk.is_leaving && config_symbol_of(parser, walk.node) == CONFIG_RULE_setting) {
      print_path(parser, config_parent(parser, walk.node));
      print_text(parser, config_get_setting_name(parser, walk.node), " = ");
      print_text(parser, config_get_setting_value(parser, walk.node), "\n");
    }
}

int main(int count, char **words) {
  const char *path = count > 1 ? words[1] : "good.conf";
  FILE *file = fopen(path, "rb");
  /* print_path recurses, so the depth has a limit. */
  config_parser *parser =
      config_new(&(config_options){.recover = true, .build_tree = true, .max_depth = 500});
  config_status status = CONFIG_READ_ERROR;
  if (file && parser)
    status = config_parse_file(parser, file);
  else
    perror(path);
  if (status == CONFIG_OK)
    print_settings(parser);
  for (size_t i = 0; parser && i < config_error_count(parser); i++) {
    const config_error *error = config_error_at(parser, i);
    fprintf(stderr, "%s:%zu:%zu: %s\n", path, error->line, error->column, error->message);
  }
  if (file)
    fclose(file);
  config_free(parser);
  return status == CONFIG_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
