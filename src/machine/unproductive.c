#include "machine/unproductive.h"

#include "machine/lookahead.h"

typedef struct {
  Productions *productions;
  bool *is_productive;
} Productivity;

static bool sequence_is_productive(const Productivity *work, Sequence sequence) {
  SEQUENCE_EACH (rest, work->productions, sequence) {
    const uint32_t callee = sequence_callee(work->productions, rest);
    if (callee != NO_ID && !work->is_productive[callee])
      return false;
  }
  return true;
}

static bool update_productive(void *context, uint32_t nonterminal) {
  const Productivity *work = context;
  const IdVector alternatives = alternatives_of(work->productions, nonterminal);
  for (uint32_t i = 0; i < alternatives.count && !work->is_productive[nonterminal]; i++)
    if (sequence_is_productive(work, alternatives.items[i])) {
      work->is_productive[nonterminal] = true;
      return true;
    }
  return false;
}

void productions_drop_unproductive(Productions *productions) {
  Arena scratch = {0};
  Productivity work = {productions, ARENA_ARRAY(&scratch, bool, productions->nonterminals.count)};
  graph_settle(&lookahead_new(&scratch, productions)->calls, update_productive, &work);
  for (uint32_t nonterminal = 0; nonterminal < productions->nonterminals.count; nonterminal++) {
    IdVector *alternatives = &productions->nonterminals.items[nonterminal].alternatives;
    /* With $end, even a start symbol can turn out to have no sentence. Its root still makes the first state.
     */
    const bool is_root = productions->nonterminals.items[nonterminal].origin == NO_ID;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < alternatives->count; i++)
      if (is_root || sequence_is_productive(&work, alternatives->items[i]))
        alternatives->items[kept++] = alternatives->items[i];
    alternatives->count = kept;
  }
  arena_free(&scratch);
}
