/* The runtime builds the edges. Which frames a state can pop follows from its *entries*: the states behind
   the pushes from which it can be reached with the stack as that left it. */
#include "dfa/whole.h"

#include "base/key_table.h"
#include "dfa/merging.h"
#include "machine/thresholds.h"

/* A state with one of its entries, which at the bottom of the stack is the rejecting state. */
typedef struct {
  uint32_t state, entry;
} Sighting;

/* What the search knows of a state. */
typedef struct {
  uint32_t list;            /* its number in the runtime */
  VECTOR(Sighting) pushers; /* that have it for their entry */
  IdVector pops;            /* likewise */
} Record;

typedef struct {
  Arena *arena;
  gramc_dfa dfa;
  WholeAutomaton automaton;
  VECTOR(Record) records;
  KeyTable sightings;
  bool is_incomplete;
} Search;

static uint32_t add_state(Search *search, uint32_t list, gramc_motion motion) {
  VECTOR_PUSH(search->arena, search->automaton.states, (WholeState){.motion = motion});
  VECTOR_PUSH(search->arena, search->records, (Record){.list = list});
  return search->records.count - 1;
}

static uint32_t state_for(Search *search, uint32_t list) {
  search->is_incomplete |= list == GRAMC_UNKNOWN_STATE;
  if (list < GRAMC_FIRST_LIVE_STATE)
    return list;
  uint32_t *number = gramc_note_of(&search->dfa, list, GRAMC_STATE_SPARE);
  if (!*number)
    *number = add_state(search, list, (gramc_motion)*gramc_note_of(&search->dfa, list, GRAMC_STATE_MOTION));
  return *number;
}

static void sight(Search *search, Sighting sighting) {
  search->dfa.work++;
  if (sighting.state >= GRAMC_FIRST_LIVE_STATE)
    key_table_add(&search->sightings, &sighting, sizeof sighting, NULL);
}

/* Returns the edge's target, which is noted unless the state has it at that index already. */
static uint32_t add_target(Search *search, uint32_t state, uint32_t index, uint32_t edge) {
  const uint32_t target = state_for(search, gramc_target_of(&search->dfa, edge));
  if (index == search->automaton.states.items[state].targets.count)
    VECTOR_PUSH(search->arena, search->automaton.states.items[state].targets, target);
  return target;
}

static void follow_pop(Search *search, uint32_t pop, Sighting pusher) {
  IdVector *known = &search->automaton.states.items[pop].pushers;
  uint32_t index = 0;
  while (index < known->count && known->items[index] != pusher.state)
    index++;
  if (index == known->count)
    VECTOR_PUSH(search->arena, *known, pusher.state);
  search->dfa.work += index;
  const uint32_t frame =
      *gramc_note_of(&search->dfa, search->records.items[pusher.state].list, GRAMC_STATE_FRAME);
  const uint32_t edge = gramc_popping_edge(&search->dfa, search->records.items[pop].list, frame);
  sight(search, (Sighting){add_target(search, pop, index, edge), pusher.entry});
}

static void follow(Search *search, Sighting from) {
  const uint32_t list = search->records.items[from.state].list;
  const gramc_motion motion = search->automaton.states.items[from.state].motion;
  if (motion == GRAMC_READS) {
    for (uint32_t token = 0; token < search->dfa.program->token_count; token++)
      sight(search,
            (Sighting){add_target(search, from.state, token, gramc_reading_edge(&search->dfa, list, token)),
                       from.entry});
  } else if (motion == GRAMC_POPS) {
    VECTOR_PUSH(search->arena, search->records.items[from.entry].pops, from.state);
    for (uint32_t i = 0; i < search->records.items[from.entry].pushers.count; i++)
      follow_pop(search, from.state, search->records.items[from.entry].pushers.items[i]);
  } else {
    const uint32_t entry = add_target(search, from.state, 0, gramc_pushing_edge(&search->dfa, list));
    sight(search, (Sighting){entry, entry});
    VECTOR_PUSH(search->arena, search->records.items[entry].pushers, from);
    for (uint32_t i = 0; i < search->records.items[entry].pops.count; i++)
      follow_pop(search, search->records.items[entry].pops.items[i], from);
  }
}

const WholeAutomaton *whole_automaton_build(Arena *arena, const gramc_program *program,
                                            uint32_t start_count) {
  gramc_program bounded = *program;
  gramc_memory memory = {.limit = SIZE_MAX};
  Search search = {arena, {.program = &bounded, .memory = &memory}, .sightings = {.arena = arena}};
  bounded.most_work = thresholds.coded_work;
  for (uint32_t list = 0; list < GRAMC_FIRST_LIVE_STATE; list++)
    add_state(&search, list, GRAMC_READS);
  for (uint32_t i = 0; i < start_count; i++) {
    const uint32_t start = state_for(&search, gramc_start_state(&search.dfa, i));
    VECTOR_PUSH(arena, search.automaton.starts, start);
    sight(&search, (Sighting){start, GRAMC_REJECTING_STATE});
  }
  for (uint32_t at = 0; at < search.sightings.keys.count && !search.is_incomplete; at++) {
    follow(&search, *(const Sighting *)search.sightings.keys.items[at].bytes);
    search.is_incomplete |= !gramc_can_build(&search.dfa);
  }
  if (memory.failure)
    out_of_memory();
  gramc_dfa_release(&search.dfa);
  return search.is_incomplete ? NULL : states_merge(arena, &search.automaton);
}
