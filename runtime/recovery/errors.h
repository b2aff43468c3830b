/* What the files that list and word errors call in each other. */
#ifndef GRAMC_ERRORS_H
#define GRAMC_ERRORS_H

#include "runtime/recovery/recovery.h"

/* Adds the error for the token at `index` in the queue. False after a failure. */
GRAMC_INTERNAL bool gramc_report(gramc_recovery *recovery, size_t index, bool is_tie);

/* Whether the list may grow. If not, the parser fails at the token at `index`. */
GRAMC_INTERNAL bool gramc_allows_error(gramc_recovery *recovery, size_t index);
/* Adds an error, with copies of `expected` and `wording`. False after a failure. */
GRAMC_INTERNAL bool gramc_record(gramc_recovery *recovery, gramc_error error);

static inline bool gramc_is_expected(const gramc_recovery *recovery, uint32_t kind) {
  for (size_t i = 0; i < recovery->expected.count; i++)
    if (recovery->expected.items[i] == (gramc_symbol)kind)
      return true;
  return false;
}

/* Puts its message in `wording`, with a NUL, from the tokens in `expected`. */
GRAMC_INTERNAL void gramc_word_error(gramc_recovery *recovery, size_t index, bool is_tie);

/* `excerpt` has GRAMC_EXCERPT_SIZE bytes. */
GRAMC_INTERNAL void gramc_start_excerpt(const gramc_input *input, gramc_recorded_error *recorded,
                                        char *excerpt);

/* Of the tokens that a message lists as expected. */
enum { GRAMC_MOST_NAMED = 8 };

/* These add to the message in hand. */
GRAMC_INTERNAL void gramc_word(gramc_recovery *recovery, const char *text, size_t length);
GRAMC_INTERNAL void gramc_say(gramc_recovery *recovery, const char *text);
#if GRAMC_HAS_CHARACTERS
GRAMC_INTERNAL void gramc_say_quoted_character(gramc_recovery *recovery, const gramc_token *token);
/* `closer` has been named already, unless it is 0. */
GRAMC_INTERNAL void gramc_say_expected_characters(gramc_recovery *recovery, uint32_t closer);
#endif

#endif
