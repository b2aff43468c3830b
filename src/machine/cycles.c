#include "machine/cycles.h"

#include "machine/cycle_parts.h"
#include "machine/unproductive.h"

#include <inttypes.h>

/* A path to each member of a cycle starts at each member where a parse can enter it. */
enum { MOST_PATH_STEPS = 1000000 };

/* For each cycle, the steps of the paths from one entry: one for each way to start a rule of a member, in
   each search. */
static const uint64_t *count_starts(Remover *remover) {
  uint64_t *starts = ARENA_ARRAY(&remover->scratch, uint64_t, remover->count);
  for (uint32_t member = 0; member < remover->count; member++) {
    const IdVector alternatives = alternatives_of(remover->productions, member);
    const Classes *classes = classes_of(remover, member);
    for (uint32_t i = 0; i < alternatives.count; i++)
      EACH_POSSIBLE_START (start, remover, alternatives.items[i])
        starts[remover->cycles.of_node[member]] += (uint64_t)classes->firsts.count * classes->nexts.count;
  }
  return starts;
}

static bool is_within_limit(Remover *remover, Diagnostics *diagnostics) {
  const Productions *productions = remover->productions;
  const uint64_t *starts = count_starts(remover);
  const uint32_t *cycle_of = remover->cycles.of_node;
  uint64_t steps = 0;
  uint32_t largest = NO_ID;
  for (uint32_t member = 0; member < remover->count; member++)
    if (remover->is_entered[member]) {
      steps += starts[cycle_of[member]];
      largest = largest == NO_ID || starts[cycle_of[member]] > starts[cycle_of[largest]] ? member : largest;
    }
  if (steps <= MOST_PATH_STEPS)
    return true;
  const Symbol *symbol = &productions->grammar->symbols[productions->nonterminals.items[largest].origin];
  diagnostic_add_note(report_limit(diagnostics, symbol->location,
                                   "breaking the cycles, such as that through '%s', would take %" PRIu64
                                   " steps; the limit is %d",
                                   symbol->name, steps, MOST_PATH_STEPS),
                      (Location){0},
                      "a cycle takes a step for each of its alternatives, times those of its symbols that "
                      "are also used elsewhere, times the cases that its restrictions tell apart");
  return false;
}

bool cycles_remove(Productions *productions, Diagnostics *diagnostics) {
  Remover remover = {.productions = productions, .count = productions->nonterminals.count};
  cycles_survey(&remover);
  const bool fits = is_within_limit(&remover, diagnostics);
  if (fits)
    cycles_replace(&remover);
  arena_free(&remover.scratch);
  if (remover.variants.count)
    productions_drop_unproductive(productions);
  return fits;
}
