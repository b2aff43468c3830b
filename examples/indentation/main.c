/* Prints the tree of an indented outline: ./outline < sample.txt */
#include "outline.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_LEVELS = 100, LINE_SIZE = 4096 };

typedef struct {
  outline_parser *parser;
  size_t widths[MOST_LEVELS]; /* of the open levels; the first is 0 */
  size_t level;
} Lexer;

/* INDENT and DEDENT have no text. False where the width is that of no open level, or too deep. */
static bool indent_to(Lexer *lexer, size_t width) {
  if (width > lexer->widths[lexer->level] && lexer->level + 1 < MOST_LEVELS) {
    lexer->widths[++lexer->level] = width;
    outline_push(lexer->parser, OUTLINE_TOKEN_INDENT, NULL, 0);
  }
  for (; width < lexer->widths[lexer->level]; lexer->level--)
    outline_push(lexer->parser, OUTLINE_TOKEN_DEDENT, NULL, 0);
  return width == lexer->widths[lexer->level];
}

/* Blanks are pushed too, so that errors have the lines and columns of the source. */
static const char *skip(const Lexer *lexer, const char *text, const char *blanks) {
  const size_t length = strspn(text, blanks);
  outline_push_skipped(lexer->parser, text, length);
  return text + length;
}

static bool push_line(Lexer *lexer, const char *line) {
  const char *at = skip(lexer, line, " ");
  if (!at[strspn(at, " \t\r\n")]) {
    skip(lexer, at, " \t\r\n");
    return true;
  }
  if (*at == '\t' || !indent_to(lexer, (size_t)(at - line)))
    return false;
  for (size_t length; (length = strcspn(at, " \t\r\n")) > 0; at = skip(lexer, at + length, " \t\r"))
    outline_push(lexer->parser, OUTLINE_TOKEN_WORD, at, length);
  outline_push(lexer->parser, OUTLINE_TOKEN_NEWLINE, at, strlen(at));
  return true;
}

static bool push_input(Lexer *lexer) {
  char line[LINE_SIZE];
  for (size_t number = 1; fgets(line, sizeof line, stdin); number++) {
    const bool is_whole = strchr(line, '\n') || feof(stdin);
    if (!is_whole || !push_line(lexer, line)) {
      fprintf(stderr, "line %zu: %s\n", number, is_whole ? "the indentation matches no level" : "too long");
      return false;
    }
  }
  return indent_to(lexer, 0);
}

int main(void) {
  Lexer lexer = {.parser = outline_new(&(outline_options){.build_tree = true})};
  if (!lexer.parser)
    return EXIT_FAILURE;
  const bool is_well = push_input(&lexer) && outline_finish(lexer.parser) == OUTLINE_OK;
  const outline_error *error = outline_error_at(lexer.parser, 0);
  if (error)
    fprintf(stderr, "line %zu: %s\n", error->line, error->message);
  if (is_well) {
    outline_print_tree(lexer.parser, outline_root(lexer.parser), stdout);
    putchar('\n');
  }
  outline_free(lexer.parser);
  return is_well ? EXIT_SUCCESS : EXIT_FAILURE;
}
