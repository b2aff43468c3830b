#include "runtime/recovery/errors.h"

#include "runtime/recovery/ways.h"

#include <string.h>

GRAMC_INTERNAL bool gramc_list_expected(gramc_recovery *recovery, size_t index) {
  const uint32_t count = recovery->tables->token_count;
  gramc_trial start;
  recovery->expected.count = 0;
  if (!gramc_trial_at(recovery, index, &start))
    return false;
  gramc_closing closing = gramc_closing_start(recovery, &start);
  recovery->likeliest = gramc_closing_next(recovery, &closing);
  /* The end of the input comes last, where a reader expects it. */
  for (uint32_t i = GRAMC_ERROR_SYMBOL + 1; i <= count && !recovery->memory->failure; i++) {
    gramc_trial trial = start;
    if (gramc_trial_advance(recovery->lookahead, &trial, i % count))
      (void)GRAMC_APPEND(recovery->memory, recovery->expected, (gramc_symbol)(i % count));
  }
  return !recovery->memory->failure;
}

GRAMC_INTERNAL bool gramc_allows_error(gramc_recovery *recovery, size_t index) {
  if (recovery->errors.count < recovery->machine->options->max_errors)
    return true;
  recovery->failure_at = index;
  return gramc_fail(recovery->memory, GRAMC_LIMIT, "the input has too many errors (max_errors)");
}

GRAMC_INTERNAL bool gramc_record(gramc_recovery *recovery, gramc_error error) {
  const size_t listed = recovery->expected.count * sizeof(gramc_symbol);
  const size_t size = listed + recovery->wording.count + GRAMC_REPAIR_SIZE + GRAMC_EXCERPT_SIZE;
  if (recovery->memory->failure || !GRAMC_RESERVE(recovery->memory, recovery->errors, 1))
    return false;
  void *block = gramc_resize(recovery->memory, NULL, 0, size);
  if (!block)
    return false;
  char *wording = (char *)block + listed, *repair = wording + recovery->wording.count;
  error.expected = listed ? memcpy(block, recovery->expected.items, listed) : block;
  error.expected_count = recovery->expected.count;
  error.message = memcpy(wording, recovery->wording.items, recovery->wording.count);
  error.repair = repair;
  *repair = '\0';
  gramc_recorded_error *recorded = &recovery->errors.items[recovery->errors.count++];
  *recorded = (gramc_recorded_error){error, block, size, repair, NULL};
  gramc_start_excerpt(&recovery->machine->input, recorded, repair + GRAMC_REPAIR_SIZE);
  return true;
}

/* A token that never ends is shown where it starts, and a wrong character in a long one where it stands. */
static uint64_t gramc_blamed_offset(const gramc_recovery *recovery, const gramc_token *token) {
  const gramc_flaw *flaw = gramc_flaw_of(recovery->machine, token);
  if (!flaw || flaw->fault.cause == GRAMC_CAUSE_END || flaw->fault.character == '\n' ||
      flaw->fault.character == '\r' || gramc_is_broken_literal(recovery->tables, flaw))
    return token->offset;
  return flaw->fault.offset;
}

static gramc_symbol gramc_found_symbol(const gramc_recovery *recovery, const gramc_token *token) {
  const gramc_flaw *flaw = gramc_flaw_of(recovery->machine, token);
  if (flaw && gramc_is_forbidden(&flaw->fault) && flaw->kind)
    return (gramc_symbol)flaw->kind;
  return token->kind < recovery->tables->token_count ? (gramc_symbol)token->kind : -1;
}

static void gramc_unexpect(gramc_recovery *recovery, gramc_symbol token) {
  size_t kept = 0;
  for (size_t i = 0; i < recovery->expected.count; i++)
    if (recovery->expected.items[i] != token)
      recovery->expected.items[kept++] = recovery->expected.items[i];
  recovery->expected.count = kept;
}

GRAMC_INTERNAL bool gramc_report(gramc_recovery *recovery, size_t index, bool is_tie) {
  gramc_queued *queued = gramc_queued_at(recovery->machine, index);
  const gramc_token token = queued->token;
  if (queued->flags & GRAMC_IS_REPORTED)
    return true;
  queued->flags |= GRAMC_IS_REPORTED;
  if (!gramc_allows_error(recovery, index))
    return false;
  const uint64_t offset = gramc_blamed_offset(recovery, &token);
  gramc_error error = {.offset = offset,
                       .length = token.length ? (size_t)(token.offset + token.length - offset) : 0,
                       .found = gramc_found_symbol(recovery, &token)};
  gramc_settle_lines(recovery->machine, gramc_next_offset(recovery->machine));
  const gramc_position position = gramc_position_at(&recovery->machine->input, offset);
  error.line = position.line;
  error.column = position.column;
  if (!gramc_list_expected(recovery, index))
    return false;
  gramc_unexpect(recovery, error.found);
  gramc_word_error(recovery, index, is_tie);
  return gramc_record(recovery, error);
}
