/* The one stream of shifts and reductions, and all that listens to it: values, the tree and open brackets. */
#ifndef GRAMC_EVENTS_H
#define GRAMC_EVENTS_H

#include "parser.h"

/* Takes the token at the front of the queue. */
GRAMC_INTERNAL gramc_outcome gramc_shift(gramc_parser *parser);
GRAMC_INTERNAL gramc_outcome gramc_reduce(gramc_parser *parser, uint32_t marker);

/* Runs the %destructor of a slot, if it has one that has not run. */
GRAMC_INTERNAL void gramc_discard(gramc_parser *parser, gramc_slot *slot);
GRAMC_INTERNAL void gramc_discard_queued(gramc_parser *parser, gramc_queued *queued);
/* Discards the values above the first `count`. */
GRAMC_INTERNAL void gramc_discard_slots(gramc_parser *parser, size_t count);

/* What a token's action sees as $string. NULL after the parser has stopped. */
GRAMC_INTERNAL const char *gramc_token_string(gramc_parser *parser, const gramc_token *token);
/* What $abort does. */
GRAMC_INTERNAL gramc_outcome gramc_abort(gramc_parser *parser);

#if GRAMC_HAS_LOCATIONS
GRAMC_INTERNAL gramc_location gramc_token_location(gramc_parser *parser, const gramc_token *token);
/* The location of a rule: that of its slots which hold any text. */
GRAMC_INTERNAL gramc_location gramc_span_of(const gramc_parser *parser, const gramc_slot *slots,
                                            size_t count);
#endif

#endif
