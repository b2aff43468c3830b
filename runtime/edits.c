/* Carries out a repair, and words it. */
#include "repair.h"

#include <string.h>

GRAMC_INTERNAL uint32_t gramc_add_run(gramc_parser *parser, uint32_t before, uint32_t token) {
  gramc_repairs *repairs = &parser->errors.repairs;
  const gramc_run_of_tokens run = {before, token};
  return GRAMC_ADD(parser, repairs->runs, run) ? (uint32_t)repairs->runs.count - 1 : 0;
}

/* Names tokens of the queue after a verb, as far as there is room. */
static void gramc_word_edit(const gramc_parser *parser, const char *verb, size_t index, size_t count,
                            char *words) {
  static const char more[] = " ...";
  const gramc_machine *machine = parser->machine;
  for (size_t i = 0; words && i < count; i++) {
    const uint32_t kind = gramc_queued_at(&parser->input, index + i)->token.kind;
    const char *name = kind < machine->token_count ? machine->terminals[kind].display : "text";
    const char *before = i ? "" : verb;
    const size_t length = strlen(words);
    const bool fits = length + strlen(before) + strlen(name) + sizeof more < GRAMC_REPAIR_SIZE;
    snprintf(words + length, GRAMC_REPAIR_SIZE - length, "%s %s", before, fits ? name : more + 1);
    if (!fits)
      return;
  }
}

GRAMC_INTERNAL void gramc_apply_edit(gramc_parser *parser, size_t index, gramc_edit edit, char *words) {
  gramc_input *input = &parser->input;
  const gramc_run_of_tokens *runs = parser->errors.repairs.runs.items;
  const uint64_t offset = gramc_queued_at(input, index)->token.offset;
  gramc_word_edit(parser, "deleted", index, edit.deleted, words);
  for (size_t i = 0; i < edit.deleted; i++)
    gramc_delete_token(parser, index);
  size_t count = 0;
  for (uint32_t run = edit.run; run; run = runs[run].before)
    count++;
  if (!GRAMC_ROOM(parser, input->queue, count))
    return;
  gramc_queued *first = gramc_queued_at(input, index), *queued = first + count;
  memmove(queued, first, (gramc_queue_length(input) - index) * sizeof *first);
  input->queue.count += count;
  for (uint32_t run = edit.run; run; run = runs[run].before)
    *--queued = (gramc_queued){.token = {offset, 0, runs[run].token, 0}, .flags = GRAMC_IS_INSERTED};
  gramc_word_edit(parser, edit.deleted ? ", inserted" : "inserted", index, count, words);
}
