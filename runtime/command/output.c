/* What a command prints: results on standard output, and messages on standard error. */
#include "runtime/api/print.h"
#include "runtime/base/utf8.h"
#include "runtime/command/command.h"

#include <string.h>

GRAMC_INTERNAL void gramc_print_as_tree(const gramc_command *command, const gramc_parser *parser,
                                        gramc_status status) {
  (void)command;
  if (status == GRAMC_OK)
    gramc_print_tree(parser, gramc_root(parser), stdout);
  puts(status == GRAMC_OK ? "" : "error");
}

/* Not every C library has a format for 64 bits, but each has one for doubles, which are exact up to 2^53. */
static void gramc_print_number(const char *before, uint64_t number) {
  printf("%s%.0f", before, (double)number);
}

static void gramc_print_member(const char *before, const char *string) {
  fputs(before, stdout);
  if (string)
    gramc_print_string((gramc_text){string, strlen(string)}, stdout);
  else
    fputs("null", stdout);
}

static void gramc_open_json_node(const gramc_parser *parser, gramc_node node) {
  static const char *const remarks[] = {
      "", "", "", ", \"inserted\": true", ", \"deleted\": true", ", \"skipped\": true"};
  const gramc_node_kind kind = gramc_kind_of(parser, node);
  const char *name = gramc_symbol_name(parser, gramc_symbol_of(parser, node));
  if (kind == GRAMC_NODE_RULE) {
    gramc_print_member("{\"name\": ", name);
    gramc_print_number(", \"rule\": ", gramc_rule_of(parser, node));
    gramc_print_number(", \"offset\": ", gramc_offset_of(parser, node));
    gramc_print_number(", \"length\": ", gramc_text_of(parser, node).length);
    fputs(", \"children\": [", stdout);
    return;
  }
  gramc_print_member("{\"token\": ", name);
  fputs(", \"text\": ", stdout);
  gramc_print_string(gramc_text_of(parser, node), stdout);
  gramc_print_number(", \"offset\": ", gramc_offset_of(parser, node));
  fputs(remarks[kind], stdout);
}

static void gramc_print_json_tree(const gramc_parser *parser) {
  const gramc_node root = gramc_root(parser);
  if (!root)
    fputs("null", stdout);
  for (gramc_walk walk = {root, root, false}; walk.node; gramc_walk_on(parser, &walk)) {
    if (!walk.is_leaving) {
      gramc_open_json_node(parser, walk.node);
      continue;
    }
    fputs(gramc_kind_of(parser, walk.node) == GRAMC_NODE_RULE ? "]}" : "}", stdout);
    if (gramc_next_sibling(parser, walk.node))
      fputs(", ", stdout);
  }
}

static void gramc_print_json_error(const gramc_parser *parser, const gramc_error *error) {
  gramc_print_number("{\"offset\": ", error->offset);
  gramc_print_number(", \"line\": ", error->line);
  gramc_print_number(", \"column\": ", error->column);
  gramc_print_member(", \"found\": ", gramc_symbol_name(parser, error->found));
  fputs(", \"expected\": [", stdout);
  for (size_t i = 0; i < error->expected_count; i++)
    gramc_print_member(i ? ", " : "", gramc_symbol_name(parser, error->expected[i]));
  gramc_print_member("], \"message\": ", error->message);
  if (*error->repair)
    gramc_print_member(", \"repair\": ", error->repair);
  fputs("}", stdout);
}

GRAMC_INTERNAL void gramc_print_as_json(const gramc_command *command, const gramc_parser *parser,
                                        gramc_status status) {
  (void)command;
  printf("{\"accepted\": %s, \"tree\": ", status == GRAMC_OK ? "true" : "false");
  gramc_print_json_tree(parser);
  fputs(", \"errors\": [", stdout);
  for (size_t i = 0; i < gramc_error_count(parser); i++) {
    fputs(i ? ", " : "", stdout);
    gramc_print_json_error(parser, gramc_error_at(parser, i));
  }
  puts("]}");
}

/* Bytes that a terminal would act on, or cannot show, become '?'. Returns the number of characters. */
static size_t gramc_print_safely(const char *text, size_t length) {
  size_t count = 0;
  for (size_t at = 0; at < length; count++) {
    const size_t size = gramc_character_length(text + at, length - at);
    if (gramc_visible_length(text + at, length - at))
      fwrite(text + at, 1, size, stderr);
    else
      fputc(text[at] == '\t' ? ' ' : '?', stderr);
    at += size ? size : 1;
  }
  return count;
}

GRAMC_INTERNAL void gramc_print_message(const gramc_command *command, const char *severity,
                                        const gramc_error *error) {
  const double line = (double)(command->whereabouts.lines_before + error->line);
  fflush(stdout);
  fprintf(stderr, "%s:%.0f:%.0f: %s: %s\n", command->whereabouts.path, line, (double)error->column, severity,
          error->message);
  if (!*error->excerpt)
    return;
  const int gutter = fprintf(stderr, "%5.0f ", line);
  fputs("| ", stderr);
  const size_t indent = gramc_print_safely(error->excerpt, error->excerpt_offset);
  gramc_print_safely(error->excerpt + error->excerpt_offset, strlen(error->excerpt + error->excerpt_offset));
  fprintf(stderr, "\n%*s| %*s^\n", gutter, "", (int)indent, "");
}
