#include "runtime/recovery/error_rules.h"
#include "runtime/recovery/errors.h"

GRAMC_INTERNAL void gramc_recovery_reset(gramc_recovery *recovery) {
  while (recovery->errors.count) {
    const gramc_recorded_error *recorded = &recovery->errors.items[--recovery->errors.count];
    gramc_resize(recovery->memory, recorded->block, recorded->size, 0);
  }
  recovery->whole_excerpts = recovery->repair_at = recovery->failure_at = recovery->repairs.pooled_work = 0;
  recovery->quiet_until = 0;
  recovery->repairs.is_skipping = recovery->has_given_up = false;
}

GRAMC_INTERNAL void gramc_recovery_release(gramc_recovery *recovery) {
  GRAMC_RELEASE(recovery->memory, recovery->errors);
  GRAMC_RELEASE(recovery->memory, recovery->expected);
  GRAMC_RELEASE(recovery->memory, recovery->wording);
  GRAMC_RELEASE(recovery->memory, recovery->repairs.runs);
  GRAMC_RELEASE(recovery->memory, recovery->repairs.known);
  GRAMC_RELEASE(recovery->memory, recovery->repairs.items);
}

static bool gramc_report_once(gramc_recovery *recovery, size_t index, bool is_tie) {
  return recovery->machine->shifts + index < recovery->quiet_until || gramc_report(recovery, index, is_tie);
}

/* Reports the token in front as it was met, before any reduction. Tells whether that is all that there is to
   do, since an error rule has taken over or there has been a failure. */
static bool gramc_report_and_raise(gramc_recovery *recovery, bool is_tie) {
  gramc_swap_anchor(recovery->machine);
  const bool is_well = gramc_report_once(recovery, 0, is_tie);
  gramc_swap_anchor(recovery->machine);
#if GRAMC_HAS_ERROR_RULES
  if (is_well && recovery->tables->has_error_rules && gramc_raise(recovery)) {
    gramc_lookahead_drop(recovery->lookahead);
    return true;
  }
#endif
  return !is_well;
}

/* A repaired input is not what the user wrote, so no action sees any more of it. */
static bool gramc_go_on_without_actions(gramc_recovery *recovery) {
  gramc_machine *machine = recovery->machine;
  gramc_discard_slots(&machine->values, 0);
  machine->values.are_wanted = false;
  recovery->has_given_up = !machine->options->recover;
  return machine->options->recover;
}

static void gramc_ask_for_repair(gramc_recovery *recovery, size_t index) {
  const gramc_flaw *flaw =
      gramc_flaw_of(recovery->machine, &gramc_queued_at(recovery->machine, index)->token);
  recovery->repair_at = index + 1;
  gramc_lookahead_drop(recovery->lookahead);
  if (gramc_go_on_without_actions(recovery) && flaw && gramc_suggests_utf16(&flaw->fault))
    recovery->has_given_up = true;
}

GRAMC_INTERNAL void gramc_reject(gramc_recovery *recovery) {
  gramc_machine *machine = recovery->machine;
  if (gramc_report_and_raise(recovery, false))
    return;
  gramc_swap_anchor(machine);
  machine->has_looked = false;
  machine->unconfirmed.count = 0;
  gramc_ask_for_repair(recovery, 0);
}

#if GRAMC_HAS_FORKS
/* An error rule takes over from the best of the ways that get that far. */
GRAMC_INTERNAL void gramc_reject_ahead(gramc_recovery *recovery, size_t index) {
  const bool has_error_rules = GRAMC_HAS_ERROR_RULES && recovery->tables->has_error_rules;
  if (has_error_rules)
    gramc_fork_give_in(recovery->lookahead);
  if (!recovery->memory->failure && gramc_report_once(recovery, index, false) && !has_error_rules)
    gramc_ask_for_repair(recovery, index);
}

GRAMC_INTERNAL bool gramc_refuse_tie(gramc_recovery *recovery) {
  return !gramc_report_and_raise(recovery, true) && gramc_go_on_without_actions(recovery);
}
#endif
