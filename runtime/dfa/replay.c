/* From a chooser's trace to the tree and the actions. The machine's stack counts the symbols, with no states.
 */
#include "runtime/dfa/run.h"

/* Follows the accepting thread back, and writes its paths over the end of the trace. Returns the first. */
static const uint32_t *gramc_find_paths(gramc_dfa_run *run) {
  uint32_t *paths = run->trace.items + run->trace.count, place = 0;
  for (size_t at = run->trace.count; at--;) {
    const uint32_t *edge = run->dfa.cells.items + run->trace.items[at];
    if (edge[GRAMC_EDGE_MOTION] == GRAMC_PUSHES) {
      place += run->frames.items[--run->frames.count];
      continue;
    }
    const uint32_t *source = edge + GRAMC_EDGE_SOURCES + (size_t)2 * place;
    place = source[0];
    if (edge[GRAMC_EDGE_MOTION] == GRAMC_READS)
      *--paths = source[1];
    else /* the stack has been this deep before */
      run->frames.items[run->frames.count++] = source[1];
  }
  return paths;
}

/* False after a failure, as are those below. */
static inline bool gramc_apply(gramc_machine *machine, uint32_t effect) {
  const uint32_t operand = gramc_operand_of(effect);
  const size_t depth = machine->stack.frames.count;
  const bool builds = machine->options->build_tree;
  switch (gramc_operation_of(effect)) {
  case GRAMC_OP_PUSH:
    if (builds)
      gramc_tree_push(&machine->tree, depth);
    return gramc_push_state(machine, 0);
  case GRAMC_OP_DROP:
    machine->stack.frames.count -= operand;
    return true;
  case GRAMC_OP_NODE:
    return !builds || gramc_build_node(machine, depth - 1, operand / GRAMC_SHAPES, operand % GRAMC_SHAPES);
  case GRAMC_OP_FIELD:
    if (builds)
      gramc_tree_name(&machine->tree, depth - 1, true, operand);
    return true;
  default:
    return !machine->values.are_wanted || gramc_run_marker(&machine->values, operand);
  }
}

/* The deferred paths wait in `frames`, and defer nothing themselves. */
static bool gramc_resume_paths(gramc_dfa_run *run) {
  for (uint32_t path; (path = run->frames.items[--run->frames.count]) != 0;)
    for (const uint32_t *effect = &run->dfa.program->deferred[path]; *effect; effect++)
      if (!gramc_apply(run->machine, *effect))
        return false;
  return true;
}

static bool gramc_follow_effects(gramc_dfa_run *run, const uint32_t *effect) {
  bool is_well = true;
  for (; is_well && *effect; effect++) {
    if (gramc_operation_of(*effect) == GRAMC_OP_DEFER)
      is_well = GRAMC_APPEND(run->machine->memory, run->frames, gramc_operand_of(*effect));
    else if (gramc_operation_of(*effect) == GRAMC_OP_RESUME)
      is_well = gramc_resume_paths(run);
    else
      is_well = gramc_apply(run->machine, *effect);
  }
  return is_well;
}

GRAMC_INTERNAL void gramc_replay(gramc_dfa_run *run) {
  gramc_machine *machine = run->machine;
  const uint32_t *path = gramc_find_paths(run);
  const gramc_token mark = {0, gramc_text_start(run), 0, 0};
  if (mark.length && !gramc_set_aside(machine, &mark, GRAMC_NODE_SKIPPED))
    return;
  for (size_t position = mark.length;;) {
    const gramc_letter letter = gramc_letter_at(run, position);
    gramc_queued queued = {.token = {position, 0, letter.token, 0}};
    machine->input.scanner.position = position;
    if (!gramc_follow_effects(run, &run->dfa.cells.items[*path++]) || !letter.length)
      return;
    for (position += letter.length; *path == GRAMC_NO_PATH; path++)
      position += gramc_letter_at(run, position).length;
    queued.token.length = position - (size_t)queued.token.offset;
    if (!gramc_stack_token(machine, 0, &queued))
      return;
  }
}
