/* Fallback stretches. Earley starts at a fork, and reads on until one way forward is left. The tree is then
   chosen, and what is kept of it is the step that it takes at each fork. The machine parses the stretch with
   those in hand, and the chart is dropped. */
#ifndef GRAMC_STRETCH_H
#define GRAMC_STRETCH_H

#include "runtime/earley/chart.h"

/* Takes one more token, as gramc_chart_advance does, and forgets the trials before it. */
GRAMC_INTERNAL bool gramc_stretch_advance(gramc_chart *chart, gramc_trial *trial, uint32_t kind);

static inline bool gramc_has_one_way(const gramc_chart *chart, const gramc_trial *trial) {
  return trial->end - trial->first == 1 && chart->vertices.items[chart->tops.items[trial->first]].is_alone;
}

/* Lists the decisions of the best way through the tokens `kinds`. False after a failure. */
GRAMC_INTERNAL bool gramc_list_decisions(gramc_chart *chart, const gramc_trial *trial,
                                         const gramc_numbers *kinds, gramc_numbers *decisions);

#endif
