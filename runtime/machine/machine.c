#include "runtime/machine/machine.h"

static bool gramc_reserve_frames(gramc_machine *machine, size_t extra) {
  return GRAMC_RESERVE(machine->memory, machine->stack.frames, extra) &&
         (!machine->options->build_tree || gramc_tree_deepen(&machine->tree, machine->stack.frames.capacity));
}

GRAMC_INTERNAL bool gramc_machine_start(gramc_machine *machine, uint32_t state) {
  machine->stack.state = state;
  machine->stack.frames.count = machine->unconfirmed.count = 0;
  machine->tree.joins_leaves =
      GRAMC_HAS_CHARACTERS && machine->tables->character_range_count && !machine->keeps_all_nodes;
  machine->has_looked = false;
  machine->anchor.intact = 0;
  machine->empty_run = (gramc_empty_run){0, 0};
  machine->values.has_aborted = false;
  machine->values.are_wanted = machine->tables->code && machine->tables->code->reduce;
  return gramc_reserve_frames(machine, 1);
}

GRAMC_INTERNAL void gramc_machine_abandon(gramc_machine *machine) {
  for (; gramc_queue_length(machine); machine->front++)
    gramc_discard_queued(machine, gramc_queued_at(machine, 0));
  machine->queue.count = machine->front = machine->flaws.count = 0;
  gramc_discard_slots(&machine->values, 0);
}

GRAMC_INTERNAL void gramc_machine_release(gramc_machine *machine) {
  gramc_memory *memory = machine->memory;
  GRAMC_RELEASE(memory, machine->queue);
  GRAMC_RELEASE(memory, machine->flaws);
  GRAMC_RELEASE(memory, machine->stack.frames);
  GRAMC_RELEASE(memory, machine->stack.memos);
  GRAMC_RELEASE(memory, machine->values.slots);
  GRAMC_RELEASE(memory, machine->values.string);
#if GRAMC_HAS_DEFERRED_MARKS
  GRAMC_RELEASE(memory, machine->values.deferred);
#endif
#if GRAMC_HAS_LISTS
  gramc_release_spare_lists(&machine->values);
#endif
  GRAMC_RELEASE(memory, machine->input.index);
  GRAMC_RELEASE(memory, machine->unconfirmed);
  gramc_tree_release(&machine->tree);
  gramc_scanner_free(&machine->input.scanner);
}

GRAMC_INTERNAL bool gramc_grow_stack(gramc_machine *machine) {
  if (machine->stack.frames.count >= machine->options->max_depth)
    return gramc_fail(machine->memory, GRAMC_LIMIT, "the input nests too deeply (max_depth)");
  return gramc_reserve_frames(machine, 2);
}

GRAMC_INTERNAL void gramc_swap_anchor(gramc_machine *machine) {
  gramc_stack *stack = &machine->stack;
  gramc_anchor *anchor = &machine->anchor;
  gramc_save_frames(anchor, stack->frames.items, stack->frames.count);
  const size_t depth = anchor->intact + anchor->saved_count;
  const uint32_t state = anchor->state;
  for (size_t i = anchor->intact; i < depth || i < stack->frames.count; i++) {
    gramc_frame *frame = &stack->frames.items[i];
    const gramc_step_index saved = frame->saved;
    frame->saved = frame->state;
    frame->state = saved;
    frame->stamp = 0;
  }
  *anchor = (gramc_anchor){stack->state, (uint32_t)(stack->frames.count - anchor->intact), anchor->intact};
  stack->state = state;
  stack->frames.count = depth;
}

GRAMC_INTERNAL void gramc_settle_lines(gramc_machine *machine, uint64_t before) {
  const gramc_tables *tables = machine->tables;
  const gramc_stack *stack = &machine->stack;
  for (size_t depth = 1; tables->bracket_pair_count && depth <= stack->frames.count; depth++) {
    gramc_frame *frame = &stack->frames.items[depth];
    const uint32_t state = depth < stack->frames.count ? frame->state : stack->state;
    const uint32_t symbol = tables->state_symbols[state];
    if (symbol < tables->token_count && tables->terminals[symbol].flags & GRAMC_IS_OPENER &&
        frame->place < before)
      frame->place = GRAMC_HAS_LINE | gramc_position_at(&machine->input, frame->place).line;
  }
  machine->input.settled = gramc_position_at(&machine->input, before);
}

static void gramc_shift_value(gramc_machine *machine, const gramc_queued *queued) {
  gramc_values *values = &machine->values;
  gramc_slot *slot = &values->slots.items[values->slots.count];
  bool is_well = true;
#if GRAMC_HAS_LOCATIONS
  slot->location = gramc_token_location(machine, &queued->token);
#endif
#if GRAMC_HAS_PUSHED_VALUES
  if (!gramc_take_pushed_value(queued, slot))
#endif
    is_well = machine->tables->code->evaluate(values->parser, &queued->token, slot);
  values->slots.count += is_well ? machine->tables->symbol_slots[queued->token.kind] : 0U;
}

GRAMC_INTERNAL bool gramc_stack_token(gramc_machine *machine, uint32_t state, gramc_queued *queued) {
  const gramc_token *token = &queued->token;
  const bool has_value =
      machine->values.are_wanted && machine->tables->terminals[token->kind].flags & GRAMC_HAS_VALUE;
  if (!gramc_push_state(machine, state) ||
      (has_value && !GRAMC_RESERVE(machine->memory, machine->values.slots, 1)) ||
      (machine->options->build_tree && !gramc_build_leaf(machine, machine->stack.frames.count - 1, queued)))
    return false;
  machine->stack.frames.items[machine->stack.frames.count].place = token->offset;
  if (has_value)
    gramc_shift_value(machine, queued);
  else
    gramc_discard_queued(machine, queued);
  return !machine->memory->failure;
}

static inline gramc_halt gramc_shift(gramc_machine *machine, uint32_t state) {
  if (!gramc_confirm(machine))
    return GRAMC_HALT_WAITING;
  if (gramc_is_final(machine->tables, state))
    return GRAMC_HALT_ACCEPT;
  /* A token whose action fails is left in front, for the failure to point at. */
  if (!gramc_stack_token(machine, state, gramc_queued_at(machine, 0)))
    return GRAMC_HALT_WAITING;
  gramc_take_token(machine);
  return GRAMC_HALT_NONE;
}

static bool gramc_push_empty(gramc_machine *machine) {
  if (!gramc_count_empty(&machine->empty_run, machine->shifts))
    return gramc_fail(machine->memory, GRAMC_LIMIT,
                      "the tree has more than 20,000,000 empty nodes between two tokens");
  gramc_save_frames(&machine->anchor, machine->stack.frames.items, machine->stack.frames.count);
  return gramc_push_state(machine, 0);
}

static inline bool gramc_reduce(gramc_machine *machine, uint32_t number) {
  const gramc_production *production = &machine->tables->productions[number];
  gramc_stack *stack = &machine->stack;
  if (production->length)
    stack->frames.count -= production->length - 1U;
  else if (!gramc_push_empty(machine))
    return false;
  stack->state = gramc_state_after(machine->tables, stack->frames.items[stack->frames.count - 1].state,
                                   production->head);
  if (machine->options->build_tree && gramc_changes_tree(production) &&
      !gramc_build_reduction(machine, (gramc_reduction){number, (uint32_t)stack->frames.count - 1},
                             machine->has_looked))
    return false;
  return !machine->values.are_wanted || gramc_reduce_values(&machine->values, production);
}

GRAMC_INTERNAL gramc_halt gramc_take_step(gramc_machine *machine, uint32_t step) {
  const gramc_tables *tables = machine->tables;
  if (step < tables->first_reduction)
    return gramc_shift(machine, step);
  if (step < tables->error_step)
    return gramc_reduce(machine, step - tables->first_reduction) ? GRAMC_HALT_NONE : GRAMC_HALT_WAITING;
  return step == tables->error_step ? GRAMC_HALT_ERROR : GRAMC_HALT_FORK;
}

static inline gramc_halt gramc_take_next_step(gramc_machine *machine) {
  const gramc_tables *tables = machine->tables;
  const uint32_t state = machine->stack.state;
  if (state >= tables->first_eager)
    return gramc_take_step(machine, tables->actions.rows[state].otherwise);
  if (!machine->has_looked) {
    const gramc_queued *queued = gramc_read_token(machine, 0);
    if (!queued)
      return GRAMC_HALT_WAITING;
    if (gramc_is_unsettled(machine, queued))
      return GRAMC_HALT_SOFT;
    machine->has_looked = true;
    machine->anchor = (gramc_anchor){state, 0, machine->stack.frames.count};
  }
  return gramc_take_step(machine, gramc_step_at(tables, state, gramc_queued_at(machine, 0)->token.kind));
}

/* The fast path does all that is usual, and comes back here for one step where something is not. */
GRAMC_INTERNAL gramc_halt gramc_machine_run(gramc_machine *machine) {
  const gramc_code *code = machine->tables->code;
  const bool is_fast = code && code->run && (machine->values.are_wanted || !code->reduce);
  gramc_halt halt = GRAMC_HALT_NONE;
  while (halt == GRAMC_HALT_NONE) {
    if (is_fast)
      code->run(machine->values.parser);
    halt = machine->memory->failure ? GRAMC_HALT_WAITING : gramc_take_next_step(machine);
  }
  return halt;
}
