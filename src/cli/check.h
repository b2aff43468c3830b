/* The diagnostics that `gramc check` and a build share. */
#ifndef CLI_CHECK_H
#define CLI_CHECK_H

#include "cli/session.h"

/* Reports a loaded grammar's faults and its conflicts, as --engine asks: all of them for `check`, and else
   the first few. Returns false where it is too faulty to go on with. */
bool session_diagnose(Session *session);

#endif
