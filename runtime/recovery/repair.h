/* What the files of automatic repair share. */
#ifndef GRAMC_REPAIR_H
#define GRAMC_REPAIR_H

#include "runtime/recovery/ways.h"

/* At the token that does not fit: delete some tokens, and put a run of others in their place. */
typedef struct gramc_edit {
  size_t deleted;
  uint32_t run;
} gramc_edit;

/* Adds the run that is `before` and then a token, and returns its number; 0 after a failure. */
GRAMC_INTERNAL uint32_t gramc_add_run(gramc_recovery *recovery, uint32_t before, uint32_t token);

/* Makes an edit at `index` in the queue, and says what it did in `words`, unless that is NULL. */
GRAMC_INTERNAL void gramc_apply_edit(gramc_recovery *recovery, size_t index, gramc_edit edit, char *words);

enum { GRAMC_MOST_EDITS = 4 };

/* In place of a kind: the input has not come that far. */
#define GRAMC_BEYOND UINT32_MAX

/* Supplies the tokens on which edits are tried. As a rule they are read into the queue. Under guards or
   %indent they depend on the edit, so they are scanned anew for each. */
typedef struct gramc_scout {
  gramc_recovery *recovery;
  size_t index;   /* of the token that does not fit */
  size_t range;   /* the furthest horizon */
  size_t horizon; /* there are at most this many tokens to try, from that one on */
  size_t most_deleted;
  gramc_trial start; /* just before that token */
  bool has_start;
#if GRAMC_HAS_RESCANS
  bool rescans;
  size_t kept;                             /* the tokens from `index` on that no edit changes */
  size_t queued;                           /* those that the edit in hand takes from the queue */
  gramc_window window;                     /* as far as the horizon */
  gramc_mark now;                          /* where the scanner really is */
  gramc_mark behind[GRAMC_MOST_EDITS + 1]; /* each number of deleted tokens */
#endif
} gramc_scout;

/* Reads as far as the horizon, and prepares for edits that delete up to `most_deleted` tokens. False where
   the input has not come that far yet, or after a failure. Otherwise gramc_scout_stop must follow, unless the
   horizon is 0. */
GRAMC_INTERNAL bool gramc_scout_start(gramc_scout *scout, size_t most_deleted);
/* Goes to just behind an edit. */
GRAMC_INTERNAL void gramc_scout_edit(gramc_scout *scout, gramc_edit edit);
/* The next token, which has this distance from the error, behind a trial. `work` grows with a long read. */
GRAMC_INTERNAL gramc_token gramc_scout_next(gramc_scout *scout, size_t distance, const gramc_trial *trial,
                                            size_t *work);
/* What the text to come depends on, other than the parser's stack. */
GRAMC_INTERNAL uint64_t gramc_scout_hash(const gramc_scout *scout);
/* Leaves the scanner as it was, and then makes an edit, unless that is NULL. */
GRAMC_INTERNAL void gramc_scout_stop(gramc_scout *scout, const gramc_edit *edit, char *words);

#endif
