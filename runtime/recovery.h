/* What happens after a syntax error: an error rule takes over, or else the input is repaired if the options
   ask for that, or else the parser stops. */
#ifndef GRAMC_RECOVERY_H
#define GRAMC_RECOVERY_H

#include "parser.h"

/* As in yacc, an error within this many tokens of the last one is taken to be part of it. */
enum { GRAMC_QUIET_SHIFTS = 3 };

/* The token at the front of the queue does not fit. Tells whether the parser goes on. */
GRAMC_INTERNAL bool gramc_reject(gramc_parser *parser);
/* A token further on does not fit. Tells whether the parser is to go up to it, for an error rule's sake. */
GRAMC_INTERNAL bool gramc_reject_ahead(gramc_parser *parser, size_t index);
/* %nonassoc forbids the token at the front of the queue. */
GRAMC_INTERNAL gramc_outcome gramc_refuse_tie(gramc_parser *parser);
/* Hands over to an error rule, or stops the parser. */
GRAMC_INTERNAL void gramc_raise(gramc_parser *parser);

#if GRAMC_HAS_TEXT
/* Makes the repair that is due. False where it waits for more input, or the parser has stopped. */
GRAMC_INTERNAL bool gramc_repair(gramc_parser *parser);
#else
#define gramc_repair(parser) false
#endif

#endif
