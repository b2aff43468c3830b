/* Among several trees, the one that yacc would choose with unlimited lookahead. */
#ifndef GRAMC_CHOICE_H
#define GRAMC_CHOICE_H

#include "runtime/earley/chart.h"

/* Takes a derivation of the tokens `kinds`. Returns one with one link all the way down, or 0 after a failure,
   and adds to the chart's `ties`. */
GRAMC_INTERNAL uint32_t gramc_choose(gramc_chart *chart, uint32_t derivation, const gramc_numbers *kinds);

/* Under %ordered each derivation has its own best tree, whatever is around it. This chooses only as far as
   several trees compete: what its links have `after` them may be left to choose from. */
GRAMC_INTERNAL uint32_t gramc_choose_first(gramc_chart *chart, uint32_t derivation,
                                           const gramc_numbers *kinds);

#endif
