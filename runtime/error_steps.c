/* What yacc would do next. Its states are not ours, so this asks the table and the stack, token by token.
   With error rules a cell has at most one mark, and the parser comes to rest behind each. */
#include "events.h"

/* The forks of a left recursion that is left to Earley lead back to themselves. */
enum { GRAMC_MOST_STEP_BRANCHES = 256, GRAMC_MOST_CANDIDATES = 8 };

static const gramc_marker *gramc_marker_of_cell(const gramc_machine *machine, const gramc_cell *cell) {
  return cell->mark_count ? &machine->markers[machine->marks[cell->marks]] : NULL;
}

static bool gramc_is_step(const gramc_machine *machine, const gramc_cell *cell, bool skips_ebnf) {
  const gramc_marker *marker = gramc_marker_of_cell(machine, cell);
  if (marker && (!skips_ebnf || marker->kind == GRAMC_MARKER_NODE || marker->kind == GRAMC_MARKER_TIE))
    return true;
  return cell->operation == GRAMC_OP_SHIFT || cell->operation == GRAMC_OP_ERROR;
}

/* Moves a way on to its next cell; at a fork, to the first branch. The others wait in the probe. */
static bool gramc_pass_cell(gramc_parser *parser, gramc_probe_way *way, uint32_t kind) {
  const gramc_machine *machine = parser->machine;
  const gramc_cell *cell = &machine->cells[way->state];
  gramc_probe *probe = &parser->probe;
  gramc_probe_frame frame = {cell->target, way->top};
  if (cell->operation == GRAMC_OP_FORK) {
    for (uint32_t i = cell->next; i-- > 0;) {
      way->state = machine->choices[cell->detail + i];
      if (i && !GRAMC_ADD(parser, probe->branches, *way))
        return false;
    }
    return true;
  }
  if (cell->operation == GRAMC_OP_CALL) {
    way->state = cell->next;
    way->top = (uint32_t)probe->frames.count + 1;
    return GRAMC_ADD(parser, probe->frames, frame);
  }
  if (cell->operation == GRAMC_OP_EXIT && way->top)
    frame = probe->frames.items[way->top - 1];
  else if (cell->operation == GRAMC_OP_EXIT)
    frame.state = gramc_frame_at(&parser->stack, way->depth--);
  way->top = frame.below;
  way->state = gramc_cell_at(machine, frame.state, kind);
  return true;
}

/* The way up to the cell that shifts the token, if there is one, or else to one that reduces before it. */
static gramc_probe_way gramc_first_step(gramc_parser *parser, uint32_t kind, bool skips_ebnf) {
  const gramc_machine *machine = parser->machine;
  gramc_probe *probe = &parser->probe;
  gramc_probe_way found = {GRAMC_ERROR_CELL, 0, (uint32_t)parser->stack.frames.count, 0}, way = found;
  way.state = gramc_cell_at(machine, parser->state, kind);
  probe->frames.count = probe->branches.count = 0;
  for (unsigned forks = 0; forks < GRAMC_MOST_STEP_BRANCHES;) {
    const gramc_cell *cell = &machine->cells[way.state];
    if (!gramc_is_step(machine, cell, skips_ebnf)) {
      forks += cell->operation == GRAMC_OP_FORK;
      if (!gramc_pass_cell(parser, &way, kind))
        break;
      continue;
    }
    if (cell->operation == GRAMC_OP_SHIFT)
      return way;
    if (found.state == GRAMC_ERROR_CELL)
      found = way;
    if (!probe->branches.count)
      break;
    way = probe->branches.items[--probe->branches.count];
  }
  return found;
}

GRAMC_INTERNAL bool gramc_shifts_error(gramc_parser *parser) {
  const gramc_machine *machine = parser->machine;
  uint32_t cell = gramc_cell_at(machine, parser->state, GRAMC_ERROR_SYMBOL);
  /* This is asked after every event, and as a rule the first cell or one below it says no. */
  for (size_t depth = parser->stack.frames.count; cell == GRAMC_PLAIN_EXIT_CELL; depth--)
    cell = gramc_cell_at(machine, gramc_frame_at(&parser->stack, depth), GRAMC_ERROR_SYMBOL);
  if (!gramc_is_step(machine, &machine->cells[cell], true))
    cell = gramc_first_step(parser, GRAMC_ERROR_SYMBOL, true).state;
  return machine->cells[cell].operation == GRAMC_OP_SHIFT;
}

/* ---- Default reductions ---- */

typedef struct gramc_candidate {
  const gramc_marker *marker;
  uint32_t kind, votes; /* one of the tokens that call for it, and how many do */
} gramc_candidate;

static const gramc_marker *gramc_reduction_before(gramc_parser *parser, uint32_t kind) {
  const gramc_machine *machine = parser->machine;
  if (!gramc_cell_fits(parser, gramc_cell_at(machine, parser->state, kind), parser->stack.frames.count, kind))
    return NULL;
  const gramc_marker *marker =
      gramc_marker_of_cell(machine, &machine->cells[gramc_first_step(parser, kind, false).state]);
  return marker && marker->kind != GRAMC_MARKER_TIE ? marker : NULL;
}

/* The reduction that most tokens call for, and of those the earliest rule. */
static gramc_candidate gramc_commonest_reduction(gramc_parser *parser) {
  gramc_candidate candidates[GRAMC_MOST_CANDIDATES] = {{NULL, 0, 0}}, best = candidates[0];
  for (uint32_t kind = 0; kind < parser->machine->token_count; kind++) {
    const gramc_marker *marker = gramc_reduction_before(parser, kind);
    size_t i = 0;
    while (i < GRAMC_MOST_CANDIDATES && candidates[i].votes && candidates[i].marker != marker)
      i++;
    if (!marker || i == GRAMC_MOST_CANDIDATES)
      continue;
    candidates[i] = (gramc_candidate){marker, kind, candidates[i].votes + 1};
    if (!best.marker || candidates[i].votes > best.votes ||
        (candidates[i].votes == best.votes && marker->rule < best.marker->rule))
      best = candidates[i];
  }
  return best;
}

/* Gives the parser the stack of a way. */
static bool gramc_adopt_way(gramc_parser *parser, gramc_probe_way way) {
  gramc_stack *stack = &parser->stack;
  const gramc_probe_frame *frames = parser->probe.frames.items;
  for (; stack->frames.count > way.depth; stack->frames.count--)
    if (!gramc_refuges_pop(parser))
      return false;
  for (uint32_t top = way.top; top; top = frames[top - 1].below)
    if (!gramc_push_frame(parser, 0))
      return false;
  for (size_t top = way.top, at = stack->frames.count; top; top = frames[top - 1].below)
    stack->frames.items[--at] = frames[top - 1].state;
  return true;
}

GRAMC_INTERNAL bool gramc_reduce_by_default(gramc_parser *parser) {
  const gramc_machine *machine = parser->machine;
  /* Empty rules may pile up without end, where the grammar recurses behind one. */
  if (parser->refuges.height > parser->refuges.shifted_height + machine->symbol_count ||
      gramc_shifts_error(parser))
    return false;
  const gramc_candidate best = gramc_commonest_reduction(parser);
  if (!best.marker)
    return false;
  gramc_probe_way way = gramc_first_step(parser, best.kind, false);
  const gramc_cell *cell = &machine->cells[way.state];
  if (!gramc_adopt_way(parser, way))
    return true;
  if (best.marker->kind != GRAMC_MARKER_IDLE) {
    gramc_refuges_reduce(parser, best.marker->length);
    gramc_reduce(parser, machine->marks[cell->marks]);
  }
  if (cell->operation == GRAMC_OP_LOOKUP)
    parser->state = cell->target;
  else if (gramc_refuges_pop(parser))
    parser->state = gramc_frame_at(&parser->stack, parser->stack.frames.count--);
  return true;
}
