/* Carries out a repair, and words it. */
#include "runtime/recovery/repair.h"

#include <string.h>

GRAMC_INTERNAL uint32_t gramc_add_run(gramc_recovery *recovery, uint32_t before, uint32_t token) {
  gramc_repairs *repairs = &recovery->repairs;
  gramc_run_of_tokens run = {.before = before, .token = token};
#if GRAMC_HAS_RESCANS
  const gramc_run_of_tokens shorter = repairs->runs.count ? repairs->runs.items[before] : run;
  const size_t open = gramc_brackets_after(recovery->tables->lexicon, shorter.opens + 1U, token);
  run.closes = shorter.closes + !open;
  run.opens = open ? (uint32_t)open - 1 : 0;
#endif
  return GRAMC_APPEND(recovery->memory, repairs->runs, run) ? (uint32_t)repairs->runs.count - 1 : 0;
}

static const char *gramc_edited_name(const gramc_recovery *recovery, const gramc_token *token) {
  const gramc_flaw *flaw = GRAMC_HAS_INDENTATION ? gramc_flaw_of(recovery->machine, token) : NULL;
  if (flaw && (flaw->fault.cause == GRAMC_CAUSE_NO_LEVEL || flaw->fault.cause == GRAMC_CAUSE_MIXED_LEVEL))
    return "indentation";
  return token->kind < recovery->tables->token_count ? recovery->tables->terminals[token->kind].display
                                                     : "text";
}

/* Names tokens of the queue after a verb, as far as there is room. */
static void gramc_word_edit(const gramc_recovery *recovery, const char *verb, size_t index, size_t count,
                            char *words) {
  static const char more[] = " ...";
  for (size_t i = 0; words && i < count; i++) {
    const char *name = gramc_edited_name(recovery, &gramc_queued_at(recovery->machine, index + i)->token);
    const char *before = i ? "" : verb;
    const size_t length = strlen(words);
    const bool fits = length + strlen(before) + strlen(name) + sizeof more < GRAMC_REPAIR_SIZE;
    snprintf(words + length, GRAMC_REPAIR_SIZE - length, "%s %s", before, fits ? name : more + 1);
    if (!fits)
      return;
  }
}

GRAMC_INTERNAL void gramc_apply_edit(gramc_recovery *recovery, size_t index, gramc_edit edit, char *words) {
  gramc_machine *machine = recovery->machine;
  const gramc_run_of_tokens *runs = recovery->repairs.runs.items;
  const uint64_t offset = gramc_queued_at(machine, index)->token.offset;
  gramc_word_edit(recovery, "deleted", index, edit.deleted, words);
  for (size_t i = 0; i < edit.deleted; i++)
    gramc_delete_token(recovery->machine, index);
  size_t count = 0;
  for (uint32_t run = edit.run; run; run = runs[run].before)
    count++;
  if (!GRAMC_RESERVE(recovery->memory, machine->queue, count))
    return;
  gramc_queued *first = gramc_queued_at(machine, index), *queued = first + count;
  memmove(queued, first, (gramc_queue_length(machine) - index) * sizeof *first);
  machine->queue.count += count;
  for (uint32_t run = edit.run; run; run = runs[run].before)
    *--queued = (gramc_queued){.token = {offset, 0, runs[run].token, 0}, .flags = GRAMC_IS_INSERTED};
  gramc_word_edit(recovery, edit.deleted ? ", inserted" : "inserted", index, count, words);
}
