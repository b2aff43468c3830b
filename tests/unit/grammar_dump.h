/* Reads a grammar from a string, and writes what came of it as text that a test can compare. */
#ifndef TESTS_UNIT_GRAMMAR_DUMP_H
#define TESTS_UNIT_GRAMMAR_DUMP_H

#include "base/compiler.h"
#include "front/reader.h"
#include "tests/unit/harness.h"

typedef enum { DUMP_NOTHING, DUMP_RULES, DUMP_SYMBOLS, DUMP_LEXEMES, DUMP_YACC } DumpPart;

typedef struct {
  const char *text, *expected;
} GrammarCase;

/* The first line of each diagnostic and note, without the path where that is `path`. */
const char *message_lines(Diagnostics *diagnostics, const char *path);

/* `*messages` gets those lines. */
const Grammar *read_grammar_bytes(const char *path, const char *bytes, size_t length, const char **messages);

/* The messages, then the part of the grammar if there is one. */
const char *dump_grammar(const char *path, const char *text, DumpPart part);

/* Defines a test for each row of a table of GrammarCases. */
#define TEST_GRAMMARS(table, path, part)                                                                     \
  TEST_LOOP(reads_##table, COUNT_OF(table)) {                                                                \
    ck_assert_str_eq(dump_grammar((path), (table)[_i].text, (part)), (table)[_i].expected);                  \
  }                                                                                                          \
  END_TEST

#endif
