/* What happens after a syntax error: it is listed, and then an error rule takes over, or else the input is
   repaired if the options ask for that, or else the parser stops. */
#ifndef GRAMC_RECOVERY_H
#define GRAMC_RECOVERY_H

#include "runtime/lookahead/lookahead.h"
#include "runtime/machine/machine.h"

enum {
  GRAMC_QUIET_SHIFTS = 3,   /* as in yacc, an error within this many tokens of the last is part of it */
  GRAMC_EXCERPT_REACH = 60, /* how much of a line, on each side of an error, its excerpt shows */
  GRAMC_REPAIR_SIZE = 96,
  GRAMC_LONGEST_TAIL = 3, /* of a character, behind its first byte */
  GRAMC_EXCERPT_SIZE = 2 * GRAMC_EXCERPT_REACH + GRAMC_LONGEST_TAIL + 1
};

typedef struct gramc_recorded_error {
  gramc_error error;
  char *block; /* holds all that the error points to */
  size_t size;
  char *repair;      /* GRAMC_REPAIR_SIZE bytes of it */
  char *excerpt_end; /* where more of its line goes; NULL once the excerpt is whole */
} gramc_recorded_error;

/* Tokens that a repair might insert: those of another run, and one more. Run 0 is the empty one. */
typedef struct gramc_run_of_tokens {
  uint32_t before, token;
#if GRAMC_HAS_RESCANS
  uint32_t closes, opens; /* brackets: of those that were open before it, and then new ones */
#endif
} gramc_run_of_tokens;

typedef struct gramc_repairs {
  GRAMC_ARRAY(gramc_run_of_tokens) runs;
  gramc_numbers known; /* hashes of the states that the search has been in; it forgets some */
  gramc_numbers items; /* of a gramc_closing */
  size_t pooled_work;  /* that the searches of this input have used */
  bool is_skipping;
} gramc_repairs;

typedef struct gramc_recovery {
  const gramc_tables *tables;
  gramc_memory *memory;
  gramc_machine *machine;
  gramc_lookahead *lookahead;

  GRAMC_ARRAY(gramc_recorded_error) errors;
  size_t whole_excerpts; /* the errors before this one need no more text */
  GRAMC_ARRAY(gramc_symbol) expected;
  uint32_t likeliest; /* of the expected tokens, the one that brings the end nearest */
  GRAMC_ARRAY(char) wording;
  size_t lines_before; /* where the input is only a part of its file */
  gramc_repairs repairs;
  size_t repair_at;     /* 1 + the index of the token at which a repair is due, or 0 */
  uint64_t quiet_until; /* an error before this many shifts is part of the last one */
  size_t failure_at;    /* the index of the token at which a failure is to be shown */
  bool has_given_up;
} gramc_recovery;

GRAMC_INTERNAL void gramc_recovery_reset(gramc_recovery *recovery);
GRAMC_INTERNAL void gramc_recovery_release(gramc_recovery *recovery);

/* The token in front does not fit, and the machine has made yacc's default reductions. */
GRAMC_INTERNAL void gramc_reject(gramc_recovery *recovery);
#if GRAMC_HAS_FORKS
/* The open fork cannot take the token at `index`, which is further on. */
GRAMC_INTERNAL void gramc_reject_ahead(gramc_recovery *recovery, size_t index);
/* %nonassoc forbids the token in front. Tells whether the machine is to go on as if it were %left. */
GRAMC_INTERNAL bool gramc_refuse_tie(gramc_recovery *recovery);
#endif
/* Makes the repair that is due. False where it waits for more input, or gives up. */
GRAMC_INTERNAL bool gramc_repair(gramc_recovery *recovery);

/* Lists the tokens that fit at `index` in the queue. False after a failure. */
GRAMC_INTERNAL bool gramc_list_expected(gramc_recovery *recovery, size_t index);
/* Is told of the text that comes after the window. */
GRAMC_INTERNAL void gramc_extend_excerpts(gramc_recovery *recovery, const char *text, size_t length);

#endif
