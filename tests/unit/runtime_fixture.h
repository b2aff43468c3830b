/* Parsers on the linked runtime, and what they make of an input, as text. */
#ifndef TESTS_UNIT_RUNTIME_FIXTURE_H
#define TESTS_UNIT_RUNTIME_FIXTURE_H

#include "machine/tables.h"
#include "runtime/api/parser.h"
#include "tests/unit/harness.h"
#include "tests/unit/lexer_fixture.h"
#include "tests/unit/random_grammar.h"

/* Statements whose expressions are deterministic. What stands between bars needs a fallback stretch. */
extern const char runtime_statements[];

const Tables *runtime_tables(Arena *arena, const Analysis *analysis, bool always_falls_back);
/* NULL where the language is empty. */
const gramc_tables *runtime_machine(const Grammar *grammar, bool always_falls_back);
gramc_parser *runtime_parser(const char *grammar, bool always_falls_back, gramc_options options);
/* The symbol that the grammar spells so. */
gramc_symbol runtime_symbol(const gramc_parser *parser, const char *name);

/* Feeds `chunk` bytes at a time, each from a block of its exact size; for 0, parses the text whole. */
gramc_status runtime_parse(gramc_parser *parser, const char *text, size_t chunk);

/* One line for each error, as `line:column: message [repair]`. */
const char *runtime_errors(const gramc_parser *parser);
const char *runtime_tree(const gramc_parser *parser);
/* The status, the tree, and every field of each error. */
const char *runtime_outcome(const gramc_parser *parser, gramc_status status);
/* Parses, and gives the shifts and reductions, or else "error" and perhaps the first one. */
const char *runtime_steps(Arena *arena, gramc_parser *parser, const char *input, bool shows_error);

#endif
