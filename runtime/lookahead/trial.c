/* Trials use the probe, or the chart where ways can be many. */
#include "runtime/lookahead/lookahead.h"

GRAMC_INTERNAL void gramc_lookahead_init(gramc_lookahead *lookahead, gramc_stack *stack, uint64_t max_work) {
  lookahead->stack = lookahead->probe.stack = stack;
#if GRAMC_HAS_FALLBACK
  lookahead->chart.stack = stack;
  lookahead->chart.tables = stack->tables;
  lookahead->chart.memory = stack->memory;
  lookahead->chart.max_work = max_work;
  lookahead->chart.work = lookahead->chart.allowance = 0;
#else
  (void)max_work;
#endif
  gramc_lookahead_drop(lookahead);
}

GRAMC_INTERNAL void gramc_lookahead_release(gramc_lookahead *lookahead) {
  gramc_memory *memory = lookahead->stack->memory;
  GRAMC_RELEASE(memory, lookahead->probe.entries);
  GRAMC_RELEASE(memory, lookahead->probe.ways);
  GRAMC_RELEASE(memory, lookahead->probe.branches);
  GRAMC_RELEASE(memory, lookahead->kinds);
  GRAMC_RELEASE(memory, lookahead->decisions);
#if GRAMC_HAS_FALLBACK
  gramc_chart_release(&lookahead->chart);
#endif
}

GRAMC_INTERNAL bool gramc_trial_start(gramc_lookahead *lookahead, gramc_trial *trial) {
#if GRAMC_HAS_FALLBACK
  lookahead->has_stretch = false;
  if (lookahead->stack->tables->has_fallback)
    return gramc_chart_start(&lookahead->chart, false, trial);
#endif
  return gramc_probe_start(&lookahead->probe, 0, false, trial);
}

GRAMC_INTERNAL bool gramc_trial_advance(gramc_lookahead *lookahead, gramc_trial *trial, uint32_t kind) {
#if GRAMC_HAS_FALLBACK
  if (lookahead->stack->tables->has_fallback)
    return gramc_chart_advance(&lookahead->chart, trial, kind);
#endif
  return gramc_probe_advance(&lookahead->probe, trial, kind);
}

GRAMC_INTERNAL bool gramc_fits(gramc_lookahead *lookahead, uint32_t kind) {
  gramc_trial trial;
  if (gramc_probe_start(&lookahead->probe, 0, true, &trial) &&
      gramc_probe_advance(&lookahead->probe, &trial, kind))
    return true;
  return lookahead->probe.has_given_up && gramc_trial_start(lookahead, &trial) &&
         gramc_trial_advance(lookahead, &trial, kind);
}
