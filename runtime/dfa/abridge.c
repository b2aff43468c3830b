/* The machine words each error, but may take long to get there. Where the automaton comes to a state again on
   the same stack, the text in between changes nothing about what can follow, so the machine need not see it.
   A message may name the line of an open bracket, so the same brackets have to be open too. */
#include "runtime/dfa/run.h"

/* The automaton has stood in a state before one of the characters that are kept. */
typedef struct gramc_stay {
  size_t position, kept;
  uint32_t state, earlier; /* the visit to that state before, as gramc_latest_visit had it */
} gramc_stay;

typedef GRAMC_ARRAY(size_t) gramc_positions;

typedef struct gramc_abridger {
  gramc_dfa_run *run;
  gramc_positions kept;
  gramc_positions frames, brackets; /* the position behind the character that opened each */
  GRAMC_ARRAY(gramc_stay) visits;   /* those whose frames and brackets are all still open */
} gramc_abridger;

/* 1 + the last visit to a state, or 0. */
static uint32_t *gramc_latest_visit(const gramc_abridger *abridger, uint32_t state) {
  return gramc_note_of(&abridger->run->dfa, state, GRAMC_STATE_SPARE);
}

static void gramc_forget_visits(gramc_abridger *abridger, size_t from) {
  while (abridger->visits.count && abridger->visits.items[abridger->visits.count - 1].position >= from) {
    const gramc_stay *visit = &abridger->visits.items[--abridger->visits.count];
    *gramc_latest_visit(abridger, visit->state) = visit->earlier;
  }
}

static bool gramc_is_inside(const gramc_positions *open, size_t position) {
  return !open->count || position >= open->items[open->count - 1];
}

static void gramc_open_or_close(gramc_abridger *abridger, gramc_positions *open, bool opens,
                                size_t position) {
  if (opens)
    (void)GRAMC_APPEND(abridger->run->machine->memory, *open, position);
  else if (open->count)
    gramc_forget_visits(abridger, open->items[--open->count]);
}

/* Goes back to the last visit that is like this one, and keeps the character. */
static bool gramc_keep(gramc_abridger *abridger, size_t position) {
  gramc_memory *memory = abridger->run->machine->memory;
  const uint32_t state = abridger->run->state, latest = *gramc_latest_visit(abridger, state);
  if (latest && abridger->visits.count) {
    const gramc_stay last = abridger->visits.items[latest - 1];
    if (gramc_is_inside(&abridger->frames, last.position) &&
        gramc_is_inside(&abridger->brackets, last.position)) {
      abridger->kept.count = last.kept;
      gramc_forget_visits(abridger, last.position);
    }
  }
  const gramc_stay visit = {position, abridger->kept.count, state, *gramc_latest_visit(abridger, state)};
  if (!GRAMC_APPEND(memory, abridger->visits, visit))
    return false;
  *gramc_latest_visit(abridger, state) = (uint32_t)abridger->visits.count;
  return GRAMC_APPEND(memory, abridger->kept, position);
}

static bool gramc_is_closer(const gramc_tables *tables, uint32_t token) {
  for (uint32_t i = 0; i < tables->bracket_pair_count; i++)
    if (tables->bracket_pairs[i].closer == token)
      return true;
  return false;
}

/* False where the automaton cannot come as far as `end` again. */
static bool gramc_choose_kept(gramc_abridger *abridger, size_t end) {
  gramc_dfa_run *run = abridger->run;
  const gramc_tables *tables = run->machine->tables;
  run->position = gramc_text_start(run);
  while (run->position < end && run->state >= GRAMC_FIRST_LIVE_STATE && !run->machine->memory->failure) {
    if (gramc_motion_of(run) != GRAMC_READS) {
      gramc_open_or_close(abridger, &abridger->frames, gramc_motion_of(run) == GRAMC_PUSHES, run->position);
      gramc_use_stack(run);
    } else if (gramc_keep(abridger, run->position)) {
      const gramc_letter letter = gramc_letter_at(run, run->position);
      const bool opens = tables->terminals[letter.token].flags & GRAMC_IS_OPENER;
      gramc_pass_letter(run, letter);
      run->state = gramc_target_of(&run->dfa, gramc_reading_edge(&run->dfa, run->state, letter.token));
      if (opens || gramc_is_closer(tables, letter.token))
        gramc_open_or_close(abridger, &abridger->brackets, opens, run->position);
    }
  }
  return run->state >= GRAMC_FIRST_LIVE_STATE && !run->machine->memory->failure;
}

static void gramc_queue_kept(const gramc_dfa_run *run, const gramc_positions *kept) {
  gramc_machine *machine = run->machine;
  if (!GRAMC_RESERVE(machine->memory, machine->queue, kept->count))
    return;
  for (size_t i = 0; i < kept->count; i++) {
    const gramc_letter letter = gramc_letter_at(run, kept->items[i]);
    gramc_enqueue(machine, i, (gramc_token){kept->items[i], letter.length, letter.token, 0});
  }
  machine->input.scanner.position = run->position;
  machine->shifts = run->characters - kept->count;
}

GRAMC_INTERNAL void gramc_abridge(gramc_dfa_run *run) {
  gramc_memory *memory = run->machine->memory;
  gramc_abridger abridger = {.run = run};
  const size_t end = run->position;
  gramc_run_begin(run, false);
  const bool is_chosen = gramc_choose_kept(&abridger, end);
  gramc_forget_visits(&abridger, 0);
  GRAMC_RELEASE(memory, abridger.frames);
  GRAMC_RELEASE(memory, abridger.brackets);
  GRAMC_RELEASE(memory, abridger.visits);
  if (is_chosen)
    gramc_queue_kept(run, &abridger.kept);
  GRAMC_RELEASE(memory, abridger.kept);
}
