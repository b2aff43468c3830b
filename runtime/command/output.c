/* What a command prints: results on standard output, and messages on standard error. */
#include "runtime/base/utf8.h"
#include "runtime/command/command.h"

#include <string.h>

GRAMC_INTERNAL void gramc_print_as_tree(const gramc_command *command, gramc_parser *parser,
                                        gramc_status status) {
  (void)command;
  if (status == GRAMC_OK)
    gramc_print_tree(parser, gramc_root(parser), stdout);
  puts(status == GRAMC_OK ? "" : "error");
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
