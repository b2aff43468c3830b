/* Each group of a state stands on its own set of stacks, which the frames below spell out.

   Where every thread has a fence, the state pushes what lies behind their last ones. For each of its groups,
   that frame lists the *returns*: what is behind a fence, and the group of the next state that has what was
   before it. Equal groups are one, however many callers they have. Where some thread can end, the state pops,
   and joins each return to the threads that its group then has. Neither step changes the parses that a state
   stands for; they are taken so as to keep threads short.

   In a chooser, a group has its best thread first, and only neighbours share a return. That order does not
   depend on the caller, so it survives the pop. In a recognizer, threads are sorted. */
#include "runtime/dfa/construction.h"

/* A frame is a list of these, with a lone GRAMC_GROUP_END behind those of each lower group. */
enum { GRAMC_RETURN_LOWER, GRAMC_RETURN_GROUP, GRAMC_RETURN_SHIFT, GRAMC_RETURN_SIZE };
enum { GRAMC_GROUP_VISIT, GRAMC_GROUP_NUMBER, GRAMC_GROUP_PLACE };

/* Ends a group of entries that take `size` numbers each, and sorts them by their first. */
static void gramc_end_group(gramc_dfa *dfa, gramc_numbers *numbers, size_t size) {
  size_t first = numbers->count;
  while (first >= size && numbers->items[first - size] != GRAMC_GROUP_END)
    first -= size;
  if (!dfa->program->deferred && gramc_can_build(dfa))
    gramc_sort_entries(numbers, first, size);
  for (size_t i = 0; i < size; i++)
    gramc_add_number(dfa, numbers, GRAMC_GROUP_END);
}

/* It is of no use to push where a pop would follow at once, or where no thread can nest any further. */
static gramc_motion gramc_motion_for_threads(gramc_dfa *dfa) {
  const gramc_numbers threads = dfa->threads;
  bool pushes = true, nests = false;
  for (size_t i = 0; i < threads.count; i++) {
    if (threads.items[i] == GRAMC_GROUP_END)
      continue;
    if (!(gramc_thread_note(dfa, threads.items[i], GRAMC_THREAD_TRAITS) & GRAMC_NEEDS_TOKEN))
      return GRAMC_POPS;
    pushes &= gramc_thread_note(dfa, threads.items[i], GRAMC_THREAD_FENCES) > 0;
  }
  for (size_t i = 0; pushes && i < threads.count; i++) {
    if (threads.items[i] == GRAMC_GROUP_END)
      continue;
    const uint32_t traits =
        gramc_thread_note(dfa, gramc_cut_thread(dfa, threads.items[i]).upper, GRAMC_THREAD_TRAITS);
    pushes = traits & GRAMC_NEEDS_TOKEN;
    nests |= (traits & GRAMC_MAY_NEST) != 0;
  }
  return pushes && nests ? GRAMC_PUSHES : GRAMC_READS;
}

static uint32_t gramc_state_for_threads(gramc_dfa *dfa) {
  const size_t known = dfa->cells.count;
  const uint32_t state = gramc_intern(dfa, GRAMC_LIST_STATE, dfa->threads.items, dfa->threads.count);
  if (state > known) {
    const gramc_motion motion = gramc_motion_for_threads(dfa);
    *gramc_note_of(dfa, state, GRAMC_STATE_MOTION) = motion;
  }
  return gramc_can_build(dfa) ? state : (uint32_t)GRAMC_UNKNOWN_STATE;
}

static void gramc_begin_edge(gramc_dfa *dfa, gramc_motion motion) {
  dfa->threads.count = dfa->edge.count = 0;
  dfa->visit++;
  dfa->work_before = dfa->work;
  gramc_add_number(dfa, &dfa->edge, motion);
  gramc_add_number(dfa, &dfa->edge, 0);
}

/* Stores the edge in hand as a note of a list, and returns it. */
static uint32_t gramc_end_edge(gramc_dfa *dfa, uint32_t target, uint32_t list, uint32_t note) {
  if (!gramc_can_build(dfa))
    return 0;
  dfa->edge.items[GRAMC_EDGE_TARGET] = target;
  const uint32_t edge = gramc_intern(dfa, GRAMC_LIST_PLAIN, dfa->edge.items, dfa->edge.count);
  return *gramc_note_of(dfa, list, note) = edge;
}

GRAMC_INTERNAL uint32_t gramc_start_state(gramc_dfa *dfa, uint32_t index) {
  const uint32_t call = gramc_instruction(GRAMC_OP_CALL, index);
  dfa->threads.count = 0;
  gramc_add_number(dfa, &dfa->threads, gramc_prepend_all(dfa, &call, 1, GRAMC_EMPTY_THREAD));
  gramc_end_group(dfa, &dfa->threads, 1);
  return gramc_state_for_threads(dfa);
}

/* Only the lowest group has $end, and nothing behind it. */
GRAMC_INTERNAL uint32_t gramc_reading_edge(gramc_dfa *dfa, uint32_t state, uint32_t token) {
  const uint32_t note = GRAMC_STATE_EDGES + token;
  uint32_t groups = 0;
  if (*gramc_note_of(dfa, state, note))
    return *gramc_note_of(dfa, state, note);
  gramc_begin_edge(dfa, GRAMC_READS);
  for (uint32_t i = 0; i < gramc_length_of_list(dfa, state); i++) {
    const uint32_t thread = dfa->cells.items[state + i];
    if (thread == GRAMC_GROUP_END) {
      gramc_end_group(dfa, &dfa->threads, 1);
      dfa->visit++;
      groups++;
    } else if (!gramc_sweep(dfa, thread, i - groups, token)) {
      return gramc_end_edge(dfa, GRAMC_UNKNOWN_STATE, state, note);
    }
  }
  if (dfa->threads.count == groups)
    return gramc_end_edge(dfa, GRAMC_REJECTING_STATE, state, note);
  return gramc_end_edge(dfa, token ? gramc_state_for_threads(dfa) : (uint32_t)GRAMC_ACCEPTING_STATE, state,
                        note);
}

/* Adds the return for the uppers in `scratch`, the first of which was at a place; and their group, if it is
 * new. */
static void gramc_add_return(gramc_dfa *dfa, uint32_t lower, uint32_t place, uint32_t *groups) {
  gramc_numbers *uppers = &dfa->scratch;
  gramc_end_group(dfa, uppers, 1);
  const uint32_t group = gramc_intern(dfa, GRAMC_LIST_GROUP, uppers->items, uppers->count);
  if (!group)
    return;
  if (*gramc_note_of(dfa, group, GRAMC_GROUP_VISIT) != dfa->visit) {
    *gramc_note_of(dfa, group, GRAMC_GROUP_VISIT) = dfa->visit;
    *gramc_note_of(dfa, group, GRAMC_GROUP_PLACE) = (uint32_t)dfa->threads.count - *groups;
    *gramc_note_of(dfa, group, GRAMC_GROUP_NUMBER) = (*groups)++;
    for (size_t i = 0; i < uppers->count; i++)
      gramc_add_number(dfa, &dfa->threads, uppers->items[i]);
  }
  gramc_add_number(dfa, &dfa->returns, lower);
  gramc_add_number(dfa, &dfa->returns, *gramc_note_of(dfa, group, GRAMC_GROUP_NUMBER));
  gramc_add_number(dfa, &dfa->returns,
                   dfa->program->deferred ? place - *gramc_note_of(dfa, group, GRAMC_GROUP_PLACE) : 0);
  uppers->count = 0;
}

/* Lists the lower and the upper part of each thread. */
static void gramc_cut_state(gramc_dfa *dfa, uint32_t state) {
  dfa->cuts.count = 0;
  for (uint32_t i = 0; i < gramc_length_of_list(dfa, state) && gramc_can_build(dfa); i++) {
    if (dfa->cells.items[state + i] == GRAMC_GROUP_END) {
      gramc_end_group(dfa, &dfa->cuts, 2);
      continue;
    }
    const gramc_cut cut = gramc_cut_thread(dfa, dfa->cells.items[state + i]);
    gramc_add_number(dfa, &dfa->cuts, cut.lower);
    gramc_add_number(dfa, &dfa->cuts, cut.upper);
  }
}

GRAMC_INTERNAL uint32_t gramc_pushing_edge(gramc_dfa *dfa, uint32_t state) {
  if (*gramc_note_of(dfa, state, GRAMC_STATE_EDGES))
    return *gramc_note_of(dfa, state, GRAMC_STATE_EDGES);
  gramc_begin_edge(dfa, GRAMC_PUSHES);
  gramc_cut_state(dfa, state);
  dfa->returns.count = dfa->scratch.count = 0;
  for (uint32_t at = 0, place = 0, groups = 0; at < dfa->cuts.count && gramc_can_build(dfa); at += 2) {
    const uint32_t *cut = dfa->cuts.items + at;
    if (cut[0] == GRAMC_GROUP_END) {
      gramc_add_number(dfa, &dfa->returns, GRAMC_GROUP_END);
      continue;
    }
    gramc_add_number(dfa, &dfa->scratch, cut[1]);
    place++;
    if (cut[2] != cut[0])
      gramc_add_return(dfa, cut[0], place - (uint32_t)dfa->scratch.count, &groups);
  }
  const uint32_t frame = gramc_intern(dfa, GRAMC_LIST_PLAIN, dfa->returns.items, dfa->returns.count);
  *gramc_note_of(dfa, state, GRAMC_STATE_FRAME) = frame;
  return gramc_end_edge(dfa, gramc_state_for_threads(dfa), state, GRAMC_STATE_EDGES);
}

/* `back` is where the return is among the cells. */
static void gramc_take_return(gramc_dfa *dfa, uint32_t state, uint32_t back) {
  const uint32_t lower = dfa->cells.items[back + GRAMC_RETURN_LOWER],
                 group = dfa->cells.items[back + GRAMC_RETURN_GROUP],
                 shift = dfa->cells.items[back + GRAMC_RETURN_SHIFT];
  for (uint32_t i = 0, groups = 0; groups <= group; i++, dfa->work++) {
    const uint32_t upper = dfa->cells.items[state + i];
    if (upper == GRAMC_GROUP_END) {
      groups++;
    } else if (groups == group) {
      const uint32_t thread = gramc_join_thread(dfa, (gramc_cut){upper, lower});
      if (thread && !gramc_was_visited(dfa, thread))
        gramc_add_thread(dfa, thread, i - groups, shift);
    }
  }
}

GRAMC_INTERNAL uint32_t gramc_popping_edge(gramc_dfa *dfa, uint32_t state, uint32_t frame) {
  const uint32_t pair[] = {state, frame}, pop = gramc_intern(dfa, GRAMC_LIST_POP, pair, 2);
  if (!pop || *gramc_note_of(dfa, pop, 0))
    return pop ? *gramc_note_of(dfa, pop, 0) : 0;
  gramc_begin_edge(dfa, GRAMC_POPS);
  for (uint32_t at = frame; at < frame + gramc_length_of_list(dfa, frame) && gramc_can_build(dfa);) {
    if (dfa->cells.items[at] == GRAMC_GROUP_END) {
      gramc_end_group(dfa, &dfa->threads, 1);
      dfa->visit++;
      at++;
    } else {
      gramc_take_return(dfa, state, at);
      at += GRAMC_RETURN_SIZE;
    }
  }
  return gramc_end_edge(dfa, gramc_state_for_threads(dfa), pop, 0);
}
