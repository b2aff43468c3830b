#include "tests/unit/lexer_fixture.h"

#include <stdlib.h>
#include <string.h>

enum { MESSAGE_SIZE = 200 };

Lexer lexer_try(const char *declarations) {
  Arena *arena = test_arena();
  const char *text = arena_format(arena, "%s\n%%%%\ns : ;\n", declarations), *problem = NULL;
  const Source *source = source_from_bytes(arena, "g.gram", text, strlen(text), &problem);
  ck_assert_msg(source, "%s", problem);
  Diagnostics *diagnostics = diagnostics_new(arena);
  Lexer lexer = {.grammar = grammar_read(arena, source, diagnostics)};
  lexer.dfa = lexer.grammar ? dfa_build(arena, lexer.grammar, diagnostics) : NULL;
  lexer.tables = lexer.dfa ? &lexicon_tables_build(arena, lexer.grammar, lexer.dfa)->runtime : NULL;
  lexer.reached_limit = diagnostics_reached_limit(diagnostics);
  lexer.messages = message_lines(diagnostics, "g.gram");
  return lexer;
}

Lexer lexer_from(const char *declarations) {
  const Lexer lexer = lexer_try(declarations);
  ck_assert_msg(lexer.dfa, "%.1000s\n%s", declarations, lexer.messages);
  return lexer;
}

static void add_bytes(Text *text, const char *bytes, size_t length) {
  for (size_t i = 0; i < length; i++)
    if (bytes[i])
      text_add_char(text, bytes[i]);
    else
      text_add(text, "\\0");
}

static void add_result(Text *text, const Lexer *lexer, const gramc_scanner *scanner, gramc_scan_result result,
                       gramc_token token, Literal input) {
  const char *name = token.kind ? lexer->grammar->symbols[token.kind].name : NULL;
  text_add(text, text->length ? " " : "");
  if (result == GRAMC_SCAN_TOKEN) {
    text_format(text, "%s(", name);
    add_bytes(text, input.bytes + token.offset, token.length);
    text_add(text, token.action ? ")!" : ")");
    return;
  }
  char message[MESSAGE_SIZE];
  gramc_describe_lexical_fault(&scanner->fault, name, message, sizeof message);
  text_add_char(text, '[');
  add_bytes(text, input.bytes + token.offset, token.length);
  text_format(text, "|%zu: %s]", (size_t)scanner->fault.offset, message);
}

static void slide_window(gramc_window *window, uint64_t position, Literal input, size_t chunk) {
  const size_t old_end = (size_t)window->offset + window->length;
  const size_t end = chunk && old_end + chunk < input.length ? old_end + chunk : input.length;
  position -= position > 0;
  const size_t length = end - (size_t)position;
  free((void *)window->bytes);
  unsigned char *bytes = length ? memcpy(malloc(length), input.bytes + position, length) : NULL;
  *window = (gramc_window){bytes, length, position, !chunk || old_end == input.length};
}

const char *lexer_scan(const Lexer *lexer, Literal input, size_t chunk) {
  gramc_memory memory = {.limit = SIZE_MAX};
  gramc_scanner scanner = {.lexicon = lexer->tables, .memory = &memory};
  gramc_window window = {0};
  Text text = {.arena = test_arena()};
  for (;;) {
    gramc_token token;
    const gramc_scan_result result = gramc_scan(&scanner, &window, &token);
    if (result == GRAMC_SCAN_NO_MEMORY || (result == GRAMC_SCAN_MORE && window.is_last))
      ck_abort_msg("the scanner cannot go on: result %d", result);
    if (result == GRAMC_SCAN_MORE)
      slide_window(&window, scanner.position, input, chunk);
    else if (result == GRAMC_SCAN_TOKEN && !token.kind)
      break;
    else
      add_result(&text, lexer, &scanner, result, token, input);
  }
  free((void *)window.bytes);
  gramc_scanner_free(&scanner);
  ck_assert_uint_eq(memory.used, 0);
  return text_string(&text);
}

Literal literal_of(const char *string) {
  return (Literal){string, (uint32_t)strlen(string)};
}
