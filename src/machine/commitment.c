#include "machine/commitment.h"

#include "machine/lr1.h"
#include "machine/rows.h"
#include "machine/yacc_order.h"

static LookaheadScope scope_for(bool is_exact) {
  return is_exact ? LOOKAHEADS_EVERYWHERE : LOOKAHEADS_NEEDED;
}

static const Automaton *split_states(Arena *arena, const Machine *merged, LrType type) {
  Arena scratch = {0};
  Budget budget = {MOST_LR1_WORK};
  const Annotations annotations =
      type == LR_IELR
          ? annotations_find(&scratch, &merged->lookaheads, &merged->choices, merged->contenders, &budget)
          : (Annotations){0};
  const Automaton *split =
      automaton_lr1(arena, &merged->lookaheads, type == LR_IELR ? &annotations : NULL, &budget);
  arena_free(&scratch);
  return split;
}

Machine commitment_begin(Arena *arena, const Bnf *bnf, LrMethod method) {
  Automaton *cores =
      bnf->has_too_many_paths || bnf->is_unfinished ? NULL : automaton_build(arena, bnf, UINT32_MAX);
  Machine machine = {.automaton = cores, .is_committed = true, .method = method};
  if (!cores)
    return machine;
  if (bnf->grammar->yacc)
    automaton_put_in_order(cores);
  const bool reads_everywhere = method.defaults == DEFAULTS_ACCEPTING;
  machine.lookaheads =
      lookaheads_find(arena, cores, scope_for(reads_everywhere || method.type == LR_CANONICAL));
  machine.choices = machine.core_choices = choices_find(arena, &machine.lookaheads);
  machine.contenders = contenders_find(arena, &machine.lookaheads, &machine.choices);
  const Automaton *split = method.type == LR_LALR ? cores : split_states(arena, &machine, method.type);
  if (split && split->states.count == cores->states.count)
    return machine;
  machine.automaton = split;
  if (split) {
    machine.lookaheads = lookaheads_find(arena, split, scope_for(reads_everywhere));
    machine.choices = choices_find(arena, &machine.lookaheads);
  }
  return machine;
}

const Contenders *commitment_contenders(const Machine *machine, const Choice *choice) {
  const uint32_t core = machine->automaton->states.items[choice->state].core;
  return &machine->contenders[choice_at(&machine->core_choices, core, choice->token) -
                              machine->core_choices.items];
}

static bool is_taken(const Machine *machine, uint32_t state, uint32_t symbol) {
  const Choice *choice = choice_at(&machine->choices, state, symbol);
  return !choice || choice_has_shift(choice);
}

/* Precedence may have removed every shift into a state. */
static uint32_t *number_reachable_states(Arena *arena, const Machine *machine, bool keeps_all) {
  const Automaton *automaton = machine->automaton;
  uint32_t *numbers = ids_unset(arena, automaton->states.count), count = 0;
  IdVector pending = {0};
  for (uint32_t id = 0; id < (keeps_all ? automaton->states.count : automaton->bnf->roots.count); id++)
    VECTOR_PUSH(arena, pending, numbers[id] = id);
  while (pending.count) {
    const uint32_t id = VECTOR_POP(pending);
    const State *state = &automaton->states.items[id];
    for (const Transition *at = state->transitions; at < state->transitions + state->transition_count; at++)
      if (numbers[at->target] == NO_ID && is_taken(machine, id, at->symbol))
        VECTOR_PUSH(arena, pending, numbers[at->target] = at->target);
  }
  for (uint32_t id = 0; id < automaton->states.count; id++)
    if (numbers[id] != NO_ID)
      numbers[id] = count++;
  return numbers;
}

void commitment_settle(Arena *arena, Machine *machine) {
  Choice *choices = machine->choices.items;
  for (uint32_t i = 0; i < machine->choices.count; i++)
    choice_commit(arena, &choices[i], commitment_contenders(machine, &choices[i]));
  machine->numbers = number_reachable_states(arena, machine, machine->method.keeps_unreachable);
  for (uint32_t i = 0; i < machine->choices.count; i++)
    if (machine->numbers[choices[i].state] == NO_ID)
      choices[i] = (Choice){.state = choices[i].state, .token = choices[i].token};
}

bool commitment_finish(Arena *arena, Machine *machine) {
  Arena scratch = {0};
  RowMaker maker = row_maker_new(&scratch, machine);
  Row *rows = ARENA_ARRAY(arena, Row, machine->automaton->states.count);
  uint64_t cell_count = 0;
  for (uint32_t id = 0; id < machine->automaton->states.count && cell_count <= MOST_TABLE_ENTRIES; id++) {
    rows[id] = row_make(&maker, id);
    rows[id].cells.items = arena_copy(arena, rows[id].cells.items, rows[id].cells.count, sizeof(Cell));
    cell_count += rows[id].cells.count;
  }
  arena_free(&scratch);
  machine->rows = rows;
  return cell_count <= MOST_TABLE_ENTRIES;
}

ConflictTally choices_tally(const Choices *choices) {
  ConflictTally tally = {0};
  for (uint32_t i = 0; i < choices->count; i++) {
    const bool has_shift = choice_has_shift(&choices->items[i]);
    const uint32_t reductions = choices->items[i].steps.count - has_shift;
    tally.shift_reduce += has_shift && reductions;
    tally.reduce_reduce += reductions ? reductions - 1 : 0;
  }
  return tally;
}
