#include "runtime/recovery/error_rules.h"

static void gramc_pop_frames(gramc_machine *machine, size_t depth) {
  const gramc_tables *tables = machine->tables;
  gramc_stack *stack = &machine->stack;
  size_t slots = 0;
  for (; stack->frames.count > depth; stack->state = stack->frames.items[--stack->frames.count].state)
    slots += tables->symbol_slots[tables->state_symbols[stack->state]];
  if (machine->values.are_wanted)
    gramc_discard_slots(&machine->values, machine->values.slots.count - slots);
  if (machine->options->build_tree)
    machine->tree.stack.count = depth;
  machine->has_looked = false;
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
  if (recovery->quiet_until == machine->shifts + GRAMC_QUIET_SHIFTS) {
    recovery->has_given_up = gramc_queued_at(machine, 0)->token.kind == GRAMC_END_SYMBOL;
    if (recovery->has_given_up)
      return true;
    gramc_delete_token(machine, 0);
  }
  if (!gramc_confirm(machine))
    return true;
  gramc_pop_frames(machine, depth);
  gramc_queued *error =
      gramc_enqueue(machine, 0, (gramc_token){gramc_next_offset(machine), 0, GRAMC_ERROR_SYMBOL, 0});
  if (error)
    error->flags = GRAMC_IS_INSERTED;
  recovery->quiet_until = machine->shifts + GRAMC_QUIET_SHIFTS + 1;
  return true;
}
