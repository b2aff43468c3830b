#include "parser.h"

/* Ways share nothing, which is quick while they are few. Where a grammar has a fallback they can be many, and
   past this number of branches for one token the probe leaves the work to Earley. */
enum { GRAMC_MOST_BRANCHES = 256 };

GRAMC_INTERNAL bool gramc_probe_start(gramc_parser *parser, uint32_t state, size_t depth,
                                      gramc_trial *trial) {
  const gramc_probe_way way = {state, 0, (uint32_t)depth, 0};
  parser->probe.ways.count = 0;
  *trial = (gramc_trial){0, 1, 0};
  return GRAMC_ADD(parser, parser->probe.ways, way);
}

static uint32_t gramc_probe_pop(gramc_parser *parser, gramc_probe_way *way, uint32_t kind) {
  if (way->top) {
    const gramc_probe_frame frame = parser->probe.frames.items[way->top - 1];
    way->top = frame.below;
    return frame.state;
  }
  way->depth = (uint32_t)gramc_landing(parser, way->depth, kind);
  return gramc_frame_at(&parser->stack, way->depth--);
}

/* The branches of the first fork that a way meets are what the way is known by. */
static bool gramc_probe_fork(gramc_parser *parser, gramc_probe_way way, const gramc_cell *fork) {
  const bool is_first = !way.branch;
  for (uint32_t i = 0; i < fork->next; i++) {
    way.state = parser->machine->choices[fork->detail + i];
    way.branch = is_first ? way.state : way.branch;
    if (!GRAMC_ADD(parser, parser->probe.branches, way))
      return false;
  }
  return true;
}

static bool gramc_probe_follow(gramc_parser *parser, gramc_probe_way way, uint32_t kind) {
  const gramc_machine *machine = parser->machine;
  gramc_probe *probe = &parser->probe;
  for (;;) {
    const gramc_cell *cell = &machine->cells[way.state];
    const gramc_probe_frame frame = {cell->target, way.top};
    switch ((gramc_operation)cell->operation) {
    case GRAMC_OP_ERROR:
      return true;
    case GRAMC_OP_SHIFT:
      way.state = cell->target;
      return GRAMC_ADD(parser, probe->ways, way);
    case GRAMC_OP_FORK:
      return gramc_probe_fork(parser, way, cell);
    case GRAMC_OP_CALL:
      if (!GRAMC_ADD(parser, probe->frames, frame))
        return false;
      way.top = (uint32_t)probe->frames.count;
      way.state = cell->next;
      break;
    case GRAMC_OP_EXIT:
      way.state = gramc_cell_at(machine, gramc_probe_pop(parser, &way, kind), kind);
      break;
    case GRAMC_OP_LOOKUP:
      way.state = gramc_cell_at(machine, cell->target, kind);
      break;
    }
  }
}

/* It has given up where branches are left. */
GRAMC_INTERNAL bool gramc_probe_advance(gramc_parser *parser, gramc_trial *trial, uint32_t kind) {
  gramc_probe *probe = &parser->probe;
  probe->ways.count = trial->end;
  probe->frames.count = trial->frame_count;
  probe->branches.count = 0;
  size_t branches_left = parser->machine->has_fallback ? GRAMC_MOST_BRANCHES : SIZE_MAX;
  for (size_t i = trial->first; i < trial->end; i++) {
    gramc_probe_way way = probe->ways.items[i];
    way.state = gramc_cell_at(parser->machine, way.state, kind);
    if (!gramc_probe_follow(parser, way, kind))
      return false;
    while (probe->branches.count)
      if (!branches_left-- ||
          !gramc_probe_follow(parser, probe->branches.items[--probe->branches.count], kind))
        return false;
  }
  if (probe->ways.count == trial->end)
    return false;
  *trial = (gramc_trial){trial->end, probe->ways.count, probe->frames.count};
  return true;
}

#if GRAMC_HAS_FORKS
static bool gramc_ways_agree(const gramc_probe *probe, const gramc_trial *trial) {
  for (size_t i = trial->first + 1; i < trial->end; i++)
    if (probe->ways.items[i].branch != probe->ways.items[trial->first].branch)
      return false;
  return true;
}

GRAMC_INTERNAL gramc_peek gramc_peek_ahead(gramc_parser *parser) {
  const gramc_probe *probe = &parser->probe;
  gramc_peek peek = {GRAMC_PEEK_WAITING, 0, 0};
  gramc_trial trial;
  if (!gramc_probe_start(parser, parser->state, parser->stack.frames.count, &trial))
    return peek;
  for (gramc_queued *queued; (queued = gramc_read_token(parser, peek.index)) != NULL; peek.index++) {
    bool fits = gramc_probe_advance(parser, &trial, queued->token.kind);
    if (!fits && !probe->branches.count && gramc_demote(parser->machine, &queued->token))
      fits = gramc_probe_advance(parser, &trial, queued->token.kind);
    if (parser->failure)
      break;
    if (probe->branches.count)
      return gramc_peek_undecided();
    peek.branch = probe->ways.items[trial.first].branch;
    if (!fits || gramc_ways_agree(probe, &trial)) {
      peek.verdict = fits ? GRAMC_PEEK_DECIDED : GRAMC_PEEK_FAILED;
      break;
    }
  }
  return peek;
}
#endif
