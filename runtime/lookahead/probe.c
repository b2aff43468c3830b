#include "runtime/lookahead/probe.h"

/* Only a way that has left this many frames behind looks for a memo of the rest. */
enum { GRAMC_SHORT_DESCENT = 8 };

GRAMC_INTERNAL bool gramc_probe_start(gramc_probe *probe, uint32_t step, bool wants_one, gramc_trial *trial) {
  const gramc_probe_way way = {probe->stack->state, 0, (uint32_t)probe->stack->frames.count, step, step, 0};
  probe->ways.count = probe->mark = 0;
  probe->wants_one = wants_one;
  probe->has_given_up = false;
  *trial = (gramc_trial){0, 1, 0};
  return GRAMC_APPEND(probe->stack->memory, probe->ways, way);
}

static inline bool gramc_probe_push(gramc_probe *probe, uint32_t *last, uint32_t value) {
  const gramc_probe_entry entry = {value, *last};
  *last = (uint32_t)probe->entries.count + 1;
  return GRAMC_APPEND(probe->stack->memory, probe->entries, entry);
}

static inline bool gramc_probe_reduce(gramc_probe *probe, gramc_probe_way *way,
                                      const gramc_production *production, uint32_t kind, bool may_leap) {
  gramc_stack *stack = probe->stack;
  uint32_t left = production->length;
  if (!left && !gramc_probe_push(probe, &way->top, way->state))
    return false;
  for (; left > 1 && way->top; left--)
    way->top = probe->entries.items[way->top - 1].previous;
  if (way->top) {
    way->state = gramc_state_after(stack->tables, probe->entries.items[way->top - 1].value, production->head);
    return true;
  }
  gramc_completion last = {way->depth - (left - 1), production->head};
  if (may_leap)
    last = gramc_last_completion(stack, last, kind);
  way->depth = last.depth;
  way->state = gramc_state_after(stack->tables, stack->frames.items[last.depth - 1].state, last.symbol);
  return true;
}

/* The last branch goes first on the list, so the preferred one is followed first. */
static bool gramc_probe_fork(gramc_probe *probe, const gramc_probe_way *way, const gramc_fork *fork) {
  for (uint32_t i = fork->step_count; i--;) {
    gramc_probe_way branch = *way;
    branch.step = probe->stack->tables->lists[fork->steps + i];
    branch.first_step = way->first_step ? way->first_step : branch.step;
    if (!gramc_probe_push(probe, &branch.trail, gramc_decision(branch.step, false)) ||
        !GRAMC_APPEND(probe->stack->memory, probe->branches, branch))
      return false;
  }
  return true;
}

static bool gramc_probe_follow(gramc_probe *probe, gramc_probe_way way, uint32_t kind) {
  const gramc_tables *tables = probe->stack->tables;
  uint32_t step = way.step ? way.step : gramc_sole_step(tables, way.state, kind);
  const uint32_t depth = way.depth;
  for (const gramc_production *production; (production = gramc_production_of(tables, step)) != NULL;
       step = gramc_sole_step(tables, way.state, kind))
    if (!gramc_probe_reduce(probe, &way, production, kind, depth - way.depth > GRAMC_SHORT_DESCENT))
      return false;
  if (step >= tables->error_step)
    return !gramc_fork_of(tables, step) || gramc_probe_fork(probe, &way, gramc_fork_of(tables, step));
  if (!gramc_probe_push(probe, &way.top, way.state))
    return false;
  way.state = step;
  way.step = 0;
  return GRAMC_APPEND(probe->stack->memory, probe->ways, way);
}

GRAMC_INTERNAL bool gramc_probe_advance(gramc_probe *probe, gramc_trial *trial, uint32_t kind) {
  const gramc_tables *tables = probe->stack->tables;
  size_t branches_left = tables->has_fallback ? tables->most_branches : SIZE_MAX, next = trial->first;
  probe->ways.count = trial->end;
  probe->entries.count = trial->frame_count;
  probe->branches.count = 0;
  while ((probe->branches.count || next < trial->end) &&
         !(probe->wants_one && probe->ways.count > trial->end)) {
    probe->has_given_up = probe->branches.count && !branches_left--;
    if (probe->has_given_up ||
        !gramc_probe_follow(probe,
                            probe->branches.count ? probe->branches.items[--probe->branches.count]
                                                  : probe->ways.items[next++],
                            kind))
      return false;
  }
  if (probe->ways.count == trial->end)
    return false;
  *trial = (gramc_trial){trial->end, probe->ways.count, probe->entries.count};
  return true;
}
