/* What recovery reads from trials: how to end the input, and whether two trials are alike. */
#ifndef GRAMC_WAYS_H
#define GRAMC_WAYS_H

#include "runtime/recovery/recovery.h"

/* Starts a trial just before the token at `index` in the queue; those before it must fit. */
GRAMC_INTERNAL bool gramc_trial_at(const gramc_recovery *recovery, size_t index, gramc_trial *trial);

/* About what the last gramc_trial_advance cost, where a token with one way is 1. */
GRAMC_INTERNAL size_t gramc_trial_work(const gramc_recovery *recovery);
/* Trials that go on alike for every input have, as a rule, the same hash. */
GRAMC_INTERNAL uint64_t gramc_trial_hash(const gramc_recovery *recovery, const gramc_trial *trial,
                                         uint64_t seed);

/* One stack of a trial: a state, over its own frames from `top` down, over `depth` of the parser's. */
typedef struct gramc_way {
  uint32_t state, top;
  size_t depth;
} gramc_way;

/* Spells out a short way to end the input after a trial, which must not go on meanwhile. */
typedef struct gramc_closing {
  gramc_way way;
  uint32_t item; /* of its state, whose rule is being ended */
  size_t steps_left;
} gramc_closing;

GRAMC_INTERNAL gramc_closing gramc_closing_start(gramc_recovery *recovery, const gramc_trial *trial);
/* The next token; GRAMC_END_SYMBOL behind the last, or where no way is found. */
GRAMC_INTERNAL uint32_t gramc_closing_next(gramc_recovery *recovery, gramc_closing *closing);

#endif
