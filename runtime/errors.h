/* The list of errors, and what stops a parser. */
#ifndef GRAMC_ERRORS_H
#define GRAMC_ERRORS_H

#include "machine.h"

enum { GRAMC_REPAIR_SIZE = 96 };

typedef struct gramc_recorded_error {
  gramc_error error;
  char *block; /* holds all that the error points to */
  size_t size;
  char *repair; /* GRAMC_REPAIR_SIZE bytes of it */
} gramc_recorded_error;

typedef struct gramc_errors {
  GRAMC_ARRAY(gramc_recorded_error) list;
  gramc_error last; /* says why the parser failed, and so takes no memory */
  GRAMC_ARRAY(gramc_symbol) expected;
  GRAMC_ARRAY(char) wording;
  size_t repair_at;    /* 1 + the index of the token at which a repair is due, or 0 */
  size_t quiet_shifts; /* an error before this many more tokens are shifted is part of the last one */
} gramc_errors;

/* Each stops the parser, and returns false. */
GRAMC_INTERNAL bool gramc_fail(gramc_parser *parser, gramc_status status, const char *message);
GRAMC_INTERNAL bool gramc_fail_memory(gramc_parser *parser);
/* Puts the failure at the next token. */
GRAMC_INTERNAL void gramc_locate_failure(gramc_parser *parser);

/* Adds the error for the token at `index` in the queue. False after the parser has stopped. */
GRAMC_INTERNAL bool gramc_report(gramc_parser *parser, size_t index, bool is_tie);
GRAMC_INTERNAL void gramc_clear_errors(gramc_parser *parser);

/* Appends its message to `errors.wording`, from the tokens in `errors.expected`. */
GRAMC_INTERNAL void gramc_word_error(gramc_parser *parser, size_t index, bool is_tie);
GRAMC_INTERNAL void gramc_word(gramc_parser *parser, const char *text, size_t length);

#endif
