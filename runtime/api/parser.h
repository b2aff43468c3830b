/* A parser: it owns the parts of the runtime. */
#ifndef GRAMC_PARSER_H
#define GRAMC_PARSER_H

#include "runtime/api/api.h"
#include "runtime/dfa/run.h"
#include "runtime/recovery/recovery.h"

typedef enum gramc_phase_of_input {
  GRAMC_INPUT_NONE, /* what comes next starts a new input */
  GRAMC_INPUT_OPEN,
  GRAMC_INPUT_ACCEPTED, /* perhaps after repairs */
  GRAMC_INPUT_STOPPED
} gramc_phase_of_input;

#if GRAMC_HAS_CONDITIONS
/* Where the open fork began to read ahead. */
typedef struct gramc_peeking {
  size_t kept; /* the tokens that the queue had then; 0 while no fork reads ahead */
  gramc_mark mark;
} gramc_peeking;
#endif

#if GRAMC_HAS_DFA
/* Who has the input. */
typedef enum gramc_reader {
  GRAMC_READER_UNDECIDED,
  GRAMC_READER_AUTOMATON,
  GRAMC_READER_MACHINE
} gramc_reader;
#endif

struct gramc_parser {
  const gramc_tables *tables;
  gramc_options options;
  gramc_memory memory;
  gramc_start start;
  gramc_phase_of_input phase;
  gramc_error failure; /* as the last error, which takes no memory */

  gramc_machine machine;
  gramc_lookahead lookahead;
  gramc_recovery recovery;
  uint64_t fallback_tokens;
#if GRAMC_HAS_CONDITIONS
  gramc_peeking peek;
#endif
#if GRAMC_HAS_DFA
  gramc_dfa_run run;
  gramc_reader reader;
  bool drops_repaired_tree; /* nobody looks at the tree of an input with errors */
#endif

  gramc_slot result; /* its tag is plain once it is the caller's */
  bool keeps_result; /* it never is */

  unsigned char *buffer; /* holds the window, unless that is the caller's whole text */
  size_t capacity;
  GRAMC_ARRAY(char) chunk; /* of a FILE; empty before the first is read */
  bool comes_in_lines;
};

/* Returns NULL without memory. */
GRAMC_INTERNAL gramc_parser *gramc_create(const gramc_tables *tables, const gramc_options *options);

/* Makes the parser ready for an input, unless one is open. False where that has stopped. */
GRAMC_INTERNAL bool gramc_open(gramc_parser *parser);
/* Parses as far as the input has come. */
GRAMC_INTERNAL void gramc_drive(gramc_parser *parser);

#if GRAMC_HAS_CONDITIONS
#if GRAMC_HAS_FORKS
/* Before a fork scans a token, and once it has its verdict, which the second may change. */
GRAMC_INTERNAL void gramc_begin_peek(gramc_parser *parser);
GRAMC_INTERNAL gramc_verdict gramc_end_peek(gramc_parser *parser, gramc_verdict verdict);
/* Before a step is taken at a fork. */
GRAMC_INTERNAL void gramc_undo_early_read(gramc_parser *parser, const gramc_fork *fork, uint32_t step);
#endif
#endif

#if GRAMC_HAS_DFA
/* The turn of an automaton, until the reader is the machine. */
GRAMC_INTERNAL gramc_halt gramc_go_ahead(gramc_parser *parser);
#endif

/* Stops the parser if there has been a failure, and makes that its last error. False once it has stopped. */
GRAMC_INTERNAL bool gramc_goes_on(gramc_parser *parser);
/* Stops it for a reason of the caller's. Returns false. */
GRAMC_INTERNAL bool gramc_stop(gramc_parser *parser, gramc_status status, const char *reason);

/* Copies bytes to the end of the window, and drops those that nothing needs. False once the parser stops. */
GRAMC_INTERNAL bool gramc_window_append(gramc_parser *parser, const char *bytes, size_t length);
/* Feeds the next chunk of a file, and tells whether to go on. */
GRAMC_INTERNAL bool gramc_feed_from(gramc_parser *parser, FILE *file);
/* gramc_push, with a value that is the parser's from now on; or NULL. */
GRAMC_INTERNAL gramc_status gramc_push_slot(gramc_parser *parser, gramc_symbol token, const char *text,
                                            size_t length, gramc_slot *slot);

#endif
