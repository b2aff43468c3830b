#include "dfa/calls.h"

typedef struct {
  uint32_t caller, callee;
  bool is_tail; /* only effects follow it */
  bool has_effects;
} Call;

typedef struct {
  Program *program;
  VECTOR(Call) calls;
  Components loops; /* of tail calls */
  bool *defers;     /* for each of those: effects follow one of its calls */
  bool *is_fenced;  /* for each routine */
} Survey;

static Call call_at(uint32_t caller, IdVector body, uint32_t at) {
  uint32_t next = at + 1;
  while (next < body.count && gramc_operation_of(body.items[next]) >= GRAMC_OP_PUSH)
    next++;
  return (Call){caller, gramc_operand_of(body.items[at]), next == body.count, next > at + 1};
}

static void list_calls(Survey *survey) {
  const Program *program = survey->program;
  for (uint32_t id = 0; id < program->routines.count; id++)
    for (uint32_t i = 0; i < program->routines.items[id].count; i++) {
      const IdVector body = program->routines.items[id].items[i];
      for (uint32_t at = 0; at < body.count; at++)
        if (gramc_operation_of(body.items[at]) == GRAMC_OP_CALL)
          VECTOR_PUSH(program->arena, survey->calls, call_at(id, body, at));
    }
}

static bool is_loop(const Survey *survey, Call call) {
  return call.is_tail && survey->loops.of_node[call.caller] == survey->loops.of_node[call.callee];
}

static bool is_tail(const Survey *survey, Call call) {
  (void)survey;
  return call.is_tail;
}

static bool is_unfenced(const Survey *survey, Call call) {
  return !survey->is_fenced[call.callee] || is_loop(survey, call);
}

/* Of the calls that pass a test, or of all. */
static Graph call_graph(Arena *arena, const Survey *survey, bool (*passes)(const Survey *, Call)) {
  ArcVector arcs = {0};
  for (const Call *call = survey->calls.items; call < survey->calls.items + survey->calls.count; call++)
    if (!passes || passes(survey, *call))
      VECTOR_PUSH(arena, arcs, (Arc){call->caller, call->callee});
  return graph_from_arcs(arena, survey->program->routines.count, &arcs);
}

static void find_loops(Survey *survey) {
  Arena *arena = survey->program->arena;
  const Graph graph = call_graph(arena, survey, is_tail);
  survey->loops = graph_components(arena, &graph);
  survey->defers = ARENA_ARRAY(arena, bool, survey->loops.count);
  for (const Call *call = survey->calls.items; call < survey->calls.items + survey->calls.count; call++)
    survey->defers[survey->loops.of_node[call->callee]] |= is_loop(survey, *call) && call->has_effects;
}

/* Each fence costs a push and a pop. So in each recursion that has none yet, it goes behind the calls of one
   routine, that with the most. False where there is no such recursion. */
static bool add_fences(Survey *survey) {
  Arena scratch = {0};
  const Graph graph = call_graph(&scratch, survey, is_unfenced);
  const Components cycles = graph_components(&scratch, &graph);
  uint32_t *counts = ARENA_ARRAY(&scratch, uint32_t, graph.node_count);
  uint32_t *best = ids_unset(&scratch, cycles.count);
  bool has_added = false;
  for (const Call *call = survey->calls.items; call < survey->calls.items + survey->calls.count; call++)
    counts[call->callee] += !survey->is_fenced[call->callee] && !is_loop(survey, *call) &&
                            cycles.of_node[call->caller] == cycles.of_node[call->callee];
  for (uint32_t id = 0; id < graph.node_count; id++) {
    uint32_t *rival = &best[cycles.of_node[id]];
    if (counts[id] > (*rival == NO_ID ? 0 : counts[*rival]))
      *rival = id;
  }
  for (uint32_t cycle = 0; cycle < cycles.count; cycle++)
    if (best[cycle] != NO_ID)
      has_added = survey->is_fenced[best[cycle]] = true;
  arena_free(&scratch);
  return has_added;
}

static uint32_t deferral(const Survey *survey, IdVector body, uint32_t first) {
  IdVector effects = {0};
  for (uint32_t at = first; at < body.count; at++)
    VECTOR_PUSH(survey->program->arena, effects, body.items[at]);
  VECTOR_PUSH(survey->program->arena, effects, GRAMC_OP_END);
  return gramc_instruction(GRAMC_OP_DEFER, list_pool_add(&survey->program->deferred, &effects));
}

static void add_call(const Survey *survey, IdVector *body, uint32_t callee) {
  Arena *arena = survey->program->arena;
  const bool defers = survey->defers[survey->loops.of_node[callee]];
  if (defers)
    VECTOR_PUSH(arena, *body, gramc_instruction(GRAMC_OP_DEFER, 0));
  VECTOR_PUSH(arena, *body, gramc_instruction(GRAMC_OP_CALL, callee));
  if (survey->is_fenced[callee])
    VECTOR_PUSH(arena, *body, gramc_instruction(GRAMC_OP_FENCE, 0));
  if (defers)
    VECTOR_PUSH(arena, *body, gramc_instruction(GRAMC_OP_RESUME, 0));
}

static IdVector settled(const Survey *survey, uint32_t routine, IdVector written) {
  Arena *arena = survey->program->arena;
  IdVector body = {0};
  for (uint32_t at = 0; at < written.count; at++) {
    if (gramc_operation_of(written.items[at]) != GRAMC_OP_CALL) {
      VECTOR_PUSH(arena, body, written.items[at]);
    } else if (!is_loop(survey, call_at(routine, written, at))) {
      add_call(survey, &body, gramc_operand_of(written.items[at]));
    } else {
      if (at + 1 < written.count)
        VECTOR_PUSH(arena, body, deferral(survey, written, at + 1));
      VECTOR_PUSH(arena, body, written.items[at]);
      break;
    }
  }
  return body;
}

Outlook outlook_of(const Program *program, IdVector body) {
  Outlook outlook = {0, NULL};
  for (uint32_t at = 0; at < body.count; at++) {
    const gramc_operation operation = gramc_operation_of(body.items[at]);
    const uint32_t operand = gramc_operand_of(body.items[at]);
    if (!(outlook.traits & GRAMC_NEEDS_TOKEN) && operation <= GRAMC_OP_CALL)
      outlook.first = bit_set_union(program->sets, outlook.first,
                                    operation == GRAMC_OP_TAKE ? bit_set_of(program->sets, operand)
                                                               : program->firsts[operand]);
    outlook.traits |= gramc_traits_of(program->traits, body.items[at]);
  }
  return outlook;
}

/* A routine needs a token where all of its alternatives do, and may nest where any does. */
static bool update_routine(void *context, uint32_t id) {
  const Program *program = context;
  const Outlook before = {program->traits[id], program->firsts[id]};
  for (uint32_t i = 0; i < program->routines.items[id].count; i++) {
    const Outlook outlook = outlook_of(program, program->routines.items[id].items[i]);
    program->traits[id] &= outlook.traits | GRAMC_MAY_NEST;
    program->traits[id] |= outlook.traits & GRAMC_MAY_NEST;
    program->firsts[id] = bit_set_union(program->sets, program->firsts[id], outlook.first);
  }
  return program->traits[id] != before.traits || program->firsts[id] != before.first;
}

bool program_settle_calls(Program *program) {
  Survey survey = {program, .is_fenced = ARENA_ARRAY(program->arena, bool, program->routines.count)};
  program->deferred = list_pool_new(program->arena);
  VECTOR_PUSH(program->arena, program->deferred.all, GRAMC_OP_END); /* so that no list starts at 0 */
  list_calls(&survey);
  find_loops(&survey);
  while (add_fences(&survey))
    if (!budget_spend(&program->budget, survey.calls.count))
      return false;
  for (uint32_t id = 0; id < program->routines.count; id++)
    for (uint32_t i = 0; i < program->routines.items[id].count; i++) {
      IdVector *body = &program->routines.items[id].items[i];
      *body = settled(&survey, id, *body);
    }
  const Graph graph = call_graph(program->arena, &survey, NULL);
  program->sets = set_pool_new(program->arena);
  program->traits = ARENA_ARRAY(program->arena, uint32_t, graph.node_count);
  program->firsts = ARENA_ARRAY(program->arena, const BitSet *, graph.node_count);
  for (uint32_t id = 0; id < graph.node_count; id++)
    program->traits[id] = GRAMC_NEEDS_TOKEN;
  graph_settle(&graph, update_routine, program);
  return true;
}
