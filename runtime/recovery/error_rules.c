#include "runtime/recovery/error_rules.h"

#if GRAMC_HAS_LOCATIONS
static gramc_location gramc_span_of_top(const gramc_values *values, size_t count) {
  gramc_location span = {0, 0, 0, 0, 0, 0};
  for (size_t i = values->slots.count - count; i < values->slots.count; i++)
    gramc_extend_span(&span, &values->slots.items[i].location);
#if GRAMC_HAS_DEFERRED_MARKS
  for (size_t i = values->deferred.count; i--;)
    gramc_extend_span(&span, &values->deferred.items[i].slot.location);
#endif
  return span;
}
#endif

/* Returns the span of what it pops, as far as the tree or the actions are to know it. */
static gramc_location gramc_pop_frames(gramc_machine *machine, size_t depth) {
  const gramc_tables *tables = machine->tables;
  gramc_stack *stack = &machine->stack;
  gramc_location span = {0, 0, 0, 0, 0, 0};
  size_t slots = 0;
  if (machine->options->build_tree && stack->frames.count > depth)
    span = gramc_tree_pop(&machine->tree, depth, machine->options->keep_skipped);
  for (; stack->frames.count > depth; stack->state = stack->frames.items[--stack->frames.count].state)
    slots += tables->symbol_slots[tables->state_symbols[stack->state]];
  if (machine->values.are_wanted) {
#if GRAMC_HAS_LOCATIONS
    span = gramc_span_of_top(&machine->values, slots);
#endif
    gramc_discard_slots(&machine->values, machine->values.slots.count - slots);
  }
  machine->has_looked = false;
  return span;
}

static void gramc_throw_token(gramc_machine *machine) {
  const gramc_token *token = &gramc_queued_at(machine, 0)->token;
  const gramc_location location = gramc_location_at(&machine->input, token->offset, token->length);
  gramc_extend_span(&machine->thrown, &location);
  gramc_delete_token(machine, 0);
}

GRAMC_INTERNAL bool gramc_raise(gramc_recovery *recovery) {
  gramc_machine *machine = recovery->machine;
  const gramc_stack *stack = &machine->stack;
  size_t depth = stack->frames.count;
  for (uint32_t state = stack->state; !gramc_error_shift(recovery->tables, state);
       state = stack->frames.items[--depth].state)
    if (!depth)
      return false;
  /* Where nothing has been shifted since the last `error`, the token has to go, or this would never end. */
  const bool is_stuck = recovery->quiet_until == machine->shifts + GRAMC_QUIET_SHIFTS;
  recovery->has_given_up = is_stuck && gramc_queued_at(machine, 0)->token.kind == GRAMC_END_SYMBOL;
  if (recovery->has_given_up || !gramc_confirm(machine))
    return true;
  machine->thrown = gramc_pop_frames(machine, depth);
  if (is_stuck)
    gramc_throw_token(machine);
#if GRAMC_HAS_RESCANS
  /* Its guards may allow something else behind `error`. */
  if (!is_stuck && gramc_queue_length(machine) == 1 && gramc_can_take_back(machine))
    gramc_take_back(machine);
#endif
  gramc_queued *error =
      gramc_enqueue(machine, 0, (gramc_token){gramc_next_offset(machine), 0, GRAMC_ERROR_SYMBOL, 0});
  if (error)
    error->flags = GRAMC_IS_INSERTED;
  recovery->quiet_until = machine->shifts + GRAMC_QUIET_SHIFTS + 1;
  return true;
}
