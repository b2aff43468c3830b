/* Trials with whichever engine the grammar needs: the probe, or the chart where ways can be many. */
#ifndef GRAMC_TRIAL_H
#define GRAMC_TRIAL_H

#include "parser.h"

/* Starts a trial just before the token at `index` in the queue; those before it must fit. */
GRAMC_INTERNAL bool gramc_trial_start(gramc_parser *parser, size_t index, gramc_trial *trial);
GRAMC_INTERNAL bool gramc_trial_advance(gramc_parser *parser, gramc_trial *trial, uint32_t kind);

/* Lists the tokens that fit at `index`, in the parser's `errors.expected`. */
GRAMC_INTERNAL bool gramc_list_expected(gramc_parser *parser, size_t index);

#endif
