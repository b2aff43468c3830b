#include "events.h"
#include "recovery.h"

static gramc_refuge *gramc_last_refuge(const gramc_refuges *refuges) {
  return refuges->list.count ? &refuges->list.items[refuges->list.count - 1] : NULL;
}

static bool gramc_makes_node(const gramc_machine *machine, const gramc_cell *cell) {
  for (uint32_t i = 0; i < cell->mark_count; i++)
    if (machine->markers[machine->marks[cell->marks + i]].kind == GRAMC_MARKER_NODE)
      return true;
  return false;
}

/* Whether `error` can be shifted with no reduction first. */
static bool gramc_shifts_error(const gramc_parser *parser) {
  const gramc_machine *machine = parser->machine;
  uint32_t index = gramc_cell_at(machine, parser->state, GRAMC_ERROR_SYMBOL);
  bool is_shifted = false;
  for (size_t depth = parser->stack.frames.count;;) {
    const gramc_cell *cell = &machine->cells[index];
    is_shifted |= cell->flags & GRAMC_MAY_SHIFT;
    if (gramc_makes_node(machine, cell))
      return false;
    if (cell->operation == GRAMC_OP_LOOKUP)
      index = gramc_cell_at(machine, cell->target, GRAMC_ERROR_SYMBOL);
    else if (cell->operation == GRAMC_OP_CALL && is_shifted)
      index = cell->next;
    else if (cell->operation == GRAMC_OP_EXIT && !is_shifted)
      index = gramc_cell_at(machine, gramc_frame_at(&parser->stack, depth--), GRAMC_ERROR_SYMBOL);
    else
      return is_shifted;
  }
}

GRAMC_INTERNAL bool gramc_refuges_note(gramc_parser *parser) {
  gramc_refuges *refuges = &parser->refuges;
  if (!parser->machine->has_error_rules)
    return true;
  const gramc_refuge *last = gramc_last_refuge(refuges);
  if ((last && last->height == refuges->height) || !gramc_shifts_error(parser))
    return true;
  const size_t depth = parser->stack.frames.count;
  const gramc_refuge refuge = {parser->state,          depth, refuges->height,    parser->slots.count,
                               parser->brackets.count, depth, refuges->lost.count};
  return GRAMC_ADD(parser, refuges->list, refuge);
}

GRAMC_INTERNAL bool gramc_refuges_pop(gramc_parser *parser) {
  gramc_refuge *last = gramc_last_refuge(&parser->refuges);
  if (!last || parser->stack.frames.count > last->intact)
    return true;
  return GRAMC_ADD(parser, parser->refuges.lost, gramc_frame_at(&parser->stack, last->intact--));
}

/* The frames that the last refuge has lost, the one before it has lost too, if they were its own. */
static void gramc_drop_refuge(gramc_refuges *refuges) {
  const gramc_refuge dropped = refuges->list.items[--refuges->list.count];
  gramc_refuge *last = gramc_last_refuge(refuges);
  refuges->lost.count = dropped.first_lost;
  for (; last && last->intact > dropped.intact; last->intact--)
    refuges->lost.items[refuges->lost.count++] =
        refuges->lost.items[dropped.first_lost + dropped.depth - last->intact];
}

GRAMC_INTERNAL void gramc_refuges_reduce(gramc_parser *parser, size_t length) {
  gramc_refuges *refuges = &parser->refuges;
  refuges->height -= length;
  while (refuges->list.count && gramc_last_refuge(refuges)->height > refuges->height)
    gramc_drop_refuge(refuges);
  refuges->height++;
}

static void gramc_return_to(gramc_parser *parser, gramc_refuge *refuge) {
  gramc_refuges *refuges = &parser->refuges;
  for (; refuge->intact < refuge->depth; refuge->intact++)
    parser->stack.frames.items[refuge->intact] = refuges->lost.items[--refuges->lost.count];
  parser->state = refuge->state;
  parser->stack.frames.count = refuge->depth;
  parser->sight = GRAMC_UNSEEN;
  parser->brackets.count = refuge->brackets;
  if (parser->options.build_tree)
    parser->tree.stack.count = refuge->height;
  refuges->height = refuge->height;
  gramc_discard_slots(parser, refuge->slots);
}

GRAMC_INTERNAL bool gramc_take_refuge(gramc_parser *parser) {
  const gramc_input *input = &parser->input;
  gramc_refuge *refuge = gramc_last_refuge(&parser->refuges);
  if (!refuge)
    return false;
  /* Where nothing has been shifted since the last `error`, the token has to go, or this would never end. */
  if (parser->errors.quiet_shifts == GRAMC_QUIET_SHIFTS && gramc_queue_length(input)) {
    if (gramc_queued_at(input, 0)->token.kind == GRAMC_END_SYMBOL)
      return false;
    gramc_delete_token(parser, 0);
  }
  gramc_return_to(parser, refuge);
  const uint64_t offset =
      gramc_queue_length(input) ? gramc_queued_at(input, 0)->token.offset : input->scanner.position;
  gramc_queued *error = gramc_enqueue(parser, 0, (gramc_token){offset, 0, GRAMC_ERROR_SYMBOL, 0});
  if (!error)
    return false;
  error->flags = GRAMC_IS_INSERTED;
  parser->errors.quiet_shifts = GRAMC_QUIET_SHIFTS + 1;
  return true;
}
