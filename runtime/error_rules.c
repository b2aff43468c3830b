#include "events.h"
#include "recovery.h"

static gramc_refuge *gramc_last_refuge(const gramc_refuges *refuges) {
  return refuges->list.count ? &refuges->list.items[refuges->list.count - 1] : NULL;
}

GRAMC_INTERNAL bool gramc_refuges_note(gramc_parser *parser) {
  gramc_refuges *refuges = &parser->refuges;
  if (!parser->machine->has_error_rules || !parser->machine->may_be_refuge[parser->state] ||
      (refuges->is_noted && refuges->height))
    return true;
  refuges->is_noted = true;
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
  refuges->is_noted = false;
}

GRAMC_INTERNAL void gramc_return_to_refuge(gramc_parser *parser) {
  gramc_refuges *refuges = &parser->refuges;
  gramc_refuge *refuge = gramc_last_refuge(refuges);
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
  if (!gramc_has_refuge(parser))
    return false;
  /* Where nothing has been shifted since the last `error`, the token has to go, or this would never end. */
  if (parser->errors.quiet_shifts == GRAMC_QUIET_SHIFTS && gramc_queue_length(input)) {
    if (gramc_queued_at(input, 0)->token.kind == GRAMC_END_SYMBOL)
      return false;
    gramc_delete_token(parser, 0);
  }
  gramc_return_to_refuge(parser);
  const uint64_t offset =
      gramc_queue_length(input) ? gramc_queued_at(input, 0)->token.offset : input->scanner.position;
  gramc_queued *error = gramc_enqueue(parser, 0, (gramc_token){offset, 0, GRAMC_ERROR_SYMBOL, 0});
  if (!error)
    return false;
  error->flags = GRAMC_IS_INSERTED;
  parser->errors.quiet_shifts = GRAMC_QUIET_SHIFTS + 1;
  return true;
}
