/* Follows one thread of a state up to a token, and over it.

   The runners with one history go on together, until each has taken the token or stands at a rank. Those of
   each rank then do the same in turn. So the first to come to a thread is the best, and the others can be
   dropped. */
#include "runtime/dfa/construction.h"

enum { GRAMC_RANKED_RANK, GRAMC_RANKED_THREAD, GRAMC_RANKED_TRAIL, GRAMC_RANKED_SIZE };

/* Where the runners have come from, and what they may take. */
typedef struct gramc_origin {
  uint32_t thread, place, token;
} gramc_origin;

static void gramc_add_runner(gramc_dfa *dfa, gramc_runners *runners, gramc_runner runner) {
  dfa->work++;
  (void)GRAMC_APPEND(dfa->memory, *runners, runner);
}

static void gramc_add_ranked(gramc_dfa *dfa, gramc_runner runner, uint32_t rank) {
  gramc_add_number(dfa, &dfa->ranked, rank);
  gramc_add_number(dfa, &dfa->ranked, runner.thread);
  gramc_add_number(dfa, &dfa->ranked, runner.trail);
}

static void gramc_enter_routine(gramc_dfa *dfa, gramc_runner runner, uint32_t routine, uint32_t token) {
  const gramc_program *program = dfa->program;
  const uint32_t tail = runner.thread;
  for (uint32_t i = program->routines[routine]; i < program->routines[routine + 1]; i++, dfa->work++) {
    if (!(program->sets[program->starters[i] + token / GRAMC_TOKENS_A_WORD] >> token % GRAMC_TOKENS_A_WORD &
          1))
      continue;
    runner.thread = gramc_prepend_all(dfa, &program->instructions[program->bodies[i]],
                                      program->bodies[i + 1] - program->bodies[i], tail);
    gramc_add_runner(dfa, &dfa->ready, runner);
  }
}

static uint32_t gramc_path_of(gramc_dfa *dfa, gramc_runner runner, uint32_t origin) {
  const uint32_t *trails = dfa->trails.items;
  gramc_numbers *path = &dfa->scratch;
  size_t count = 0;
  bool goes_round = runner.thread == origin;
  for (uint32_t at = runner.trail; at; at = trails[at - 1], count++)
    goes_round &= gramc_operation_of(trails[at - 2]) <= GRAMC_OP_DROP;
  path->count = 0;
  if (goes_round || !dfa->program->deferred || !gramc_extend_numbers(dfa->memory, path, count + 1))
    return GRAMC_NO_PATH;
  dfa->work += count;
  for (uint32_t at = runner.trail; at; at = trails[at - 1])
    path->items[--count] = trails[at - 2];
  return gramc_intern(dfa, GRAMC_LIST_PLAIN, path->items, path->count);
}

/* Only a cycle of the grammar lets two runners with one history take a token, and then their order is not
 * known. */
static bool gramc_take_with(gramc_dfa *dfa, gramc_runner runner, const gramc_origin *origin) {
  const bool is_tied = dfa->program->deferred && runner.history == dfa->last_history;
  dfa->last_history = runner.history;
  gramc_add_thread(dfa, runner.thread, origin->place, gramc_path_of(dfa, runner, origin->thread));
  return !is_tied;
}

static bool gramc_advance_runner(gramc_dfa *dfa, gramc_runner runner, const gramc_origin *origin) {
  const uint32_t instruction = dfa->cells.items[runner.thread], operand = gramc_operand_of(instruction);
  const gramc_operation operation = gramc_operation_of(instruction);
  if (gramc_thread_note(dfa, runner.thread, GRAMC_THREAD_FENCES) > dfa->program->most_fences)
    return false;
  /* A better runner can still come to a rank at which another waits. */
  if (operation != GRAMC_OP_ORDER && gramc_was_visited(dfa, runner.thread))
    return true;
  runner.thread = dfa->cells.items[runner.thread + 1];
  if (operation == GRAMC_OP_TAKE)
    return operand != origin->token || gramc_take_with(dfa, runner, origin);
  if (operation >= GRAMC_OP_PUSH) {
    gramc_add_number(dfa, &dfa->trails, instruction);
    gramc_add_number(dfa, &dfa->trails, runner.trail);
    runner.trail = (uint32_t)dfa->trails.count;
  }
  if (operation == GRAMC_OP_CALL)
    gramc_enter_routine(dfa, runner, operand, origin->token);
  else if (operation == GRAMC_OP_ORDER)
    gramc_add_ranked(dfa, runner, operand);
  else
    gramc_add_runner(dfa, &dfa->ready, runner);
  return true;
}

/* Gives each rank a history of its own, and makes the best that waits ready. */
static void gramc_take_turns(gramc_dfa *dfa) {
  gramc_numbers *ranked = &dfa->ranked;
  gramc_runners *waiting = &dfa->waiting;
  gramc_sort_entries(ranked, 0, GRAMC_RANKED_SIZE);
  for (uint32_t last_rank = UINT32_MAX; ranked->count;) {
    ranked->count -= GRAMC_RANKED_SIZE;
    const uint32_t *entry = ranked->items + ranked->count;
    dfa->history += entry[GRAMC_RANKED_RANK] != last_rank;
    last_rank = entry[GRAMC_RANKED_RANK];
    gramc_add_runner(dfa, waiting,
                     (gramc_runner){entry[GRAMC_RANKED_THREAD], dfa->history, entry[GRAMC_RANKED_TRAIL]});
  }
  const uint32_t best = waiting->count ? waiting->items[waiting->count - 1].history : 0;
  while (waiting->count && waiting->items[waiting->count - 1].history == best)
    gramc_add_runner(dfa, &dfa->ready, waiting->items[--waiting->count]);
}

/* States that grow with each character are given up long before all the work is spent. */
static bool gramc_can_sweep(const gramc_dfa *dfa) {
  return gramc_can_build(dfa) && dfa->work - dfa->work_before < dfa->program->most_edge_work;
}

GRAMC_INTERNAL bool gramc_sweep(gramc_dfa *dfa, uint32_t thread, uint32_t place, uint32_t token) {
  const gramc_origin origin = {thread, place, token};
  gramc_runners *ready = &dfa->ready;
  ready->count = dfa->ranked.count = dfa->waiting.count = dfa->trails.count = 0;
  dfa->last_history = 0;
  gramc_add_runner(dfa, ready, (gramc_runner){thread, ++dfa->history, 0});
  while (ready->count) {
    if (!gramc_can_sweep(dfa) || !gramc_advance_runner(dfa, ready->items[--ready->count], &origin))
      return false;
    if (!ready->count && gramc_can_build(dfa))
      gramc_take_turns(dfa);
  }
  return gramc_can_build(dfa);
}
