/* Runs the tables of the lexicon. */
#include "runtime/scanner/parts.h"

static const gramc_scanner_state *gramc_row_of(const gramc_lexicon *lexicon, gramc_scanner_state state) {
  return lexicon->transitions + (lexicon->rows ? lexicon->rows[state] : state) * lexicon->class_count;
}

static gramc_scanner_state gramc_next_by_class(const gramc_lexicon *lexicon, gramc_scanner_state state,
                                               size_t byte_class) {
  if (lexicon->rows)
    for (size_t i = lexicon->first_patches[state]; i < lexicon->first_patches[state + 1]; i += 2)
      if (lexicon->patches[i] == byte_class)
        return lexicon->patches[i + 1];
  return gramc_row_of(lexicon, state)[byte_class];
}

GRAMC_INTERNAL gramc_scanner_state gramc_next_state(const gramc_lexicon *lexicon, gramc_scanner_state state,
                                                    unsigned char byte) {
  return gramc_next_by_class(lexicon, state, lexicon->classes[byte]);
}

GRAMC_INTERNAL bool gramc_run_to(const gramc_lexicon *lexicon, gramc_progress *progress,
                                 const unsigned char *bytes, size_t end) {
  const unsigned char *classes = lexicon->classes;
  gramc_scanner_state state = progress->state;
  size_t at = progress->length;
  for (;;) {
    /* While the state stays, no look-up waits for the one before it. */
    const gramc_scanner_state *row = gramc_row_of(lexicon, state);
    gramc_scanner_state next = 0;
    if (!lexicon->rows || lexicon->first_patches[state] == lexicon->first_patches[state + 1])
      while (at < end && (next = row[classes[bytes[at]]]) == state)
        at++;
    else if (at < end)
      next = gramc_next_state(lexicon, state, bytes[at]);
    if (lexicon->matches[state]) {
      progress->match_state = state;
      progress->match_length = at;
    }
    if (at == end || !next)
      break;
    state = next;
    at++;
  }
  progress->state = state;
  progress->length = at;
  return at == end;
}

GRAMC_INTERNAL bool gramc_can_go_on(const gramc_lexicon *lexicon, gramc_scanner_state state) {
  for (size_t i = 0; i < lexicon->class_count; i++)
    if (gramc_next_by_class(lexicon, state, i))
      return true;
  return gramc_state_at_end(lexicon, state) != 0;
}

/* True if more input could take it further. Dead ends count only behind a match: without one, the message
   needs the very place where the automaton stops. */
static bool gramc_run_on(const gramc_scanner *scanner, gramc_progress *progress, gramc_rest rest) {
  if (!progress->state)
    return false;
#if GRAMC_HAS_LONG_BACKUP
  for (uint64_t offset; (offset = scanner->position + progress->length) < scanner->horizon;) {
    const gramc_dead_end *known =
        progress->match_state ? gramc_find_dead_end(scanner, offset, progress->state) : NULL;
    if (known && known->goal)
      progress->match_state = known->goal, progress->match_length = progress->length;
    if (known)
      return false;
    const size_t end = progress->length + GRAMC_DEAD_END_SPACING - (size_t)(offset % GRAMC_DEAD_END_SPACING);
    if (end > rest.length)
      break;
    if (!gramc_run_to(scanner->lexicon, progress, rest.bytes, end))
      return false;
  }
#endif
  if (!gramc_run_to(scanner->lexicon, progress, rest.bytes, rest.length))
    return false;
  if (rest.is_last && gramc_state_at_end(scanner->lexicon, progress->state)) {
    progress->match_state = gramc_state_at_end(scanner->lexicon, progress->state);
    progress->match_length = progress->length;
    progress->meets_end = true;
  }
  return !rest.is_last && gramc_can_go_on(scanner->lexicon, progress->state);
}

GRAMC_INTERNAL gramc_scan_result gramc_run(gramc_scanner *scanner, gramc_progress *progress,
                                           gramc_rest rest) {
  if (gramc_run_on(scanner, progress, rest))
    return GRAMC_SCAN_MORE;
#if GRAMC_HAS_LONG_BACKUP
  if (progress->match_state && !gramc_remember_way(scanner, progress, rest, 0))
    return GRAMC_SCAN_NO_MEMORY;
#endif
  return GRAMC_SCAN_TOKEN;
}
