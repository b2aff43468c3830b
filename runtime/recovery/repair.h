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

#endif
