/* Lexers built from declarations, and what they make of an input. */
#ifndef TESTS_UNIT_LEXER_FIXTURE_H
#define TESTS_UNIT_LEXER_FIXTURE_H

#include "base/text.h"
#include "machine/lexicon_tables.h"
#include "tests/unit/grammar_dump.h"

typedef struct {
  const Grammar *grammar;
  const Dfa *dfa;              /* NULL after errors */
  const gramc_lexicon *tables; /* likewise */
  const char *messages;        /* as message_lines gives them */
  bool reached_limit;
} Lexer;

/* The declarations need no rules. */
Lexer lexer_try(const char *declarations);
/* Fails the test on an error. */
Lexer lexer_from(const char *declarations);

/* The tokens, as NAME(text), and the errors, as [text|offset of the fault: message]. The input comes `chunk`
   bytes at a time, or for 0 all at once, each window in a block of its exact size. */
const char *lexer_scan(const Lexer *lexer, Literal input, size_t chunk);

Literal literal_of(const char *string);

#endif
