#include "runtime/recovery/repair.h"

/* Reads the tokens up to the horizon into the queue. */
static bool gramc_read_to_horizon(gramc_scout *scout) {
  gramc_machine *machine = scout->recovery->machine;
  for (;;) {
    const size_t length = gramc_queue_length(machine);
    scout->horizon = length - scout->index < scout->range ? length - scout->index : scout->range;
    if (scout->horizon == scout->range ||
        (scout->horizon && gramc_queued_at(machine, length - 1)->token.kind == GRAMC_END_SYMBOL))
      return true;
    if (!gramc_read_token(machine, length))
      return machine->input.is_prefix && !machine->memory->failure;
  }
}

static bool gramc_find_start(gramc_scout *scout) {
  scout->has_start = scout->has_start || gramc_trial_at(scout->recovery, scout->index, &scout->start);
  return scout->has_start;
}

#if GRAMC_HAS_RESCANS
enum { GRAMC_BYTES_OF_A_TOKEN = 8, GRAMC_BYTES_FOR_WORK = 32 };

/* Reads a token that is to be deleted, as the parser would have it at the error. */
static bool gramc_read_at_error(gramc_scout *scout, size_t distance) {
  gramc_recovery *recovery = scout->recovery;
  if (scout->index + distance < gramc_queue_length(recovery->machine))
    return true;
  if (!gramc_find_start(scout))
    return false;
  recovery->lookahead->place = &scout->start;
  const bool is_read = gramc_read_token(recovery->machine, scout->index + distance) != NULL;
  recovery->lookahead->place = NULL;
  return is_read;
}

/* The horizon is a number of bytes, so that it is the same for each edit, and however the input is cut. */
static bool gramc_find_horizon(gramc_scout *scout) {
  const gramc_input *input = &scout->recovery->machine->input;
  const size_t left = (size_t)(input->window.offset + input->window.length - input->scanner.position);
  const size_t most = scout->range * GRAMC_BYTES_OF_A_TOKEN;
  /* A byte makes a token and a DEDENT at most, and the end of the input closes what is open. */
  const size_t most_tokens = gramc_queue_length(scout->recovery->machine) - scout->index + 3 +
                             2 * (left < most ? left : most) + input->scanner.context.line.level;
  scout->window = input->window;
  scout->window.length -= left > most ? left - most : 0;
  scout->window.is_last &= left <= most;
  scout->horizon = most_tokens < scout->range ? most_tokens : scout->range;
  return left > most || input->window.is_last;
}

/* No edit mends a line further on whose indentation is wrong, so that can be passed over. */
static gramc_token gramc_scan_ahead(gramc_scout *scout, const gramc_trial *trial, bool passes_indentation) {
  gramc_recovery *recovery = scout->recovery;
  gramc_input *input = &recovery->machine->input;
  gramc_token token = {0, 0, 0, 0};
  gramc_scan_result result = GRAMC_SCAN_SKIPPED;
  recovery->lookahead->place = trial;
  while (result == GRAMC_SCAN_SKIPPED || result == GRAMC_SCAN_SEQUEL ||
         (passes_indentation && result == GRAMC_SCAN_MISALIGNED))
    result = gramc_scan(&input->scanner, &scout->window, &token);
  recovery->lookahead->place = NULL;
  const bool is_end = result == GRAMC_SCAN_TOKEN ? token.kind == GRAMC_END_SYMBOL
                                                 : input->scanner.fault.cause == GRAMC_CAUSE_OPEN_MODE;
  if (gramc_has_stalled(result) || (input->is_prefix && is_end))
    token.kind = GRAMC_BEYOND;
  else if (result != GRAMC_SCAN_TOKEN)
    token.kind = recovery->tables->token_count;
  return token;
}

/* Marks the place behind each number of deleted tokens. */
static void gramc_mark_deletions(gramc_scout *scout) {
  gramc_machine *machine = scout->recovery->machine;
  gramc_scanner *scanner = &machine->input.scanner;
  const size_t queued = gramc_queue_length(machine) - scout->index;
  scout->now = gramc_mark_scanner(scanner);
  scout->kept = queued == 1 && gramc_can_take_back(machine) ? 0 : queued;
  if (!scout->kept)
    gramc_unscan(scanner, &gramc_queued_at(machine, scout->index)->token);
  scout->behind[0] = gramc_mark_scanner(scanner);
  gramc_go_to_mark(scanner, &scout->now);
  for (size_t count = 0; count < scout->most_deleted; count++) {
    const uint32_t kind = count < queued ? gramc_queued_at(machine, scout->index + count)->token.kind
                                         : gramc_scan_ahead(scout, &scout->start, false).kind;
    if (kind == GRAMC_END_SYMBOL || kind == GRAMC_BEYOND)
      scout->most_deleted = count;
    scout->behind[count + 1] = gramc_mark_scanner(scanner);
  }
}

static bool gramc_start_rescans(gramc_scout *scout) {
  const gramc_machine *machine = scout->recovery->machine;
  scout->horizon = 0;
  if (!gramc_read_at_error(scout, 0))
    return machine->input.is_prefix && !machine->memory->failure;
  if (!gramc_find_horizon(scout) || !gramc_find_start(scout))
    return false;
  if (gramc_queued_at(machine, scout->index)->token.kind == GRAMC_END_SYMBOL)
    scout->horizon = 1;
  gramc_mark_deletions(scout);
  return true;
}

/* Brackets and %after follow the tokens as the edit leaves them. Modes and levels follow the text. */
static void gramc_tell_scanner(const gramc_scout *scout, gramc_edit edit) {
  gramc_context *context = &scout->recovery->machine->input.scanner.context;
  const gramc_run_of_tokens *run = edit.run ? &scout->recovery->repairs.runs.items[edit.run] : NULL;
  const size_t brackets = scout->behind[0].context.nesting.brackets;
  context->nesting.brackets =
      run ? (brackets > run->closes ? brackets - run->closes : 0) + run->opens : brackets;
  if (edit.deleted >= scout->kept)
    context->last = run ? run->token : scout->now.context.earlier;
}

static void gramc_stop_rescans(gramc_scout *scout, const gramc_edit *edit, char *words) {
  gramc_machine *machine = scout->recovery->machine;
  gramc_go_to_mark(&machine->input.scanner, &scout->now);
  gramc_drop_marks(&machine->input.scanner);
  if (!edit || (!edit->deleted && !edit->run) ||
      (edit->deleted && !gramc_read_at_error(scout, edit->deleted - 1)))
    return;
  gramc_apply_edit(scout->recovery, scout->index, *edit, words);
  if (!edit->deleted && !scout->kept)
    gramc_unread(machine, gramc_queue_length(machine) - 1, &scout->behind[0]);
  gramc_tell_scanner(scout, *edit);
}
#endif

GRAMC_INTERNAL bool gramc_scout_start(gramc_scout *scout, size_t most_deleted) {
  scout->most_deleted = most_deleted;
#if GRAMC_HAS_RESCANS
  scout->rescans = gramc_needs_rescans(&scout->recovery->machine->input);
  if (scout->rescans)
    return gramc_start_rescans(scout);
#endif
  if (!gramc_read_to_horizon(scout))
    return false;
  if (scout->horizon && most_deleted >= scout->horizon)
    scout->most_deleted = scout->horizon - 1;
  return gramc_find_start(scout);
}

GRAMC_INTERNAL void gramc_scout_edit(gramc_scout *scout, gramc_edit edit) {
#if GRAMC_HAS_RESCANS
  const bool is_empty = !edit.deleted && !edit.run;
  if (!scout->rescans)
    return;
  gramc_go_to_mark(&scout->recovery->machine->input.scanner,
                   is_empty ? &scout->now : &scout->behind[edit.deleted]);
  scout->queued = is_empty && !scout->kept ? 1 : scout->kept;
  if (!is_empty)
    gramc_tell_scanner(scout, edit);
#else
  (void)scout, (void)edit;
#endif
}

GRAMC_INTERNAL gramc_token gramc_scout_next(gramc_scout *scout, size_t distance, const gramc_trial *trial,
                                            size_t *work) {
#if GRAMC_HAS_RESCANS
  if (scout->rescans && distance >= scout->queued) {
    const gramc_scanner *scanner = &scout->recovery->machine->input.scanner;
    const uint64_t before = scanner->position;
    const gramc_token token = gramc_scan_ahead(scout, trial, true);
    *work += (size_t)(scanner->position - before) / GRAMC_BYTES_FOR_WORK;
    return token;
  }
#endif
  (void)trial, (void)work;
  return gramc_queued_at(scout->recovery->machine, scout->index + distance)->token;
}

GRAMC_INTERNAL uint64_t gramc_scout_hash(const gramc_scout *scout) {
#if GRAMC_HAS_RESCANS
  const gramc_scanner *scanner = &scout->recovery->machine->input.scanner;
  if (scout->rescans)
    return (scanner->position << 32) + ((uint64_t)scanner->context.nesting.brackets << 56);
#endif
  (void)scout;
  return 0;
}

GRAMC_INTERNAL void gramc_scout_stop(gramc_scout *scout, const gramc_edit *edit, char *words) {
#if GRAMC_HAS_RESCANS
  if (scout->rescans) {
    gramc_stop_rescans(scout, edit, words);
    return;
  }
#endif
  if (edit)
    gramc_apply_edit(scout->recovery, scout->index, *edit, words);
}
