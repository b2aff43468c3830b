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

enum { GRAMC_MESSAGE_SIZE = 1024 };

/* Standard error has no buffer, so a message is put together first. */
typedef struct gramc_message {
  char bytes[GRAMC_MESSAGE_SIZE];
  size_t length;
} gramc_message;

static void gramc_send(gramc_message *message) {
  fwrite(message->bytes, 1, message->length, stderr);
  message->length = 0;
}

static void gramc_put(gramc_message *message, const char *bytes, size_t length) {
  for (size_t i = 0; i < length; i++) {
    if (message->length == sizeof message->bytes)
      gramc_send(message);
    message->bytes[message->length++] = bytes[i];
  }
}

/* Bytes that a terminal would act on, or cannot show, become '?'. Returns the number of characters. */
static size_t gramc_put_safely(gramc_message *message, const char *text, size_t length) {
  size_t count = 0;
  for (size_t at = 0; at < length; count++) {
    const size_t size = gramc_character_length(text + at, length - at);
    if (gramc_visible_length(text + at, length - at))
      gramc_put(message, text + at, size);
    else
      gramc_put(message, text[at] == '\t' ? " " : "?", 1);
    at += size ? size : 1;
  }
  return count;
}

static void gramc_put_excerpt(gramc_message *message, const gramc_error *error, double line) {
  const char *rest = error->excerpt + error->excerpt_offset;
  char piece[GRAMC_MESSAGE_SIZE];
  const int gutter = snprintf(piece, sizeof piece, "%5.0f | ", line);
  gramc_put(message, piece, strlen(piece));
  const size_t indent = gramc_put_safely(message, error->excerpt, error->excerpt_offset);
  gramc_put_safely(message, rest, strlen(rest));
  snprintf(piece, sizeof piece, "\n%*s%*s^\n", gutter, "| ", (int)indent, "");
  gramc_put(message, piece, strlen(piece));
}

GRAMC_INTERNAL void gramc_print_error(const gramc_command *command, const gramc_error *error) {
  const double line = (double)(command->whereabouts.lines_before + error->line);
  gramc_message message = {.length = 0};
  char place[GRAMC_MESSAGE_SIZE];
  snprintf(place, sizeof place, ":%.0f:%.0f: error: ", line, (double)error->column);
  gramc_put(&message, command->whereabouts.path, strlen(command->whereabouts.path));
  gramc_put(&message, place, strlen(place));
  gramc_put_safely(&message, error->message, strlen(error->message));
  gramc_put(&message, "\n", 1);
  if (*error->excerpt)
    gramc_put_excerpt(&message, error, line);
  fflush(stdout);
  gramc_send(&message);
}

GRAMC_INTERNAL void gramc_print_complaint(const gramc_command *command, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fprintf(stderr, "%s: error: ", command->program);
  vfprintf(stderr, format, arguments);
  fputc('\n', stderr);
  va_end(arguments);
}
