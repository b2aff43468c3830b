#include "sprint.h"

static void gramc_sprint_store(gramc_parser *parser, uint32_t state, const uint32_t *frame,
                               const gramc_bracket *bracket, const gramc_slot *slot) {
  parser->state = state;
  parser->stack.frames.count = (size_t)(frame - parser->stack.frames.items);
  parser->brackets.count = (size_t)(bracket - parser->brackets.items);
  parser->slots.count = (size_t)(slot - parser->slots.items);
#if GRAMC_HAS_ERROR_RULES
  parser->refuges.is_noted = false;
#endif
}

#if GRAMC_HAS_ERROR_RULES
static bool gramc_sprint_watch(const gramc_parser *parser, gramc_sprinter *run) {
  const gramc_refuges *refuges = &parser->refuges;
  const gramc_refuge *last = refuges->list.count ? &refuges->list.items[refuges->list.count - 1] : NULL;
  run->intact = parser->stack.frames.items + (last ? last->intact : 0);
  run->refuge_height = last ? last->height : 0;
  return true;
}

GRAMC_INTERNAL bool gramc_sprint_note(gramc_parser *parser, gramc_sprinter *run, uint32_t state,
                                      const uint32_t *frame, const gramc_bracket *bracket,
                                      const gramc_slot *slot) {
  gramc_sprint_store(parser, state, frame, bracket, slot);
  return gramc_refuges_note(parser) && gramc_sprint_watch(parser, run);
}

GRAMC_INTERNAL bool gramc_sprint_pop(gramc_parser *parser, gramc_sprinter *run, const uint32_t *frame) {
  parser->stack.frames.count = (size_t)(frame - parser->stack.frames.items);
  return gramc_refuges_pop(parser) && gramc_sprint_watch(parser, run);
}

GRAMC_INTERNAL void gramc_sprint_reach(gramc_parser *parser, gramc_sprinter *run, size_t length) {
  const size_t height = parser->refuges.height;
  gramc_refuges_reduce(parser, length);
  parser->refuges.height = height;
  gramc_sprint_watch(parser, run);
}
#endif

GRAMC_INTERNAL bool gramc_sprint_begin(gramc_parser *parser, gramc_sprinter *run, size_t margin) {
  const gramc_window *window = &parser->input.window;
  gramc_stack *stack = &parser->stack;
  if (stack->frames.count + 2 * margin > parser->options.max_depth ||
      !GRAMC_ROOM(parser, stack->frames, 2 * margin) || !GRAMC_ROOM(parser, parser->brackets, 2 * margin) ||
      !GRAMC_ROOM(parser, parser->slots, 2 * margin))
    return false;
  const size_t room =
      stack->frames.capacity < parser->options.max_depth ? stack->frames.capacity : parser->options.max_depth;
  run->cursor = (const unsigned char *)gramc_bytes_at(&parser->input, parser->input.scanner.position);
  run->limit = window->bytes + window->length;
  run->to_offset = window->offset - (uintptr_t)window->bytes;
  run->frame = stack->frames.items + stack->frames.count;
  run->frame_end = stack->frames.items + room - margin;
  run->bracket = parser->brackets.items + parser->brackets.count;
  run->bracket_end = parser->brackets.items + parser->brackets.capacity - margin;
  run->slot = parser->slots.items + parser->slots.count;
  run->slot_end = parser->slots.items + parser->slots.capacity - margin;
#if GRAMC_HAS_ERROR_RULES
  gramc_sprint_watch(parser, run);
#endif
  return true;
}

GRAMC_INTERNAL void gramc_sprint_hold(gramc_parser *parser, gramc_token token, uint32_t state,
                                      const uint32_t *frame, const gramc_bracket *bracket) {
  parser->anchor = (gramc_anchor){state, (size_t)(frame - parser->stack.frames.items),
                                  (size_t)(bracket - parser->brackets.items)};
  parser->sight = GRAMC_SEEN;
  gramc_enqueue(parser, 0, token);
}

GRAMC_INTERNAL void gramc_sprint_end(gramc_parser *parser, uint32_t state, uint64_t position,
                                     const uint32_t *frame, const gramc_bracket *bracket,
                                     const gramc_slot *slot, uint64_t tokens) {
  gramc_sprint_store(parser, state, frame, bracket, slot);
  parser->input.scanner.position = position;
  parser->statistics.tokens += tokens;
  if (parser->failure)
    gramc_locate_failure(parser);
}
