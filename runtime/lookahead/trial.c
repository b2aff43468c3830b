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

#if GRAMC_HAS_SOFT_TOKENS
/* A trial that has taken the tokens which have been read. */
static bool gramc_trial_so_far(gramc_lookahead *lookahead, gramc_trial *trial) {
  if (lookahead->place) {
    *trial = *lookahead->place;
    return true;
  }
#if GRAMC_HAS_FALLBACK
  if (lookahead->is_falling_back && lookahead->has_stretch) {
    *trial = lookahead->stretch;
    return true;
  }
#endif
  bool fits = gramc_trial_start(lookahead, trial);
  for (size_t i = 0; fits && i < lookahead->kinds.count; i++)
    fits = gramc_trial_advance(lookahead, trial, lookahead->kinds.items[i]);
  return fits;
}

GRAMC_INTERNAL bool gramc_can_follow(gramc_lookahead *lookahead, uint32_t before, size_t count,
                                     uint32_t kind) {
  const gramc_tables *tables = lookahead->stack->tables;
  if (!lookahead->place && !lookahead->kinds.count && !count) {
    const uint32_t step = gramc_step_at(tables, lookahead->stack->state, kind);
    return step < tables->first_reduction || (step != tables->error_step && gramc_fits(lookahead, kind));
  }
  gramc_trial trial;
  bool fits = gramc_trial_so_far(lookahead, &trial);
  for (; fits && count; count--)
    fits = gramc_trial_advance(lookahead, &trial, before);
  return fits && gramc_trial_advance(lookahead, &trial, kind);
}
#endif
