/* Tries tokens against the stack without changing it: for lookahead, expected tokens and repairs. */
#ifndef GRAMC_PROBE_H
#define GRAMC_PROBE_H

#include "machine.h"

/* A frame that exists only in the probe. They are numbered from 1. */
typedef struct gramc_probe_frame {
  uint32_t state, below;
} gramc_probe_frame;

/* One way to have read the tokens so far. */
typedef struct gramc_probe_way {
  uint32_t state; /* or a cell, while it is on its way to a shift */
  uint32_t top;   /* its frames over those of the parser, or 0 */
  uint32_t depth; /* how many of the parser's frames it has left */
  uint32_t branch;
} gramc_probe_way;

typedef struct gramc_probe {
  GRAMC_ARRAY(gramc_probe_frame) frames;
  GRAMC_ARRAY(gramc_probe_way) ways;
  GRAMC_ARRAY(gramc_probe_way) branches; /* of forks, still to follow */
} gramc_probe;

/* The ways after some tokens. Trials form a stack: going on from one drops all that were made after it. */
typedef struct gramc_trial {
  size_t first, end;
  size_t frame_count;
} gramc_trial;

GRAMC_INTERNAL bool gramc_probe_start(gramc_parser *parser, uint32_t state, size_t depth, gramc_trial *trial);
/* False, with the trial as it was, where the token does not fit. */
GRAMC_INTERNAL bool gramc_probe_advance(gramc_parser *parser, gramc_trial *trial, uint32_t kind);

#if GRAMC_HAS_FORKS
typedef enum gramc_peek_verdict {
  GRAMC_PEEK_DECIDED,
  GRAMC_PEEK_WAITING, /* for more input */
  GRAMC_PEEK_FAILED,  /* no branch can take the token at `index`; `branch` takes those before it */
  GRAMC_PEEK_UNDECIDED
} gramc_peek_verdict;

typedef struct gramc_peek {
  gramc_peek_verdict verdict;
  uint32_t branch;
  size_t index;
} gramc_peek;

static inline gramc_peek gramc_peek_undecided(void) {
  const gramc_peek peek = {GRAMC_PEEK_UNDECIDED, 0, 0};
  return peek;
}

/* Reads tokens until only one branch of the fork that the parser is at can take them. */
GRAMC_INTERNAL gramc_peek gramc_peek_ahead(gramc_parser *parser);
#endif

#endif
