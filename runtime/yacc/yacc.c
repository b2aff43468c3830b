#include "runtime/yacc/yacc.h"

#include "runtime/lookahead/lookahead.h"

struct gramc_yacc {
  gramc_memory memory;
  gramc_stack stack; /* its frames are yyparse's */
  gramc_lookahead lookahead;
  gramc_numbers expected; /* for each token, whether it can come behind those looked at; or empty */
  bool has_misfit;        /* one of those is an error to come */
};

GRAMC_INTERNAL gramc_yacc *gramc_yacc_new(const gramc_tables *tables, gramc_yacc_allocator *reallocate,
                                          void *allocator) {
  gramc_memory memory = {reallocate, allocator, 0, 0, GRAMC_DEFAULT_MEMORY, GRAMC_OK, NULL};
  gramc_yacc *engine = gramc_resize(&memory, NULL, 0, sizeof *engine);
  if (!engine)
    return NULL;
  *engine = (gramc_yacc){.memory = memory, .stack = {.tables = tables, .memory = &engine->memory}};
  gramc_lookahead_init(&engine->lookahead, &engine->stack, GRAMC_DEFAULT_WORK);
  return engine;
}

GRAMC_INTERNAL void gramc_yacc_free(gramc_yacc *engine) {
  gramc_lookahead_release(&engine->lookahead);
  GRAMC_RELEASE(&engine->memory, engine->stack.memos);
  GRAMC_RELEASE(&engine->memory, engine->expected);
  engine->memory.reallocate(engine->memory.context, engine, sizeof *engine, 0);
}

GRAMC_INTERNAL void gramc_yacc_look_at(gramc_yacc *engine, gramc_frame *frames, size_t depth,
                                       unsigned state) {
  engine->stack.frames.items = frames;
  engine->stack.frames.count = depth;
  engine->stack.state = state;
}

GRAMC_INTERNAL void gramc_yacc_forget(gramc_yacc *engine) {
  if (!engine)
    return;
  gramc_lookahead_drop(&engine->lookahead);
  engine->expected.count = 0;
  engine->has_misfit = false;
}

/* Lists what can come behind the tokens that the open fork has. */
static void gramc_yacc_list_expected(gramc_yacc *engine) {
  gramc_lookahead *lookahead = &engine->lookahead;
  gramc_trial start;
  if (engine->expected.count || engine->memory.failure || !gramc_trial_start(lookahead, &start))
    return;
  for (size_t i = 0; i < lookahead->kinds.count; i++)
    gramc_trial_advance(lookahead, &start, lookahead->kinds.items[i]);
  for (uint32_t kind = 0; kind <= engine->stack.tables->token_count && !engine->memory.failure; kind++) {
    gramc_trial trial = start;
    const bool fits = gramc_trial_advance(lookahead, &trial, kind);
    (void)GRAMC_APPEND(&engine->memory, engine->expected, fits);
  }
}

#if GRAMC_HAS_FORKS
GRAMC_INTERNAL unsigned gramc_yacc_offer(gramc_yacc *engine, unsigned fork, unsigned kind) {
  gramc_lookahead *lookahead = &engine->lookahead;
  const gramc_tables *tables = engine->stack.tables;
  const gramc_fork *at = &tables->forks[fork - tables->error_step - 1];
  engine->expected.count = engine->has_misfit ? engine->expected.count : 0;
  const gramc_verdict verdict =
      gramc_is_decided(lookahead) ? GRAMC_VERDICT_DECIDED : gramc_fork_take(lookahead, at, kind);
  const bool is_ahead = lookahead->kinds.count > 0;
  /* The parser goes up to a misfit further on by one way alone, so what all of them expect is listed now. */
  if (verdict == GRAMC_VERDICT_MISFIT && is_ahead && !engine->memory.failure) {
    gramc_fork_give_in(lookahead);
    gramc_yacc_list_expected(engine);
    engine->has_misfit = true;
  }
  if (engine->memory.failure)
    return GRAMC_YACC_EXHAUSTED;
  if (verdict == GRAMC_VERDICT_MORE)
    return GRAMC_YACC_MORE;
  if (verdict == GRAMC_VERDICT_MISFIT && !is_ahead)
    return at->otherwise;
  const gramc_turn turn = gramc_fork_turn(lookahead, at);
  return turn.is_tie ? tables->error_step : turn.step;
}
#else
GRAMC_INTERNAL unsigned gramc_yacc_offer(gramc_yacc *engine, unsigned fork, unsigned kind) {
  (void)fork, (void)kind;
  return engine->stack.tables->error_step;
}
#endif

GRAMC_INTERNAL int gramc_yacc_fits(gramc_yacc *engine, unsigned kind) {
  return gramc_fits(&engine->lookahead, kind);
}

GRAMC_INTERNAL int gramc_yacc_expects(gramc_yacc *engine, unsigned kind) {
  if (engine->lookahead.kinds.count)
    gramc_yacc_list_expected(engine);
  return kind < engine->expected.count ? (int)engine->expected.items[kind]
                                       : gramc_fits(&engine->lookahead, kind);
}

GRAMC_INTERNAL int gramc_yacc_is_exhausted(const gramc_yacc *engine) {
  return engine->memory.failure != GRAMC_OK;
}

GRAMC_INTERNAL unsigned gramc_yacc_catches(const gramc_tables *tables, unsigned state) {
  return gramc_error_shift(tables, state);
}
