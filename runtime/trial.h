/* Trials with whichever engine the grammar needs: the probe, or the chart where ways can be many. */
#ifndef GRAMC_TRIAL_H
#define GRAMC_TRIAL_H

#include "parser.h"

/* Starts a trial just before the token at `index` in the queue; those before it must fit. */
GRAMC_INTERNAL bool gramc_trial_start(gramc_parser *parser, size_t index, gramc_trial *trial);
GRAMC_INTERNAL bool gramc_trial_advance(gramc_parser *parser, gramc_trial *trial, uint32_t kind);

/* About what the last gramc_trial_advance cost, where a token of a predictive parse is 1. */
GRAMC_INTERNAL size_t gramc_trial_work(const gramc_parser *parser);
/* Trials that go on alike for every input have, as a rule, the same hash. */
GRAMC_INTERNAL uint64_t gramc_trial_hash(const gramc_parser *parser, const gramc_trial *trial, uint64_t seed);

/* One stack of a trial: a state, over its own frames from `top` down, over `depth` of the parser's. */
typedef struct gramc_way {
  uint32_t state, top;
  size_t depth;
} gramc_way;

/* Spells out a shortest way to end the input after a trial, which must not go on meanwhile. */
typedef struct gramc_closing {
  gramc_way way;
  size_t steps_left;
} gramc_closing;

GRAMC_INTERNAL gramc_closing gramc_closing_start(gramc_parser *parser, const gramc_trial *trial);
/* The next token; GRAMC_END_SYMBOL behind the last, or where no way is found. */
GRAMC_INTERNAL uint32_t gramc_closing_next(gramc_parser *parser, gramc_closing *closing);

/* Lists the tokens that fit at `index`, in the parser's `errors.expected`. */
GRAMC_INTERNAL bool gramc_list_expected(gramc_parser *parser, size_t index);

#endif
