/* The list of errors, and what stops a parser. */
#ifndef GRAMC_ERRORS_H
#define GRAMC_ERRORS_H

#include "input.h"

enum {
  GRAMC_REPAIR_SIZE = 96,
  GRAMC_LONGEST_TAIL = 3, /* of a character, behind its first byte */
  GRAMC_EXCERPT_SIZE = 2 * GRAMC_EXCERPT_REACH + GRAMC_LONGEST_TAIL + 1
};

typedef struct gramc_recorded_error {
  gramc_error error;
  char *block; /* holds all that the error points to */
  size_t size;
  char *repair;      /* GRAMC_REPAIR_SIZE bytes of it */
  char *excerpt_end; /* where more of its line goes; NULL once the excerpt is whole */
} gramc_recorded_error;

/* Tokens that a repair might insert: those of another run, and one more. Run 0 is the empty one. */
typedef struct gramc_run_of_tokens {
  uint32_t before, token;
} gramc_run_of_tokens;

typedef struct gramc_repairs {
  GRAMC_ARRAY(gramc_run_of_tokens) runs;
  GRAMC_ARRAY(uint32_t) known;  /* hashes of the states that the search has been in; it forgets some */
  GRAMC_ARRAY(uint32_t) frames; /* of a gramc_closing */
  size_t pooled_work;           /* that the searches of this input have used */
  bool is_skipping;
} gramc_repairs;

typedef struct gramc_errors {
  GRAMC_ARRAY(gramc_recorded_error) list;
  gramc_error last; /* says why the parser failed, and so takes no memory */
  GRAMC_ARRAY(gramc_symbol) expected;
  uint32_t likeliest; /* of the expected tokens, the one that brings the end nearest */
  GRAMC_ARRAY(char) wording;
  gramc_repairs repairs;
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
GRAMC_INTERNAL bool gramc_is_expected(const gramc_errors *errors, uint32_t kind);

#if GRAMC_HAS_TEXT
/* Puts its message in `errors.wording`, with a NUL, from the tokens in `errors.expected`. */
GRAMC_INTERNAL void gramc_word_error(gramc_parser *parser, size_t index, bool is_tie);

/* `excerpt` has GRAMC_EXCERPT_SIZE bytes. */
GRAMC_INTERNAL void gramc_start_excerpt(const gramc_input *input, gramc_recorded_error *recorded,
                                        char *excerpt);
/* Is told of the text that comes after the window. */
GRAMC_INTERNAL void gramc_extend_excerpts(gramc_errors *errors, const char *text, size_t length);
#else
#define gramc_word_error(parser, index, is_tie) ((void)(is_tie))
#define gramc_start_excerpt(input, recorded, excerpt) ((void)0)
#define gramc_extend_excerpts(errors, text, length) ((void)0)
#endif

#endif
