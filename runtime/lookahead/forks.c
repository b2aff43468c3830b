/* Which step to take at a fork. */
#include "runtime/earley/stretch.h"
#include "runtime/lookahead/lookahead.h"

static const gramc_step_index *gramc_steps_of(const gramc_lookahead *lookahead, const gramc_fork *fork) {
  return &lookahead->stack->tables->lists[fork->steps];
}

static gramc_verdict gramc_decide(gramc_lookahead *lookahead, uint32_t step, bool is_tie) {
  return GRAMC_APPEND(lookahead->stack->memory, lookahead->decisions, gramc_decision(step, is_tie))
             ? GRAMC_VERDICT_DECIDED
             : GRAMC_VERDICT_MISFIT;
}

/* Decides each fork on a way. Its trail runs backwards. */
static gramc_verdict gramc_decide_way(gramc_lookahead *lookahead, const gramc_probe_way *way) {
  const gramc_probe_entry *entries = lookahead->probe.entries.items;
  size_t count = 0;
  for (uint32_t at = way->trail; at; at = entries[at - 1].previous)
    count++;
  if (!gramc_extend_numbers(lookahead->stack->memory, &lookahead->decisions, count))
    return GRAMC_VERDICT_MISFIT;
  for (uint32_t at = way->trail; at; at = entries[at - 1].previous)
    lookahead->decisions.items[--count] = entries[at - 1].value;
  return GRAMC_VERDICT_DECIDED;
}

/* Runs the probe over the tokens so far. */
static bool gramc_probe_tokens(gramc_lookahead *lookahead, uint32_t step, bool wants_one,
                               gramc_trial *trial) {
  bool fits = gramc_probe_start(&lookahead->probe, step, wants_one, trial);
  for (size_t i = 0; fits && i < lookahead->kinds.count; i++)
    fits = gramc_probe_advance(&lookahead->probe, trial, lookahead->kinds.items[i]);
  return fits;
}

#if GRAMC_HAS_FALLBACK
/* Opens a stretch with the tokens so far, or gives the open one the last of them. */
static gramc_verdict gramc_fall_back(gramc_lookahead *lookahead) {
  gramc_chart *chart = &lookahead->chart;
  const gramc_numbers *kinds = &lookahead->kinds;
  const bool goes_on = lookahead->is_falling_back && lookahead->has_stretch;
  if (!goes_on && !gramc_chart_start(chart, !lookahead->may_leap, &lookahead->stretch))
    return GRAMC_VERDICT_MISFIT;
  lookahead->is_falling_back = lookahead->has_stretch = true;
  for (size_t i = goes_on ? kinds->count - 1 : 0; i < kinds->count; i++)
    if (!gramc_stretch_advance(chart, &lookahead->stretch, kinds->items[i]))
      return GRAMC_VERDICT_MISFIT;
  if (!gramc_has_one_way(chart, &lookahead->stretch))
    return GRAMC_VERDICT_MORE;
  if (!chart->records)
    return GRAMC_VERDICT_LEAP;
  return gramc_list_decisions(chart, &lookahead->stretch, kinds, &lookahead->decisions)
             ? GRAMC_VERDICT_DECIDED
             : GRAMC_VERDICT_MISFIT;
}
#else
/* The tables promise that the tokens to come decide. */
static gramc_verdict gramc_fall_back(const gramc_lookahead *lookahead) {
  (void)lookahead;
  return GRAMC_VERDICT_MORE;
}
#endif

/* Several steps take the tokens so far. Even where no number of tokens is sure to decide, a few often do, and
   the probe costs far less than the fallback. */
static gramc_verdict gramc_want_more(gramc_lookahead *lookahead, const gramc_fork *fork, size_t way_count) {
  const gramc_numbers *kinds = &lookahead->kinds;
  const uint32_t most = lookahead->stack->tables->most_peeks;
  const bool may_peek =
      kinds->count < most && way_count <= most && kinds->items[kinds->count - 1] != GRAMC_END_SYMBOL;
  return fork->flags & GRAMC_PEEKS || may_peek ? GRAMC_VERDICT_MORE : gramc_fall_back(lookahead);
}

/* A token that can follow somewhere often cannot follow here. */
static gramc_verdict gramc_ask_stack(gramc_lookahead *lookahead, const gramc_fork *fork) {
  const gramc_step_index *steps = gramc_steps_of(lookahead, fork);
  uint32_t fitting = 0, step = 0;
  gramc_trial trial;
  for (uint32_t i = 0; i < fork->step_count && fitting < 2; i++) {
    if (steps[i] < lookahead->stack->tables->first_reduction ||
        gramc_probe_tokens(lookahead, steps[i], true, &trial)) {
      step = steps[i];
      fitting++;
    } else if (lookahead->probe.has_given_up) {
      return gramc_fall_back(lookahead);
    }
  }
  if (fitting < 2)
    return fitting ? gramc_decide(lookahead, step, false) : GRAMC_VERDICT_MISFIT;
  return fork->flags & GRAMC_PREFERS_FIRST ? GRAMC_VERDICT_MORE : gramc_want_more(lookahead, fork, fitting);
}

/* The first step takes the tokens so far, and wins unless the other can go on in a way that it cannot. */
static gramc_verdict gramc_prefer_first(gramc_lookahead *lookahead, const gramc_fork *fork) {
  const bool is_tie = fork->flags & GRAMC_IS_TIE;
  if (lookahead->kinds.count == 2 &&
      gramc_has_rival(lookahead->stack->tables, fork, lookahead->kinds.items[1]))
    return gramc_want_more(lookahead, fork, fork->step_count);
  return gramc_decide(lookahead, gramc_steps_of(lookahead, fork)[is_tie], is_tie);
}

/* Runs the probe down all ways. It goes on from the last token, unless it has had another use since. */
static bool gramc_probe_all(gramc_lookahead *lookahead) {
  const gramc_numbers *kinds = &lookahead->kinds;
  const bool goes_on = lookahead->probe.mark == kinds->count - 1;
  const bool fits =
      goes_on ? gramc_probe_advance(&lookahead->probe, &lookahead->peek, kinds->items[kinds->count - 1])
              : gramc_probe_tokens(lookahead, 0, false, &lookahead->peek);
  lookahead->probe.mark = fits ? kinds->count : 0;
  return fits;
}

static gramc_verdict gramc_peek(gramc_lookahead *lookahead, const gramc_fork *fork) {
  const uint32_t first = gramc_steps_of(lookahead, fork)[0];
  const bool prefers_first =
      fork->flags & GRAMC_PREFERS_FIRST && (fork->flags & GRAMC_PEEKS || lookahead->kinds.count == 2);
  gramc_trial trial;
  if (prefers_first && gramc_probe_tokens(lookahead, first, true, &trial))
    return gramc_prefer_first(lookahead, fork);
  if (!gramc_probe_all(lookahead))
    return lookahead->probe.has_given_up ? gramc_fall_back(lookahead) : GRAMC_VERDICT_MISFIT;
  trial = lookahead->peek;
  const gramc_probe_way *best = &lookahead->probe.ways.items[trial.first];
  if (prefers_first && best->first_step == first)
    return gramc_prefer_first(lookahead, fork);
  if (trial.end - trial.first == 1)
    return gramc_decide_way(lookahead, best);
  const bool ways_agree = lookahead->probe.ways.items[trial.end - 1].first_step == best->first_step;
  return ways_agree ? gramc_decide(lookahead, best->first_step, false)
                    : gramc_want_more(lookahead, fork, trial.end - trial.first);
}

static gramc_verdict gramc_judge_fork(gramc_lookahead *lookahead, const gramc_fork *fork) {
  if (lookahead->is_falling_back || gramc_falls_back_at_once(lookahead->stack->tables, fork))
    return gramc_fall_back(lookahead);
  if (fork->step_count > 1)
    return lookahead->kinds.count > 1 ? gramc_peek(lookahead, fork) : gramc_ask_stack(lookahead, fork);
  return fork->flags & GRAMC_IS_TIE || gramc_fits(lookahead, lookahead->kinds.items[0])
             ? GRAMC_VERDICT_DECIDED
             : GRAMC_VERDICT_MISFIT;
}

GRAMC_INTERNAL gramc_verdict gramc_fork_take(gramc_lookahead *lookahead, const gramc_fork *fork,
                                             uint32_t kind) {
  const size_t count = lookahead->kinds.count;
  lookahead->decisions.count = lookahead->next_decision = 0;
  lookahead->probe.mark = count ? lookahead->probe.mark : 0;
  if (!GRAMC_APPEND(lookahead->stack->memory, lookahead->kinds, kind))
    return GRAMC_VERDICT_MISFIT;
  const gramc_verdict verdict = gramc_judge_fork(lookahead, fork);
  if (verdict == GRAMC_VERDICT_MISFIT && !count)
    lookahead->is_falling_back = false;
  lookahead->kinds.count = count + (verdict != GRAMC_VERDICT_MISFIT);
  return lookahead->stack->memory->failure ? GRAMC_VERDICT_MISFIT : verdict;
}

GRAMC_INTERNAL void gramc_fork_give_in(gramc_lookahead *lookahead) {
  gramc_trial trial;
  if (!lookahead->is_falling_back && gramc_probe_tokens(lookahead, 0, false, &trial)) {
    gramc_decide_way(lookahead, &lookahead->probe.ways.items[trial.first]);
    return;
  }
#if GRAMC_HAS_FALLBACK
  if (!lookahead->is_falling_back)
    gramc_fall_back(lookahead);
  if (!lookahead->stack->memory->failure)
    gramc_list_decisions(&lookahead->chart, &lookahead->stretch, &lookahead->kinds, &lookahead->decisions);
#endif
}

GRAMC_INTERNAL gramc_turn gramc_fork_turn(gramc_lookahead *lookahead, const gramc_fork *fork) {
  const gramc_tables *tables = lookahead->stack->tables;
  const gramc_step_index *steps = gramc_steps_of(lookahead, fork);
  gramc_turn turn = {steps[0], fork->step_count == 1 && fork->flags & GRAMC_IS_TIE};
  lookahead->kinds.count = 0;
  lookahead->is_falling_back = false;
  if (!gramc_needs_decision(tables, fork))
    return turn;
  const uint32_t decision = lookahead->decisions.items[lookahead->next_decision++];
  turn.is_tie |= decision % 2;
  turn.step = decision / 2 == GRAMC_ANY_SHIFT ? steps[0] : decision / 2;
  return turn;
}
