/* Parsing with a textbook's engine in place of the runtime's, on the runtime's lexer and tree. */
#ifndef EXPLAIN_ENGINES_TEXTBOOK_H
#define EXPLAIN_ENGINES_TEXTBOOK_H

#include "base/diagnostics.h"
#include "explain/engines/engines.h"
#include "explain/token_sentences.h"

enum { MOST_TEXTBOOK_WORK = 100000000 };

typedef struct {
  const Analysis *analysis;
  Recognizer *recognize;
  Lookahead *lookahead;    /* for an engine that finds trees, and else NULL */
  const TokenNames *names; /* NULL where sentences are text */
  uint64_t most_work;
  FILE *trace; /* or NULL */
} Textbook;

/* Returns NULL after reporting a limit. */
Lookahead *textbook_productions(Arena *arena, const Analysis *analysis, Diagnostics *diagnostics);

/* Reports the first useful rule that would make backtracking go on for ever; false where there is none. */
bool textbook_refuse_left_recursion(const Analysis *analysis, Diagnostics *diagnostics);

/* As gramc_parse. Errors are defined without reference to an engine, so the runtime words them. */
gramc_status textbook_parse(const Textbook *textbook, gramc_parser *parser, gramc_text sentence);

#endif
