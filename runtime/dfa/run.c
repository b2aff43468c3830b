#include "runtime/dfa/run.h"

#include "runtime/base/utf8.h"

GRAMC_INTERNAL gramc_letter gramc_rare_letter_at(const gramc_dfa_run *run, size_t position) {
  const gramc_window *window = &run->machine->input.window;
  const gramc_tables *tables = run->machine->tables;
  if (position == window->length)
    return (gramc_letter){GRAMC_END_SYMBOL, 0};
  if (!tables->lexicon->is_utf8 || window->bytes[position] < GRAMC_FIRST_NON_ASCII)
    return (gramc_letter){GRAMC_ERROR_SYMBOL, 1};
  const gramc_character character =
      gramc_decode_utf8((gramc_rest){window->bytes, window->length, window->is_last}, position);
  if (character.form != GRAMC_CHARACTER_WHOLE)
    return (gramc_letter){GRAMC_ERROR_SYMBOL, character.form == GRAMC_CHARACTER_ILL_FORMED};
  const gramc_character_range *range = tables->character_ranges;
  for (uint32_t count = tables->character_range_count; count > 1; count -= count / 2)
    range += range[count / 2].first <= character.code ? count / 2 : 0;
  const bool is_token = range->first <= character.code && character.code <= range->last;
  return (gramc_letter){is_token ? range->kind : (uint32_t)GRAMC_ERROR_SYMBOL, character.length};
}

GRAMC_INTERNAL void gramc_run_begin(gramc_dfa_run *run, bool is_coded) {
  run->position = run->characters = run->frames.count = run->trace.count = 0;
  run->is_coded = is_coded;
  run->state =
      is_coded ? run->dfa.program->coded_starts[run->start] : gramc_start_state(&run->dfa, run->start);
}

GRAMC_INTERNAL uint32_t gramc_use_stack(gramc_dfa_run *run) {
  gramc_dfa *dfa = &run->dfa;
  const bool pops = gramc_motion_of(run) == GRAMC_POPS;
  uint32_t edge = pops ? gramc_popping_edge(dfa, run->state, run->frames.items[--run->frames.count])
                       : gramc_pushing_edge(dfa, run->state);
  if (!pops && !gramc_push_frame(run, *gramc_note_of(dfa, run->state, GRAMC_STATE_FRAME)))
    edge = 0;
  run->state = gramc_target_of(dfa, edge);
  return edge;
}

/* The trace is as long as the input, so it grows by a quarter. */
static bool gramc_grow_trace(gramc_dfa_run *run, size_t extra) {
  enum { GRAMC_LEAST_TRACE = 256 };
  gramc_numbers *trace = &run->trace;
  const size_t capacity = trace->count + trace->count / 4 + extra + GRAMC_LEAST_TRACE,
               size = sizeof *trace->items;
  if (extra > SIZE_MAX / size / 2 || capacity > SIZE_MAX / size)
    return gramc_fail(run->machine->memory, GRAMC_LIMIT, "out of memory");
  uint32_t *items = gramc_resize(run->machine->memory, trace->items, trace->capacity * size, capacity * size);
  if (items)
    *trace = (gramc_numbers){items, trace->count, capacity};
  return items != NULL;
}

static inline void gramc_trace(gramc_dfa_run *run, uint32_t edge, size_t times) {
  if (!run->dfa.program->deferred)
    return;
  if (run->trace.capacity - run->trace.count < times && !gramc_grow_trace(run, times)) {
    run->state = GRAMC_UNKNOWN_STATE;
    return;
  }
  uint32_t *next = run->trace.items + run->trace.count;
  for (run->trace.count += times; times; times--)
    *next++ = edge;
}

/* Passes the bytes that take an edge from the state to itself, and returns their number. */
static size_t gramc_go_round(gramc_dfa_run *run, uint32_t edge) {
  const gramc_window *window = &run->machine->input.window;
  const uint32_t *edges = gramc_note_of(&run->dfa, run->state, GRAMC_STATE_EDGES);
  const uint32_t *tokens = run->dfa.program->byte_tokens;
  const size_t first = run->position;
  size_t at = first;
  while (at < window->length && *(edges - tokens[window->bytes[at]]) == edge)
    at++;
  run->position = at;
  return at - first;
}

static void gramc_read_letter(gramc_dfa_run *run, gramc_letter letter) {
  const uint32_t state = run->state,
                 known = *gramc_note_of(&run->dfa, state, GRAMC_STATE_EDGES + letter.token);
  const uint32_t edge = known ? known : gramc_reading_edge(&run->dfa, state, letter.token);
  run->state = gramc_target_of(&run->dfa, edge);
  if (run->state == GRAMC_REJECTING_STATE)
    return;
  gramc_pass_letter(run, letter);
  const size_t rounds = run->state == state ? gramc_go_round(run, edge) : 0;
  run->characters += rounds;
  gramc_trace(run, edge, 1 + rounds);
}

static bool gramc_has_come(const gramc_dfa_run *run, gramc_letter letter) {
  return letter.length || run->machine->input.window.is_last;
}

static void gramc_run_code(gramc_dfa_run *run) {
  const gramc_program *program = run->dfa.program;
  const gramc_window *window = &run->machine->input.window;
  while (run->state >= GRAMC_FIRST_LIVE_STATE) {
    const unsigned char *at = window->bytes + run->position;
    const size_t length = (size_t)(program->pass(run, at, window->bytes + window->length) - at);
    run->position += length;
    run->characters += length;
    const gramc_letter letter = gramc_letter_at(run, run->position);
    if (run->state < GRAMC_FIRST_LIVE_STATE || !gramc_has_come(run, letter))
      return;
    run->state = program->step(run->state, letter.token);
    if (run->state != GRAMC_REJECTING_STATE)
      gramc_pass_letter(run, letter);
  }
}

static void gramc_run_states(gramc_dfa_run *run) {
  while (run->state >= GRAMC_FIRST_LIVE_STATE) {
    if (gramc_motion_of(run) != GRAMC_READS) {
      gramc_trace(run, gramc_use_stack(run), 1);
      continue;
    }
    const gramc_letter letter = gramc_letter_at(run, run->position);
    if (!gramc_has_come(run, letter))
      return;
    gramc_read_letter(run, letter);
  }
}

GRAMC_INTERNAL void gramc_read_on(gramc_dfa_run *run) {
  if (!run->position)
    run->position = gramc_text_start(run);
  if (run->is_coded)
    gramc_run_code(run);
  else
    gramc_run_states(run);
}

GRAMC_INTERNAL void gramc_run_release(gramc_dfa_run *run) {
  GRAMC_RELEASE(run->machine->memory, run->frames);
  GRAMC_RELEASE(run->machine->memory, run->trace);
  gramc_dfa_release(&run->dfa);
}
