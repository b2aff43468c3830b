/* The parser's own calls for actions stop it after each event, and the next request starts it again. */
#include "yacc.h"

#include "events.h"
#include "fallback.h"
#include "predict.h"
#include "trial.h"

struct gramc_yacc {
  gramc_machine machine;
  gramc_parser *parser;
  int event;
  bool reduces_by_default;
};

static gramc_outcome gramc_yacc_pause(gramc_parser *parser, int event) {
  gramc_yacc *engine = parser->options.context;
  engine->event = event;
  parser->phase = GRAMC_INPUT_STOPPED;
  return GRAMC_OUTCOME_GO_ON;
}

/* yyparse has shifted `error` by the time the parser does. */
static gramc_outcome gramc_yacc_shift(gramc_parser *parser, const gramc_token *token, gramc_slot *slot) {
  (void)slot;
  return token->kind == GRAMC_ERROR_SYMBOL ? GRAMC_OUTCOME_GO_ON : gramc_yacc_pause(parser, GRAMC_YACC_SHIFT);
}

static gramc_outcome gramc_yacc_reduce(gramc_parser *parser, uint32_t marker, gramc_slot *operands) {
  (void)operands;
  return gramc_yacc_pause(parser, (int)parser->machine->markers[marker].rule);
}

/* The parser goes up to a token further on by one way alone, so what all of them expect is listed first. */
static void gramc_yacc_reject(gramc_parser *parser, size_t index, bool is_tie) {
  const gramc_yacc *engine = parser->options.context;
  gramc_queued *queued = gramc_queued_at(&parser->input, index);
  if (index && !(queued->flags & GRAMC_IS_REPORTED)) {
    queued->flags |= GRAMC_IS_REPORTED;
    gramc_list_expected(parser, index);
  }
  if (!index && (is_tie || !engine->reduces_by_default || !gramc_reduce_by_default(parser)))
    gramc_yacc_pause(parser, GRAMC_YACC_ERROR);
}

GRAMC_INTERNAL gramc_yacc *gramc_yacc_new(const gramc_machine *machine, gramc_yacc_allocator *reallocate,
                                          void *allocator, int reduces_by_default) {
  /* YYMAXDEPTH is the limit that yacc's users know, and yyparse keeps to it. */
  gramc_options options = {.max_depth = INT32_MAX, .reallocate = reallocate, .allocator = allocator};
  gramc_yacc *engine = options.reallocate(allocator, NULL, 0, sizeof *engine);
  if (!engine)
    return NULL;
  options.context = engine;
  *engine = (gramc_yacc){.machine = *machine, .reduces_by_default = reduces_by_default != 0};
  engine->machine.code =
      (gramc_code){.evaluate = gramc_yacc_shift, .reduce = gramc_yacc_reduce, .reject = gramc_yacc_reject};
  engine->parser = gramc_create(&engine->machine, &options);
  if (!engine->parser)
    return options.reallocate(allocator, engine, sizeof *engine, 0);
  gramc_open(engine->parser);
  engine->parser->input.is_pushed = true;
  return engine;
}

GRAMC_INTERNAL void gramc_yacc_free(gramc_yacc *engine) {
  const gramc_options options = engine->parser->options;
  gramc_free(engine->parser);
  options.reallocate(options.allocator, engine, sizeof *engine, 0);
}

GRAMC_INTERNAL int gramc_yacc_next(gramc_yacc *engine) {
  gramc_parser *parser = engine->parser;
  engine->event = GRAMC_YACC_READ;
  if (!parser->failure) {
    parser->phase = GRAMC_INPUT_OPEN;
    gramc_drive(parser);
  }
  if (parser->failure)
    return GRAMC_YACC_EXHAUSTED;
  return parser->phase == GRAMC_INPUT_ACCEPTED ? GRAMC_YACC_ACCEPT : engine->event;
}

GRAMC_INTERNAL int gramc_yacc_has_looked(const gramc_yacc *engine) {
  return engine->event < 0 || engine->parser->sight != GRAMC_UNSEEN;
}

static void gramc_yacc_insert(gramc_parser *parser, size_t index, int kind) {
  gramc_enqueue(parser, index, (gramc_token){0, 0, (uint32_t)kind, 0});
}

static void gramc_yacc_look_again(gramc_parser *parser) {
  gramc_fallback_drop(parser);
  parser->sight = GRAMC_UNSEEN;
}

GRAMC_INTERNAL void gramc_yacc_append(gramc_yacc *engine, int kind) {
  gramc_yacc_insert(engine->parser, gramc_queue_length(&engine->parser->input), kind);
}

GRAMC_INTERNAL void gramc_yacc_prepend(gramc_yacc *engine, int kind) {
  gramc_yacc_insert(engine->parser, 0, kind);
  gramc_yacc_look_again(engine->parser);
}

GRAMC_INTERNAL void gramc_yacc_drop_first(gramc_yacc *engine) {
  if (gramc_queue_length(&engine->parser->input))
    gramc_delete_token(engine->parser, 0);
  gramc_yacc_look_again(engine->parser);
}

GRAMC_INTERNAL long gramc_yacc_recover(gramc_yacc *engine) {
  gramc_parser *parser = engine->parser;
  if (!gramc_has_refuge(parser))
    return -1;
  for (size_t i = 0; i < gramc_queue_length(&parser->input); i++)
    gramc_queued_at(&parser->input, i)->flags = 0;
  gramc_return_to_refuge(parser);
  gramc_yacc_prepend(engine, GRAMC_ERROR_SYMBOL);
  return (long)parser->refuges.height;
}

GRAMC_INTERNAL int gramc_yacc_expects(gramc_yacc *engine, int kind) {
  gramc_parser *parser = engine->parser;
  const bool is_error = engine->event == GRAMC_YACC_ERROR;
  gramc_trial trial;
  /* A trial would overwrite the stretch, and would go back behind the default reductions. */
  gramc_yacc_look_again(parser);
  if (is_error && (uint32_t)kind == gramc_queued_at(&parser->input, 0)->token.kind)
    return false;
  if (is_error && gramc_queued_at(&parser->input, 0)->flags & GRAMC_IS_REPORTED)
    return gramc_is_expected(&parser->errors, (uint32_t)kind);
  return gramc_trial_start(parser, is_error ? 0 : gramc_queue_length(&parser->input), &trial) &&
         gramc_trial_advance(parser, &trial, (uint32_t)kind);
}
