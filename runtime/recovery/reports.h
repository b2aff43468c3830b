/* Errors that actions word: $report(...) and $abort(...). */
#ifndef GRAMC_REPORTS_H
#define GRAMC_REPORTS_H

#include "runtime/base/formats.h"
#include "runtime/recovery/recovery.h"

GRAMC_FORMATS(3)
GRAMC_INTERNAL void gramc_report_at(gramc_recovery *recovery, gramc_location location, const char *format,
                                    ...);
/* Returns false. */
GRAMC_FORMATS(2) GRAMC_INTERNAL bool gramc_abort_with(gramc_recovery *recovery, const char *format, ...);

#define GRAMC_REPORT(...) gramc_report_at(&gramc_self->recovery, __VA_ARGS__)
#define GRAMC_ABORT_WITH(...) gramc_abort_with(&gramc_self->recovery, __VA_ARGS__)

#endif
