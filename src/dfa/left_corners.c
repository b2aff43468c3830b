/* Where routines start with each other, each of them, A, gets a routine A/B for "what is left of A once a B
   has been read":

     A   → β A/B   for each B → β that starts with none of them
     A/B → α A/C   for each C → B α
     A/A → ε       which ranks last  */
#include "dfa/left_corners.h"

typedef struct {
  Program *program;
  const Routine *written;
  Components cycles;
  uint32_t *place; /* of each routine among the members of its cycle */
} Rewriter;

static uint32_t left_corner(const Program *program, uint32_t routine, IdVector body) {
  const bool is_call = body.count && gramc_operation_of(body.items[0]) == GRAMC_OP_CALL;
  return is_call && (!program->chooses || gramc_operand_of(body.items[0]) == routine)
             ? gramc_operand_of(body.items[0])
             : NO_ID;
}

static Components find_cycles(const Program *program) {
  ArcVector arcs = {0};
  for (uint32_t id = 0; id < program->routines.count; id++)
    for (uint32_t i = 0; i < program->routines.items[id].count; i++) {
      const uint32_t corner = left_corner(program, id, program->routines.items[id].items[i]);
      if (corner != NO_ID)
        VECTOR_PUSH(program->arena, arcs, (Arc){id, corner});
    }
  const Graph graph = graph_from_arcs(program->arena, program->routines.count, &arcs);
  return graph_components(program->arena, &graph);
}

static void extend(Program *program, uint32_t routine, IdVector front, uint32_t last) {
  IdVector body = {0};
  for (uint32_t i = 0; i < front.count; i++)
    VECTOR_PUSH(program->arena, body, front.items[i]);
  VECTOR_PUSH(program->arena, body, last);
  VECTOR_PUSH(program->arena, program->routines.items[routine], body);
  budget_spend(&program->budget, body.count);
}

/* The routines entry/member are numbered from `first_rest`. */
static void add_member(const Rewriter *rewriter, uint32_t entry, uint32_t first_rest, uint32_t member) {
  const uint32_t *cycle_of = rewriter->cycles.of_node;
  const uint32_t go_on = gramc_instruction(GRAMC_OP_CALL, first_rest + rewriter->place[member]);
  for (uint32_t i = 0; i < rewriter->written[member].count; i++) {
    const IdVector body = rewriter->written[member].items[i];
    const uint32_t corner = left_corner(rewriter->program, member, body);
    if (corner != NO_ID && cycle_of[corner] == cycle_of[entry])
      extend(rewriter->program, first_rest + rewriter->place[corner],
             (IdVector){body.items + 1, body.count - 1, 0}, go_on);
    else
      extend(rewriter->program, entry, body, go_on);
  }
}

static void rewrite(const Rewriter *rewriter, uint32_t entry) {
  Program *program = rewriter->program;
  const uint32_t cycle = rewriter->cycles.of_node[entry], first_rest = program->routines.count;
  program->routines.items[entry] = (Routine){0};
  GRAPH_EACH_SUCCESSOR (member, &rewriter->cycles.members, cycle) {
    rewriter->place[member] = program->routines.count - first_rest;
    VECTOR_PUSH(program->arena, program->routines, (Routine){0});
  }
  GRAPH_EACH_SUCCESSOR (member, &rewriter->cycles.members, cycle)
    add_member(rewriter, entry, first_rest, member);
  IdVector leave = {0};
  if (program->chooses)
    VECTOR_PUSH(program->arena, leave, gramc_instruction(GRAMC_OP_ORDER, UINT32_MAX / GRAMC_OPERATIONS));
  VECTOR_PUSH(program->arena, program->routines.items[first_rest + rewriter->place[entry]], leave);
}

bool program_remove_left_recursion(Program *program) {
  const uint32_t count = program->routines.count;
  const Rewriter rewriter = {program,
                             arena_copy(program->arena, program->routines.items, count, sizeof(Routine)),
                             find_cycles(program), ids_unset(program->arena, count)};
  for (uint32_t id = 0; id < count && program->budget.left; id++)
    if (rewriter.cycles.on_cycle[id])
      rewrite(&rewriter, id);
  return program->budget.left > 0;
}
