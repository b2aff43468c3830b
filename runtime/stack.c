#include "parser.h"

#include <string.h>

/* A deep right recursion leaves a long run of frames that only exit. Every so many frames remember where that
   run ends, so that asking the stack again and again stays linear. */
enum { GRAMC_LANDING_STRIDE = 64 };

GRAMC_INTERNAL bool gramc_stack_grow(gramc_parser *parser) {
  gramc_stack *stack = &parser->stack;
  const size_t limit = parser->options.max_depth;
  if (stack->frames.count >= limit)
    return gramc_fail(parser, GRAMC_LIMIT, "the input nests too deeply (max_depth)");
  if (!GRAMC_ROOM(parser, stack->frames, 1))
    return false;
  stack->room = stack->frames.capacity < limit ? stack->frames.capacity : limit;
  return true;
}

GRAMC_INTERNAL bool gramc_push_frame(gramc_parser *parser, uint32_t state) {
  gramc_stack *stack = &parser->stack;
  if (stack->frames.count >= stack->room && !gramc_stack_grow(parser))
    return false;
  stack->frames.items[stack->frames.count++] = state;
  return true;
}

static uint32_t *gramc_landing_row(const gramc_parser *parser, size_t depth) {
  return &parser->stack.landings
              .items[(depth / GRAMC_LANDING_STRIDE - 1) * (parser->machine->token_count + 1)];
}

static void gramc_remember_landing(gramc_parser *parser, size_t depth, uint32_t kind, size_t landing) {
  gramc_stack *stack = &parser->stack;
  const size_t width = parser->machine->token_count + 1;
  if (!GRAMC_ROOM(parser, stack->landings, depth / GRAMC_LANDING_STRIDE * width))
    return;
  for (depth -= depth % GRAMC_LANDING_STRIDE; depth > landing; depth -= GRAMC_LANDING_STRIDE) {
    uint32_t *row = gramc_landing_row(parser, depth);
    if (!(stack->frames.items[depth - 1] & GRAMC_HAS_LANDINGS))
      memset(row, 0, width * sizeof *row);
    stack->frames.items[depth - 1] |= GRAMC_HAS_LANDINGS;
    if (row[kind])
      return;
    row[kind] = (uint32_t)landing;
  }
}

GRAMC_INTERNAL size_t gramc_landing(gramc_parser *parser, size_t depth, uint32_t kind) {
  const gramc_machine *machine = parser->machine;
  const gramc_stack *stack = &parser->stack;
  size_t landing = depth;
  /* The lowest frame waits for the end of the input, and never exits. */
  while (machine->cells[gramc_cell_at(machine, gramc_frame_at(stack, landing), kind)].operation ==
         GRAMC_OP_EXIT) {
    const bool has_row = stack->frames.items[landing - 1] & GRAMC_HAS_LANDINGS;
    const size_t known = has_row ? gramc_landing_row(parser, landing)[kind] : 0;
    landing = known ? known : landing - 1;
  }
  if (depth - landing > GRAMC_LANDING_STRIDE)
    gramc_remember_landing(parser, depth, kind, landing);
  return landing;
}

GRAMC_INTERNAL bool gramc_cell_fits(gramc_parser *parser, uint32_t cell, size_t depth, uint32_t kind) {
  const gramc_machine *machine = parser->machine;
  for (;;) {
    const gramc_cell *at = &machine->cells[cell];
    if (at->flags & GRAMC_MAY_SHIFT)
      return true;
    if (at->operation == GRAMC_OP_LOOKUP) {
      cell = gramc_cell_at(machine, at->target, kind);
    } else if (at->flags & GRAMC_MAY_EXIT) {
      depth = gramc_landing(parser, depth, kind);
      cell = gramc_cell_at(machine, gramc_frame_at(&parser->stack, depth--), kind);
    } else {
      return false;
    }
  }
}
