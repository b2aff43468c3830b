/* What the machine's steps do to the tree. */
#include "runtime/machine/machine.h"

GRAMC_INTERNAL bool gramc_build_leaf(gramc_machine *machine, size_t depth, const gramc_queued *queued) {
  const gramc_token *token = &queued->token;
  if (!gramc_confirm(machine))
    return false;
  if (!(queued->flags & GRAMC_IS_INSERTED))
    return gramc_tree_shift(&machine->tree, depth, token->kind, token->offset, token->offset + token->length);
  gramc_leaf leaf = {{token->offset, token->length}, GRAMC_NODE_INSERTED, token->kind};
  if (gramc_stands_for_thrown(machine, token))
    leaf.extent = (gramc_extent){machine->thrown.offset, machine->thrown.length};
  return gramc_tree_shift_leaf(&machine->tree, depth, leaf);
}

GRAMC_INTERNAL bool gramc_build_node(gramc_machine *machine, size_t depth, uint32_t rule, unsigned shape) {
  if (!(shape & (GRAMC_INLINES | GRAMC_COLLAPSES)) || machine->keeps_all_nodes)
    return gramc_tree_reduce(&machine->tree, depth, rule);
  if (shape & GRAMC_COLLAPSES)
    return gramc_tree_collapse(&machine->tree, depth, rule);
  gramc_tree_inline(&machine->tree, rule);
  return true;
}

static bool gramc_build_now(gramc_machine *machine, gramc_reduction reduction) {
  const gramc_production *production = &machine->tables->productions[reduction.production];
  if (!production->length)
    gramc_tree_push(&machine->tree, reduction.depth);
  for (uint32_t i = 0; production->shape & GRAMC_NAMES_CHILDREN && i < production->length; i++) {
    const uint32_t field = machine->tables->item_fields[production->first_item + i];
    if (field)
      gramc_tree_name(&machine->tree, reduction.depth + i, i + 1 == production->length, field);
  }
  return !production->rule || gramc_build_node(machine, reduction.depth, production->rule, production->shape);
}

GRAMC_INTERNAL bool gramc_build_reduction(gramc_machine *machine, gramc_reduction reduction,
                                          bool has_looked) {
  if (has_looked && machine->options->recover)
    return GRAMC_APPEND(machine->memory, machine->unconfirmed, reduction);
  return gramc_confirm(machine) && gramc_build_now(machine, reduction);
}

GRAMC_INTERNAL bool gramc_confirm(gramc_machine *machine) {
  for (size_t i = 0; i < machine->unconfirmed.count; i++)
    if (!gramc_build_now(machine, machine->unconfirmed.items[i]))
      return false;
  machine->unconfirmed.count = 0;
  return true;
}
