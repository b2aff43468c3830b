/* The state of a parser, which all parts of the runtime share. */
#ifndef GRAMC_PARSER_H
#define GRAMC_PARSER_H

#include "chart.h"
#include "error_rules.h"
#include "errors.h"
#include "input.h"
#include "probe.h"
#include "stack.h"
#include "tree.h"

typedef enum gramc_phase_of_input {
  GRAMC_INPUT_NONE, /* what comes next starts a new input */
  GRAMC_INPUT_OPEN,
  GRAMC_INPUT_ACCEPTED, /* perhaps after repairs */
  GRAMC_INPUT_STOPPED
} gramc_phase_of_input;

/* Where the parser was before it looked at the next token. Until that token is shifted, or known to fit,
   frames and brackets are only popped, so this is enough to go back. */
typedef struct gramc_anchor {
  uint32_t state;
  size_t depth, brackets;
} gramc_anchor;

/* A token that opens or closes something, in a rule that has not ended yet. */
typedef struct gramc_bracket {
  uint64_t place; /* its offset; its line, once its text has left the window */
  uint32_t kind;
  bool has_line;
} gramc_bracket;

/* What is known of the token at the front of the queue. */
typedef enum gramc_sight {
  GRAMC_UNSEEN,
  GRAMC_SEEN,
  GRAMC_FITS,   /* it can be shifted */
  GRAMC_MISFITS /* it cannot; as in yacc, the reductions that any token would get come before the error */
} gramc_sight;

/* A few rules can describe an empty tree that would take for ever to put out. */
typedef struct gramc_empty_run {
  uint64_t tokens;     /* how many came before it */
  uint32_t reductions; /* of no symbols, since then */
} gramc_empty_run;

struct gramc_parser {
  const gramc_machine *machine;
  gramc_options options;
  gramc_memory memory;
  gramc_start start;
  gramc_phase_of_input phase;
  gramc_status failure; /* what stopped it, other than a syntax error */

  uint32_t state;
  gramc_stack stack;
  gramc_sight sight;
  gramc_anchor anchor;
  GRAMC_ARRAY(gramc_bracket) brackets;
  bool has_lost_brackets; /* in a long fallback stretch, of a parser that only recognises */

  bool runs_actions;
  GRAMC_ARRAY(gramc_slot) slots;
  GRAMC_ARRAY(char) string; /* $string */
  gramc_slot result;        /* its tag is plain once it is the caller's */
  bool keeps_result;        /* it never is */
  gramc_empty_run empty_run;
  uint64_t shifted_end; /* of the last token */

  gramc_input input;
  gramc_tree tree;
  gramc_errors errors;
  gramc_probe probe;
#if GRAMC_HAS_FALLBACK
  gramc_chart chart;
#endif
#if GRAMC_HAS_ERROR_RULES
  gramc_refuges refuges;
#endif
  gramc_statistics statistics;
};

/* Returns NULL without memory. */
GRAMC_INTERNAL gramc_parser *gramc_create(const gramc_machine *machine, const gramc_options *options);

/* Makes the parser ready for an input, unless one is open. False where that has stopped. */
GRAMC_INTERNAL bool gramc_open(gramc_parser *parser);
#if GRAMC_HAS_TEXT
/* Feeds the next chunk of a file, and tells whether to go on. */
GRAMC_INTERNAL bool gramc_feed_from(gramc_parser *parser, FILE *file);
#endif
/* gramc_push, with a value that is the parser's from now on; or NULL. */
GRAMC_INTERNAL gramc_status gramc_push_slot(gramc_parser *parser, gramc_symbol token, const char *text,
                                            size_t length, gramc_slot *slot);

/* These stop the parser when memory runs out, and are then false. */
#define GRAMC_ROOM(parser, array, extra)                                                                     \
  (GRAMC_RESERVE(&(parser)->memory, array, extra) || gramc_fail_memory(parser))
#define GRAMC_ADD(parser, array, item)                                                                       \
  (GRAMC_APPEND(&(parser)->memory, array, item) || gramc_fail_memory(parser))

#endif
