#include "trial.h"

GRAMC_INTERNAL bool gramc_trial_advance(gramc_parser *parser, gramc_trial *trial, uint32_t kind) {
#if GRAMC_HAS_FALLBACK
  if (parser->machine->has_fallback)
    return gramc_chart_advance(parser, trial, kind);
#endif
  return gramc_probe_advance(parser, trial, kind);
}

GRAMC_INTERNAL size_t gramc_trial_work(const gramc_parser *parser) {
#if GRAMC_HAS_FALLBACK
  enum { ITEMS_FOR_ONE = 4 };
  /* Each item of a set can wake as many others. */
  const size_t units = parser->machine->has_fallback ? parser->chart.items.count / ITEMS_FOR_ONE : 0;
  return 1 + units + units * units / (ITEMS_FOR_ONE * ITEMS_FOR_ONE);
#else
  (void)parser;
  return 1;
#endif
}

static bool gramc_trial_start_at(gramc_parser *parser, uint32_t state, size_t depth, gramc_trial *trial) {
#if GRAMC_HAS_FALLBACK
  if (parser->machine->has_fallback)
    return gramc_chart_start(parser, state, depth, trial);
#endif
  return gramc_probe_start(parser, state, depth, trial);
}

GRAMC_INTERNAL bool gramc_trial_start(gramc_parser *parser, size_t index, gramc_trial *trial) {
  /* What the parser has done since the anchor holds only for the token that is there now. */
  if (!index && parser->sight != GRAMC_UNSEEN)
    return gramc_trial_start_at(parser, parser->anchor.state, parser->anchor.depth, trial);
  bool is_well = gramc_trial_start_at(parser, parser->state, parser->stack.frames.count, trial);
  for (size_t i = 0; is_well && i < index; i++)
    is_well = gramc_trial_advance(parser, trial, gramc_queued_at(&parser->input, i)->token.kind);
  return is_well;
}

GRAMC_INTERNAL bool gramc_list_expected(gramc_parser *parser, size_t index) {
  const uint32_t count = parser->machine->token_count;
  gramc_trial start;
  parser->errors.expected.count = 0;
  if (!gramc_trial_start(parser, index, &start))
    return false;
  gramc_closing closing = gramc_closing_start(parser, &start);
  parser->errors.likeliest = gramc_closing_next(parser, &closing);
  /* The end of the input comes last, where a reader expects it. */
  for (uint32_t i = GRAMC_ERROR_SYMBOL + 1; i <= count && !parser->failure; i++) {
    gramc_trial trial = start;
    if (gramc_trial_advance(parser, &trial, i % count))
      (void)GRAMC_ADD(parser, parser->errors.expected, (gramc_symbol)(i % count));
  }
  return !parser->failure;
}
