/* What recovery reads from the stacks of a trial: how to end the input, and whether two trials are alike. */
#include "trial.h"

enum {
  GRAMC_CLOSING_STEPS = 4096, /* for each frame: a grammar can make them exponential in its size */
  GRAMC_SETTLING_STEPS = 4
};

#if GRAMC_HAS_FALLBACK
static gramc_way gramc_way_in_call(const gramc_parser *parser, uint32_t state, uint32_t call) {
  const gramc_call *at = &parser->chart.calls.items[call];
  return at->is_frame ? (gramc_way){state, 0, at->callee} : (gramc_way){state, call, 0};
}
#endif

static gramc_way gramc_way_at(const gramc_parser *parser, size_t index) {
#if GRAMC_HAS_FALLBACK
  if (parser->machine->has_fallback)
    return gramc_way_in_call(parser, parser->chart.ways.items[index].state,
                             parser->chart.ways.items[index].call);
#endif
  const gramc_probe_way *way = &parser->probe.ways.items[index];
  return (gramc_way){way->state, way->top, way->depth};
}

/* Goes to the state on top of a way's stack. */
static gramc_way gramc_way_below(const gramc_parser *parser, gramc_way way) {
  if (!way.top)
    return (gramc_way){gramc_frame_at(&parser->stack, way.depth), 0, way.depth - 1};
#if GRAMC_HAS_FALLBACK
  if (parser->machine->has_fallback) {
    const gramc_waiter *waiter = gramc_first_waiter(&parser->chart, way.top);
    return gramc_way_in_call(parser, waiter->state, waiter->call);
  }
#endif
  const gramc_probe_frame *frame = &parser->probe.frames.items[way.top - 1];
  return (gramc_way){frame->state, frame->below, way.depth};
}

static uint64_t gramc_mix(uint64_t hash, uint64_t number) {
  hash = (hash ^ number) * UINT64_C(0x9E3779B97F4A7C15);
  return hash ^ hash >> 29;
}

/* Takes the steps that need no token, so that two ways which differ only in a pending reduction are alike. */
static gramc_way gramc_way_settled(const gramc_parser *parser, gramc_way way) {
  const gramc_machine *machine = parser->machine;
  for (int steps = 0; steps < GRAMC_SETTLING_STEPS && (way.top || way.depth); steps++) {
    const gramc_cell *cell = &machine->cells[machine->states[way.state].eager];
    if (cell->operation == GRAMC_OP_EXIT)
      way = gramc_way_below(parser, way);
    else if (cell->operation == GRAMC_OP_LOOKUP)
      way.state = cell->target;
  }
  return way;
}

GRAMC_INTERNAL uint64_t gramc_trial_hash(const gramc_parser *parser, const gramc_trial *trial,
                                         uint64_t seed) {
  uint64_t hash = gramc_mix(1, seed);
  for (size_t i = trial->first; i < trial->end; i++) {
    gramc_way way = gramc_way_settled(parser, gramc_way_at(parser, i));
    for (; way.top; way = gramc_way_below(parser, way))
      hash = gramc_mix(hash, way.state);
    hash = gramc_mix(hash, (uint64_t)way.depth << 32 | way.state);
  }
  return hash;
}

GRAMC_INTERNAL gramc_closing gramc_closing_start(gramc_parser *parser, const gramc_trial *trial) {
  parser->errors.repairs.frames.count = 0;
  return (gramc_closing){gramc_way_at(parser, trial->first), GRAMC_CLOSING_STEPS};
}

static void gramc_closing_pop(gramc_parser *parser, gramc_closing *closing) {
  gramc_repairs *repairs = &parser->errors.repairs;
  if (repairs->frames.count) {
    closing->way.state = repairs->frames.items[--repairs->frames.count];
    return;
  }
  closing->way = gramc_way_below(parser, closing->way);
  closing->steps_left = GRAMC_CLOSING_STEPS;
}

GRAMC_INTERNAL uint32_t gramc_closing_next(gramc_parser *parser, gramc_closing *closing) {
  const gramc_machine *machine = parser->machine;
  while (closing->steps_left && !parser->failure) {
    const gramc_way_out out = machine->ways_out[closing->way.state];
    const gramc_cell *cell = &machine->cells[out.cell];
    closing->steps_left--;
    for (; cell->operation == GRAMC_OP_CALL; cell = &machine->cells[cell->next])
      (void)GRAMC_ADD(parser, parser->errors.repairs.frames, cell->target);
    if (cell->operation == GRAMC_OP_ERROR || parser->failure)
      break;
    if (cell->operation == GRAMC_OP_EXIT)
      gramc_closing_pop(parser, closing);
    else
      closing->way.state = cell->target;
    if (cell->operation == GRAMC_OP_SHIFT)
      return out.token;
  }
  return GRAMC_END_SYMBOL;
}
