/* The stack of states to come back to, and what it says about a token. */
#ifndef GRAMC_STACK_H
#define GRAMC_STACK_H

#include "machine.h"

/* A frame is a state. This bit of it says that `landings` has a row for the stack up to it; pushing a frame
   clears the bit, so no row outlives what it describes. */
#define GRAMC_HAS_LANDINGS 0x80000000U

typedef struct gramc_stack {
  GRAMC_ARRAY(uint32_t) frames;
  size_t room; /* how many frames fit, within the limit on depth */
  GRAMC_ARRAY(uint32_t) landings;
} gramc_stack;

/* The state on top of the first `depth` frames. */
static inline uint32_t gramc_frame_at(const gramc_stack *stack, size_t depth) {
  return stack->frames.items[depth - 1] & ~GRAMC_HAS_LANDINGS;
}

/* Makes room for one more frame, or stops the parser. */
GRAMC_INTERNAL bool gramc_stack_grow(gramc_parser *parser);
GRAMC_INTERNAL bool gramc_push_frame(gramc_parser *parser, uint32_t state);

/* The greatest depth, up to `depth`, whose top frame does more with the token than exit. */
GRAMC_INTERNAL size_t gramc_landing(gramc_parser *parser, size_t depth, uint32_t kind);

/* Whether a token can be shifted, from a cell for it and the first `depth` frames. */
GRAMC_INTERNAL bool gramc_cell_fits(gramc_parser *parser, uint32_t cell, size_t depth, uint32_t kind);

#endif
