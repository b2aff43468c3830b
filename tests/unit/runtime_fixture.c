#include "tests/unit/runtime_fixture.h"

#include <stdlib.h>
#include <string.h>

const char runtime_statements[] =
    "%token NAME \"name\" /\\p{L}+/\n"
    "%token STRING \"string\" /\"([^\"\\\\\\n]|\\\\[n\"])*\"/\n"
    "%skip /\\s+/\n"
    "%skip /#.*/\n"
    "%start file sum\n"
    "%%\n"
    "file : statement* ;\n"
    "statement : NAME '=' sum ';' | \"do\" statement* \"end\" | '|' pair ';' ;\n"
    "sum : sum '+' atom | atom ;\n"
    "atom : NAME | STRING | '(' sum ')' | '<<' NAME '>>' ;\n"
    "pair : one '!' | other '?' ;\n"
    "one : '[' one ']' | NAME ;\n"
    "other : '[' other ']' | NAME ;\n";

const Tables *runtime_tables(Arena *arena, const Analysis *analysis, bool always_falls_back) {
  Diagnostics *diagnostics = diagnostics_new(arena);
  const ConflictVector conflicts = conflicts_find(arena, analysis);
  const Machine *machine = machine_build(arena, analysis, &conflicts, diagnostics);
  const Dfa *dfa = dfa_build(arena, analysis->grammar, diagnostics);
  ck_assert(machine && dfa);
  return tables_build(arena, machine, dfa, always_falls_back ? TABLES_ALL_FORKS : TABLES_USUAL, diagnostics);
}

const gramc_tables *runtime_machine(const Grammar *grammar, bool always_falls_back) {
  const Analysis *analysis = analysis_run(test_arena(), grammar);
  return analysis->productive[grammar->start]
             ? &runtime_tables(test_arena(), analysis, always_falls_back)->runtime
             : NULL;
}

gramc_parser *runtime_parser(const char *grammar, bool always_falls_back, gramc_options options) {
  return gramc_create(runtime_machine(grammar_from_text(test_arena(), grammar), always_falls_back), &options);
}

gramc_symbol runtime_symbol(const gramc_parser *parser, const char *name) {
  for (gramc_symbol symbol = 0; gramc_symbol_name(parser, symbol); symbol++)
    if (strcmp(gramc_symbol_name(parser, symbol), name) == 0)
      return symbol;
  ck_abort_msg("no symbol is named %s", name);
  return -1;
}

gramc_status runtime_parse(gramc_parser *parser, const char *text, size_t chunk) {
  const size_t length = strlen(text);
  if (!chunk)
    return gramc_parse(parser, text, length);
  for (size_t at = 0; at < length; at += chunk) {
    const size_t size = length - at < chunk ? length - at : chunk;
    char *block = memcpy(malloc(size), text + at, size);
    gramc_feed(parser, block, size);
    free(block);
  }
  return gramc_finish(parser);
}

const char *runtime_errors(const gramc_parser *parser) {
  Text text = {.arena = test_arena()};
  for (size_t i = 0; i < gramc_error_count(parser); i++) {
    const gramc_error *error = gramc_error_at(parser, i);
    text_format(&text, "%s%zu:%zu: %s", i ? "\n" : "", error->line, error->column, error->message);
    if (*error->repair)
      text_format(&text, " [%s]", error->repair);
  }
  return text_string(&text);
}

const char *runtime_tree(const gramc_parser *parser) {
  char *bytes = NULL;
  size_t length = 0;
  FILE *stream = open_memstream(&bytes, &length);
  gramc_print_tree(parser, gramc_root(parser), stream);
  fclose(stream);
  const char *tree = arena_format(test_arena(), "%s", bytes);
  free(bytes);
  return tree;
}

const char *runtime_outcome(const gramc_parser *parser, gramc_status status) {
  Text text = {.arena = test_arena()};
  text_format(&text, "%d %s\n%s\n", status, runtime_tree(parser), runtime_errors(parser));
  for (size_t i = 0; i < gramc_error_count(parser); i++) {
    const gramc_error *error = gramc_error_at(parser, i);
    text_format(&text, "%zu+%zu %s@%zu %d:", (size_t)error->offset, error->length, error->excerpt,
                error->excerpt_offset, error->found);
    for (size_t j = 0; j < error->expected_count; j++)
      text_format(&text, " %d", error->expected[j]);
    text_add_char(&text, '\n');
  }
  return text_string(&text);
}

const char *runtime_steps(Arena *arena, gramc_parser *parser, const char *input, bool shows_error) {
  Text text = {.arena = arena};
  if (gramc_parse(parser, input, strlen(input)) != GRAMC_OK) {
    const gramc_error *error = gramc_error_at(parser, 0);
    text_format(&text, "error %u:", shows_error ? (unsigned)error->offset : 0);
    for (size_t i = 0; shows_error && i < error->expected_count; i++)
      text_format(&text, " %s", gramc_symbol_name(parser, error->expected[i]));
  }
  for (gramc_walk_step walk = gramc_walk_from(gramc_root(parser)); walk.node; gramc_walk_on(parser, &walk))
    if (!walk.is_leaving)
      text_add(&text, "(");
    else
      text_format(&text, "%u)", gramc_rule_of(parser, walk.node));
  return text_string(&text);
}
