/* Yacc's `error` rules.

   After an error, yacc pops its stack to the last state that can shift `error`. A predictive parser's stack
   does not hold the states that it has been through, so it notes each such place as a *refuge*, and keeps it
   for as long as yacc would: until a reduction reaches below it. */
#ifndef GRAMC_ERROR_RULES_H
#define GRAMC_ERROR_RULES_H

#include "machine.h"

#if GRAMC_HAS_ERROR_RULES

typedef struct gramc_refuge {
  uint32_t state;
  size_t depth;
  size_t height, slots, brackets;
  size_t intact; /* this many frames have not been popped since; `lost` has the others */
  size_t first_lost;
} gramc_refuge;

typedef struct gramc_refuges {
  GRAMC_ARRAY(gramc_refuge) list;
  GRAMC_ARRAY(uint32_t) lost; /* for each refuge, from its top frame down */
  size_t height;              /* how many symbols yacc's stack would hold */
  size_t shifted_height;      /* and held after the last shift */
  bool is_noted;              /* the place behind the last shift or reduction has been looked at */
} gramc_refuges;

/* Notes the parser's place, if it is a refuge. False after the parser has stopped. */
GRAMC_INTERNAL bool gramc_refuges_note(gramc_parser *parser);
/* Each is told before the parser does it. */
GRAMC_INTERNAL void gramc_refuges_reduce(gramc_parser *parser, size_t length);
GRAMC_INTERNAL bool gramc_refuges_pop(gramc_parser *parser);
#define gramc_refuges_shift(parser)                                                                          \
  ((parser)->refuges.shifted_height = ++(parser)->refuges.height, (parser)->refuges.is_noted = false)

/* Whether `error` can be shifted with no reduction first. */
GRAMC_INTERNAL bool gramc_shifts_error(gramc_parser *parser);
/* Before it finds that a token does not fit, yacc makes the reduction that most tokens call for, unless it
   can shift `error`. Makes one of these, and tells whether it did. */
GRAMC_INTERNAL bool gramc_reduce_by_default(gramc_parser *parser);

#define gramc_has_refuge(parser) ((parser)->refuges.list.count > 0)
GRAMC_INTERNAL void gramc_return_to_refuge(gramc_parser *parser);
/* Goes back to the last refuge, with `error` as the next token. False where the parse cannot go on. */
GRAMC_INTERNAL bool gramc_take_refuge(gramc_parser *parser);

#else

#define gramc_refuges_note(parser) true
#define gramc_refuges_reduce(parser, length) ((void)0)
#define gramc_refuges_pop(parser) true
#define gramc_refuges_shift(parser) ((void)0)
#define gramc_reduce_by_default(parser) false
#define gramc_has_refuge(parser) false
#define gramc_take_refuge(parser) false

#endif
#endif
