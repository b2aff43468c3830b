/* Recursive patterns. All threads advance a byte at a time, in the order of their priority. A match ends the
   threads behind it that have passed a lazy fork, and the last match wins.

   In a nested comment, any opener may also be plain text, so there is a thread for each level. Only a *beam*
   of the first ones runs: a match among those would have ended the lazy ones behind them anyway. Where none
   comes, all starts again with a wider beam. */
#include "runtime/scanner/parts.h"

enum {
  GRAMC_FIRST_BEAM = 8,
  GRAMC_SIGHTING_BUCKETS = 4096,
  GRAMC_SPARE_PUSHDOWN_STEPS = 20000000,
  GRAMC_PUSHDOWN_STEPS_PER_BYTE = 256
};

GRAMC_INTERNAL void gramc_pushdown_reset(gramc_scanner *scanner) {
  gramc_pushdown *pushdown = &scanner->pushdown;
  GRAMC_RELEASE(scanner->memory, pushdown->threads);
  GRAMC_RELEASE(scanner->memory, pushdown->pending);
  GRAMC_RELEASE(scanner->memory, pushdown->calls);
  GRAMC_RELEASE(scanner->memory, pushdown->sightings);
  GRAMC_RELEASE(scanner->memory, pushdown->buckets);
  pushdown->work = pushdown->furthest = 0;
}

static uint32_t *gramc_bucket_of(const gramc_pushdown *pushdown, gramc_thread thread) {
  return &pushdown->buckets.items[(thread.call * 67 + thread.station) % GRAMC_SIGHTING_BUCKETS];
}

/* False too without memory. */
static bool gramc_is_first_sighting(gramc_scanner *scanner, gramc_thread thread) {
  gramc_pushdown *pushdown = &scanner->pushdown;
  uint32_t *bucket = gramc_bucket_of(pushdown, thread);
  const gramc_sighting sighting = {thread, *bucket};
  for (uint32_t number = *bucket; number; pushdown->work++) {
    const gramc_sighting *old = &pushdown->sightings.items[number - 1];
    if (old->thread.station == thread.station && old->thread.call == thread.call &&
        old->thread.was_lazy == thread.was_lazy)
      return false;
    number = old->earlier;
  }
  if (!GRAMC_APPEND(scanner->memory, pushdown->sightings, sighting))
    return false;
  *bucket = (uint32_t)pushdown->sightings.count;
  return true;
}

/* The stack with one more station to return to; 0 after a failure. */
static uint32_t gramc_call_above(gramc_scanner *scanner, uint32_t below, uint32_t station) {
  gramc_pushdown *pushdown = &scanner->pushdown;
  const gramc_call call = {station, below, 0, pushdown->calls.items[below].first_above};
  for (uint32_t number = call.next_beside; number; number = pushdown->calls.items[number].next_beside)
    if (pushdown->calls.items[number].station == station)
      return number;
  if (pushdown->calls.count == UINT32_MAX)
    return gramc_fail(scanner->memory, GRAMC_LIMIT, "a recursive token nests too deeply");
  if (!GRAMC_APPEND(scanner->memory, pushdown->calls, call))
    return 0;
  return pushdown->calls.items[below].first_above = (uint32_t)pushdown->calls.count - 1;
}

static void gramc_spawn(gramc_scanner *scanner, uint32_t station, uint32_t call, bool was_lazy) {
  const gramc_thread thread = {station, call, was_lazy};
  if (station)
    (void)GRAMC_APPEND(scanner->memory, scanner->pushdown.pending, thread);
}

static void gramc_pass_station(gramc_scanner *scanner, gramc_thread thread, bool is_at_end) {
  gramc_pushdown *pushdown = &scanner->pushdown;
  const gramc_station *station = &scanner->lexicon->stations[thread.station];
  const gramc_call call = pushdown->calls.items[thread.call];
  if (station->kind == GRAMC_STATION_FORK || (station->kind == GRAMC_STATION_END && is_at_end)) {
    gramc_spawn(scanner, station->next[1], thread.call, thread.was_lazy || station->is_lazy);
    gramc_spawn(scanner, station->next[0], thread.call, thread.was_lazy || station->is_lazy);
  } else if (station->kind == GRAMC_STATION_CALL) {
    gramc_spawn(scanner, station->next[0], gramc_call_above(scanner, thread.call, station->next[1]),
                thread.was_lazy);
  } else if (station->kind == GRAMC_STATION_RETURN) {
    gramc_spawn(scanner, call.station, call.below, thread.was_lazy);
  } else if (station->kind == GRAMC_STATION_MATCH) {
    pushdown->has_matched = true;
  } else if (!is_at_end) {
    (void)GRAMC_APPEND(scanner->memory, pushdown->threads, thread);
  }
}

/* Turns the pending threads into those that wait for a byte. False after a failure. */
static bool gramc_settle_threads(gramc_scanner *scanner, bool is_at_end) {
  gramc_pushdown *pushdown = &scanner->pushdown;
  const uint64_t most_work = GRAMC_SPARE_PUSHDOWN_STEPS + GRAMC_PUSHDOWN_STEPS_PER_BYTE * pushdown->furthest;
  pushdown->threads.count = 0;
  pushdown->has_matched = false;
  while (pushdown->pending.count && !scanner->memory->failure) {
    const gramc_thread thread = pushdown->pending.items[--pushdown->pending.count];
    if (++pushdown->work > most_work)
      gramc_fail(scanner->memory, GRAMC_LIMIT, "a recursive token can be matched in too many ways");
    else if (!(thread.was_lazy && pushdown->has_matched) && gramc_is_first_sighting(scanner, thread))
      gramc_pass_station(scanner, thread, is_at_end);
  }
  while (pushdown->sightings.count)
    *gramc_bucket_of(pushdown, pushdown->sightings.items[--pushdown->sightings.count].thread) = 0;
  pushdown->is_cut &= !pushdown->has_matched;
  for (gramc_threads *threads = &pushdown->threads;
       threads->count > pushdown->width && threads->items[threads->count - 1].was_lazy; threads->count--)
    pushdown->is_cut = true;
  return !scanner->memory->failure;
}

/* Where a station leads on a byte, or with NULL at the end of the input; or 0. */
static uint32_t gramc_station_after(const gramc_lexicon *lexicon, uint32_t number,
                                    const unsigned char *byte) {
  const gramc_station *station = &lexicon->stations[number];
  if (!byte || station->kind == GRAMC_STATION_END)
    return !byte && station->kind == GRAMC_STATION_END ? station->next[0] : 0;
  for (uint32_t i = station->next[0]; i < station->next[1] && lexicon->byte_edges[i].first <= *byte; i++)
    if (*byte <= lexicon->byte_edges[i].last)
      return lexicon->byte_edges[i].target;
  return 0;
}

/* Takes the next byte, or the end of the input. False after a failure. */
static bool gramc_advance_threads(gramc_scanner *scanner, gramc_progress *progress, gramc_rest rest) {
  gramc_pushdown *pushdown = &scanner->pushdown;
  const unsigned char *byte = progress->length < rest.length ? rest.bytes + progress->length : NULL;
  for (size_t i = pushdown->threads.count; i-- > 0;) {
    const gramc_thread thread = pushdown->threads.items[i];
    gramc_spawn(scanner, gramc_station_after(scanner->lexicon, thread.station, byte), thread.call,
                thread.was_lazy);
  }
  progress->length += byte && pushdown->pending.count;
  if (pushdown->furthest < scanner->position + progress->length)
    pushdown->furthest = scanner->position + progress->length;
  if (!gramc_settle_threads(scanner, !byte))
    return false;
  if (pushdown->has_matched) {
    progress->match_state = progress->state;
    progress->match_length = progress->length;
    progress->meets_end = !byte;
  }
  return true;
}

/* The progress stays in the deep state, which has the lexeme for its match and for its goal. */
static bool gramc_start_threads(gramc_scanner *scanner, const gramc_guard *guard, gramc_progress *progress,
                                size_t width) {
  gramc_pushdown *pushdown = &scanner->pushdown;
  const gramc_call bottom = {0, 0, 0, 0};
  *progress = gramc_fresh_progress(guard->deep);
  progress->phase = GRAMC_PHASE_NESTING;
  pushdown->width = width;
  pushdown->is_cut = false;
  pushdown->calls.count = pushdown->pending.count = 0;
  gramc_spawn(scanner, guard->entry, 0, false);
  return GRAMC_APPEND(scanner->memory, pushdown->calls, bottom) &&
         gramc_extend_numbers(scanner->memory, &pushdown->buckets, GRAMC_SIGHTING_BUCKETS) &&
         gramc_settle_threads(scanner, false);
}

GRAMC_INTERNAL gramc_scan_result gramc_run_recursive(gramc_scanner *scanner, const gramc_guard *guard,
                                                     gramc_progress *progress, gramc_rest rest) {
  const gramc_pushdown *pushdown = &scanner->pushdown;
  bool is_well = true;
  if (progress->phase != GRAMC_PHASE_NESTING) {
    const gramc_scan_result result = gramc_run(scanner, progress, rest);
    if (result != GRAMC_SCAN_TOKEN || progress->match_state != guard->deep)
      return result;
    is_well = gramc_start_threads(scanner, guard, progress, GRAMC_FIRST_BEAM);
  }
  while (is_well && (pushdown->threads.count || pushdown->is_cut)) {
    if (pushdown->threads.count && progress->length == rest.length && !rest.is_last)
      return GRAMC_SCAN_MORE;
    is_well = pushdown->threads.count ? gramc_advance_threads(scanner, progress, rest)
                                      : gramc_start_threads(scanner, guard, progress, 4 * pushdown->width);
  }
  progress->phase = GRAMC_PHASE_MATCHING;
  return is_well ? GRAMC_SCAN_TOKEN : GRAMC_SCAN_NO_MEMORY;
}
