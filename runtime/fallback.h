/* Fallback stretches. Earley starts at a fork, and reads on until one way forward is left. The tree is then
   chosen, and what is kept of it is the branch that it takes at each fork. The predictive engine parses the
   stretch with those in hand, and the chart is dropped. */
#ifndef GRAMC_FALLBACK_H
#define GRAMC_FALLBACK_H

#include "parser.h"

#if GRAMC_HAS_FALLBACK

/* Opens a stretch, or reads on in the open one. False where the parser has to wait or has stopped. */
GRAMC_INTERNAL bool gramc_fall_back(gramc_parser *parser);

static inline bool gramc_is_falling_back(const gramc_parser *parser) {
  return parser->chart.is_open;
}

/* Under --engine=earley, every token is in a stretch. */
static inline bool gramc_must_fall_back(const gramc_parser *parser) {
  return parser->machine->always_falls_back && !parser->chart.length;
}

/* The branch to take at the next fork of a closed stretch, or 0. */
static inline uint32_t gramc_fallback_decision(gramc_parser *parser) {
  gramc_chart *chart = &parser->chart;
  return chart->next_decision < chart->decisions.count ? chart->decisions.items[chart->next_decision++] : 0;
}

static inline void gramc_fallback_shifted(gramc_parser *parser) {
  parser->chart.length -= parser->chart.length > 0;
}

/* Forgets the stretch, after the tokens or the stack under it have changed. */
static inline void gramc_fallback_drop(gramc_parser *parser) {
  parser->chart.is_open = false;
  parser->chart.length = parser->chart.decisions.count = parser->chart.next_decision = 0;
}

#else

#define gramc_fall_back(parser) false
#define gramc_is_falling_back(parser) false
#define gramc_must_fall_back(parser) false
#define gramc_fallback_decision(parser) 0
#define gramc_fallback_shifted(parser) ((void)0)
#define gramc_fallback_drop(parser) ((void)0)

#endif
#endif
